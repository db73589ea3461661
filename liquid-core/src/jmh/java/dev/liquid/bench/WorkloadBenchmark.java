package dev.liquid.bench;

import dev.liquid.bench.engines.Job;
import dev.liquid.bench.engines.Sink;
import dev.liquid.bench.report.Console;
import dev.liquid.bench.report.SamePage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** Times one workload. Threads share its engine, template and data, and each has its own sink. */
@State(Scope.Benchmark)
public class WorkloadBenchmark {
    // One call of these would outlast a turn, or their templates would fill the heap.
    private static final Set<String> NOT_MIXED =
            Set.of("tenants", "tenants1k", "tenants10k", "storefrontParse", "rows100k", "source10x", "complete");
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    @Param("table.liquid")
    public String workload;

    private Job job;
    private String firstPage;

    @State(Scope.Thread)
    public static class Response {
        final Sink sink = new Sink(32 * 1024);
    }

    /** Our engine takes turns on all its workloads, to mix its call sites. A peer spends that time on its one page. */
    @Setup
    public void prepare(Blackhole blackhole) throws Exception {
        Workload measured = Workload.named(workload);
        job = measured.factory().call();
        firstPage = measured.isOurs() ? PageCheck.page(job) : "";
        List<Job> jobs = measured.isOurs() ? allOfOurs() : List.of(job);
        Sink sink = new Response().sink;
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(mixMillis());
        do {
            for (Job next : jobs) {
                long turnEnd = System.nanoTime() + TURN_NANOS;
                do {
                    blackhole.consume(next.run(sink.reset()));
                } while (System.nanoTime() - turnEnd < 0);
            }
        } while (System.nanoTime() - end < 0);
    }

    @Benchmark
    public Object run(Response response) throws Exception {
        return job.run(response.sink.reset());
    }

    /** The check before the timing sees only templates that are not yet hot. */
    @TearDown
    public void checkHotPage() throws Exception {
        if (Workload.named(workload).isOurs()) {
            SamePage.requireIdentical(workload, firstPage, PageCheck.page(job));
        }
    }

    static int mixMillis() {
        return Console.setting("bench.mix", 2000, 0);
    }

    private static List<Job> allOfOurs() throws Exception {
        List<Job> jobs = new ArrayList<>();
        for (Workload next : Workload.ALL) {
            if (next.isOurs() && next.isAvailable() && !next.isCold() && !NOT_MIXED.contains(next.task())) {
                jobs.add(next.factory().call());
            }
        }
        return jobs;
    }
}
