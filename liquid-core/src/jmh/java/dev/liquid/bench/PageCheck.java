package dev.liquid.bench;

import dev.liquid.bench.engines.Job;
import dev.liquid.bench.engines.Sink;
import dev.liquid.bench.report.Console;
import dev.liquid.bench.report.SamePage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;

/** Compares what each workload prints with our page. Ours, jte and the floor must agree to the byte. */
final class PageCheck {
    private static final Set<String> PAGES = Set.of("tenants", "table", "shop", "subject", "emailRender");
    private static final Set<String> LIKE_THE_TABLE = Set.of("twoThreads", "drops", "untrusted");

    private PageCheck() {}

    static void run(List<Workload> workloads) throws Exception {
        for (Workload workload : workloads) {
            String task = LIKE_THE_TABLE.contains(workload.task()) ? "table" : workload.task();
            if (PAGES.contains(task)) {
                compare(workload, page(Workload.named(task + ".liquid")));
            }
        }
    }

    private static void compare(Workload workload, String ours) throws Exception {
        String name = workload.name();
        String page = page(workload);
        if (workload.isOurs() || name.endsWith(".jte") || name.endsWith(".java")) {
            SamePage.requireIdentical(name, ours, page);
        } else {
            SamePage.requireEquivalent(name, ours, page);
        }
        Console.print("Checked " + name + ": " + page.getBytes(StandardCharsets.UTF_8).length + " bytes");
    }

    private static String page(Workload workload) throws Exception {
        return page(workload.factory().call());
    }

    static String page(Job job) throws Exception {
        job.rewind();
        Sink sink = new Sink(1024 * 1024);
        return job.run(sink) instanceof String text ? text : sink.text();
    }
}
