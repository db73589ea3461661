package dev.liquid.bench;

import dev.liquid.bench.engines.JteJobs;
import dev.liquid.bench.engines.OrderEmail;
import dev.liquid.bench.report.Console;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Checks the pages, runs JMH and prints the tables. Arguments go to JMH; docs/performance.md lists the properties. */
public final class Benchmarks {
    private final int forks = Console.setting("bench.forks", 2, 1);
    private final int mixMillis = WorkloadBenchmark.mixMillis();
    // The first iteration includes what the set-up allocates, so it is never measured.
    private final int warmups = Console.setting("bench.warmups", 7, 1);
    private final int iterations = Console.setting("bench.iterations", 4, 1);
    private final int millis = Console.setting("bench.time", 800, 1);
    private final CommandLineOptions jmh;
    private final VerboseMode verbosity;

    private Benchmarks(String[] arguments) throws Exception {
        jmh = new CommandLineOptions(arguments);
        if (!jmh.getIncludes().isEmpty()
                || !jmh.getBenchModes().isEmpty()
                || jmh.getThreads().hasValue()) {
            throw new IllegalArgumentException(
                    "Select benchmarks with -Dbench.include. Their mode and threads are fixed.");
        }
        // Profilers report through JMH's own output.
        verbosity = jmh.verbosity().orElse(arguments.length == 0 ? VerboseMode.SILENT : VerboseMode.NORMAL);
    }

    public static void main(String[] arguments) throws Exception {
        new Benchmarks(arguments).run(selected());
    }

    private static List<Workload> selected() {
        Pattern include = Pattern.compile(Console.setting("bench.include", "."));
        List<Workload> matching = Workload.ALL.stream()
                .filter(workload -> include.matcher(workload.name()).find())
                .toList();
        if (matching.isEmpty()) {
            throw new IllegalArgumentException("bench.include '" + include + "' matches none of "
                    + Workload.ALL.stream().map(Workload::name).toList());
        }
        if (!OrderEmail.isAvailable()) {
            Console.print("Skipping the order e-mail: there is no file " + OrderEmail.file());
        }
        return matching.stream().filter(Workload::isAvailable).toList();
    }

    private void run(List<Workload> workloads) throws Exception {
        if (workloads.stream().anyMatch(workload -> workload.name().endsWith(".jte"))) {
            JteJobs.precompile();
        }
        PageCheck.run(workloads);
        Results results = new Results();
        // One fork of each in turn, so that a slow minute of the machine does not fall on one engine alone.
        int rounds = jmh.getForkCount().orElse(forks);
        for (int fork = 1; fork <= rounds; fork++) {
            for (Workload workload : workloads) {
                RunResult run = new Runner(options(workload)).runSingle();
                results.add(workload, run);
                Console.print(
                        "Fork " + fork + " of " + rounds + ", " + workload.name() + ": " + run.getPrimaryResult());
            }
        }
        Console.print("\n" + Console.machine() + ". Margins are 95% confidence intervals.\n");
        Console.print(results.times());
        Console.print(results.ratios());
    }

    private Options options(Workload workload) {
        TimeValue time = TimeValue.milliseconds(millis);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(jmh)
                .include(WorkloadBenchmark.class.getName())
                .param("workload", workload.name())
                .threads(workload.threads())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(jmh.getWarmupIterations().orElse(warmups))
                .warmupTime(jmh.getWarmupTime().orElse(time))
                .measurementIterations(jmh.getMeasurementIterations().orElse(iterations))
                .measurementTime(jmh.getMeasurementTime().orElse(time))
                .jvmArgsPrepend(jvmArguments(workload))
                .shouldFailOnError(true)
                .verbosity(verbosity);
        if (jmh.getProfilers().stream()
                .noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
            options.addProfiler(GCProfiler.class);
        }
        return options.build();
    }

    private String[] jvmArguments(Workload workload) {
        List<String> arguments =
                new ArrayList<>(List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-Dbench.mix=" + mixMillis));
        if (workload.isCold()) {
            arguments.add("-Ddev.liquid.maxHotClasses=0");
        }
        return arguments.toArray(new String[0]);
    }
}
