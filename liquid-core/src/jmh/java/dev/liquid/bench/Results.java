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
    private final Map<String, List<Double>> heap = new LinkedHashMap<>();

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

    void add(Program program, List<Double> samples) {
        (program.measuresHeap() ? heap : micros)
                .computeIfAbsent(program.name(), name -> new ArrayList<>())
                .addAll(samples);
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
        ratios.atLeast("2,000 tenants: speed against Pebble", speed("tenants", "pebble"), 3);
        ratios.withoutTarget("2,000 tenants: heap for each byte of source", heap("tenantsHeap.liquid"));
        ratios.atMost(
                "2,000 tenants: that heap against Pebble",
                heap("tenantsHeap.liquid").over(heap("tenantsHeap.pebble")),
                1);
        ratios.withoutTarget("10,000 tenants against 1,000: time of a page", cost("tenants10k", "tenants1k"));
        ratios.atMost(
                "10,000 tenants against 1,000: heap of a tenant",
                heap("tenantsHeap10k.liquid").over(heap("tenantsHeap1k.liquid")),
                1.1);
        ratios.atMost(
                "First page: time against Pebble", time("firstPage.liquid").over(time("firstPage.pebble")), 1);
        ratios.withoutTarget("Storefront, render: speed against LiquidJS", speed("storefrontRender", "liquidjs"));
        ratios.withoutTarget("Storefront, parse: speed against LiquidJS", speed("storefrontParse", "liquidjs"));
        ratios.atLeast("Table: speed against jte", speed("table", "jte"), 2);
        ratios.atLeast("Table: speed against Liqp", speed("table", "liqp"), 10);
        ratios.atLeast("Table: speed against Thymeleaf", speed("table", "thymeleaf"), 25);
        ratios.withoutTarget("Table: speed against Pebble", speed("table", "pebble"));
        ratios.withoutTarget("Table: speed against FreeMarker", speed("table", "freemarker"));
        ratios.withoutTarget("Table: speed against hand-written Java", speed("table", "java"));
        ratios.atLeast("Shop page: speed against jte", speed("shop", "jte"), 1.25);
        ratios.atLeast("Shop page: speed against Pebble", speed("shop", "pebble"), 3);
        ratios.atLeast("Table, not hot: speed against jte", time("table.jte").over(time("coldTable.liquid")), 2);
        ratios.atLeast("Shop page, not hot: speed against jte", time("shop.jte").over(time("coldShop.liquid")), 1.25);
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
        ratios.atMost(
                "Completion in 50 KB: time against 20 ms",
                time("complete.liquid").over(new Estimate(20_000, 0)),
                1);
        ratios.atMost("Table: time of drops against beans", cost("drops", "table"), 1.15);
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

    private Estimate heap(String name) {
        return estimate(heap, name);
    }

    private Estimate bytes(String name) {
        return estimate(allocated, name);
    }

    private static Estimate estimate(Map<String, List<Double>> samples, String name) {
        // A misspelt name must fail, not drop its target from the table.
        boolean program = Program.ALL.stream().anyMatch(each -> each.name().equals(name));
        return Estimate.of(
                samples.getOrDefault(program ? name : Workload.named(name).name(), List.of()));
    }

    private static void add(Map<String, List<Double>> samples, Workload workload, double sample) {
        samples.computeIfAbsent(workload.name(), name -> new ArrayList<>()).add(sample);
    }
}
