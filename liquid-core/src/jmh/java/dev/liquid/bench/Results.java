package dev.liquid.bench;

import dev.liquid.bench.report.Estimate;
import dev.liquid.bench.report.Ratios;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;

/** The iterations of all forks, and the targets that they are held to. */
final class Results {
    private final Map<String, List<Double>> micros = new LinkedHashMap<>();
    private final Map<String, List<Double>> allocated = new LinkedHashMap<>();

    void add(Workload workload, RunResult run) {
        for (BenchmarkResult fork : run.getBenchmarkResults()) {
            for (IterationResult iteration : fork.getIterationResults()) {
                // JMH gives the time that each thread takes. Two threads finish two pages in it.
                add(micros, workload, iteration.getPrimaryResult().getScore() / workload.threads());
                var allocation = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
                if (allocation != null) {
                    add(allocated, workload, allocation.getScore());
                }
            }
        }
    }

    String times() {
        StringBuilder table = new StringBuilder("| Benchmark | µs each | Bytes allocated |\n|---|--:|--:|\n");
        for (String name : micros.keySet()) {
            Estimate bytes = bytes(name);
            table.append(
                    "| %s | %s | %s |\n".formatted(name, time(name), bytes.isKnown() ? Math.round(bytes.mean()) : "?"));
        }
        return table.toString();
    }

    Ratios ratios() {
        Ratios ratios = new Ratios();
        ratios.atLeast("Table: speed against jte", speed("table", "jte"), 2);
        ratios.atLeast("Table: speed against Liqp", speed("table", "liqp"), 10);
        ratios.atLeast("Table: speed against Thymeleaf", speed("table", "thymeleaf"), 25);
        ratios.withoutTarget("Table: speed against Pebble", speed("table", "pebble"));
        ratios.withoutTarget("Table: speed against FreeMarker", speed("table", "freemarker"));
        ratios.withoutTarget("Table: speed against hand-written Java", speed("table", "java"));
        ratios.atLeast("Shop page: speed against jte", speed("shop", "jte"), 1.25);
        ratios.atLeast("Shop page: speed against Pebble", speed("shop", "pebble"), 3);
        ratios.withoutTarget(
                "Table, not hot: speed against jte", time("table.jte").over(time("coldTable.liquid")));
        ratios.withoutTarget(
                "Shop page, not hot: speed against jte", time("shop.jte").over(time("coldShop.liquid")));
        ratios.atLeast("Subject: speed against Pebble", speed("subject", "pebble"), 2);
        ratios.atLeast("Order e-mail, render: speed against Liqp", speed("emailRender", "liqp"), 10);
        ratios.atLeast("Order e-mail, parse: speed against Liqp", speed("emailParse", "liqp"), 2);
        ratios.atMost("Table: allocation against jte", bytes("table.liquid").over(bytes("table.jte")), 0.25);
        ratios.atMost("Time of 100,000 rows against 10,000", cost("rows100k", "rows10k"), 12);
        ratios.atMost("Time to parse ten times the source", cost("source10x", "source1x"), 12);
        ratios.withoutTarget("Two threads against one", scaling("liquid"));
        ratios.withoutTarget("Two threads against one, hand-written Java", scaling("java"));
        ratios.atLeast(
                "What a second thread adds, against hand-written Java",
                scaling("liquid").minus(1).over(scaling("java").minus(1)),
                0.9);
        ratios.atMost("Table of drops: time of `untrusted()` against the default", cost("untrusted", "drops"), 1.15);
        ratios.withoutTarget("Table: time of drops against beans", cost("drops", "table"));
        ratios.atMost(
                "Completion in 50 KB: time against 20 ms",
                time("complete.liquid").over(new Estimate(20_000, 0)),
                1);
        return ratios;
    }

    private Estimate speed(String task, String peer) {
        return time(task + "." + peer).over(time(task + ".liquid"));
    }

    private Estimate cost(String task, String baseline) {
        return time(task + ".liquid").over(time(baseline + ".liquid"));
    }

    private Estimate scaling(String engine) {
        return time("table." + engine).over(time("twoThreads." + engine));
    }

    private Estimate time(String name) {
        return estimate(micros, name);
    }

    private Estimate bytes(String name) {
        return estimate(allocated, name);
    }

    private static Estimate estimate(Map<String, List<Double>> samples, String name) {
        // A misspelt name must fail, not drop its target from the table.
        return Estimate.of(samples.getOrDefault(Workload.named(name).name(), List.of()));
    }

    private static void add(Map<String, List<Double>> samples, Workload workload, double sample) {
        samples.computeIfAbsent(workload.name(), name -> new ArrayList<>()).add(sample);
    }
}
