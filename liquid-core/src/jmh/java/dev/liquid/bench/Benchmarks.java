package dev.liquid.bench;

import dev.liquid.bench.engines.JteJobs;
import dev.liquid.bench.engines.PublicPage;
import dev.liquid.bench.report.Console;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private final Timing timing = Timing.fromProperties();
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
        Pattern include = Pattern.compile(Console.setting("bench.include", "."));
        List<String> all = Stream.concat(
                        Workload.ALL.stream().map(Workload::name),
                        Program.ALL.stream().map(Program::name))
                .toList();
        List<String> names = all.stream().filter(include.asPredicate()).toList();
        if (names.isEmpty()) {
            throw new IllegalArgumentException("bench.include '" + include + "' matches none of " + all);
        }
        List<Workload> workloads = Workload.ALL.stream()
                .filter(workload -> names.contains(workload.name()) && workload.isAvailable())
                .toList();
        List<Program> programs = Program.ALL.stream()
                .filter(program -> names.contains(program.name()) && program.isAvailable())
                .toList();
        if (workloads.size() + programs.size() < names.size()) {
            Console.print("Some are skipped: the public pages need " + PublicPage.file()
                    + ", and LiquidJS needs node and npm.");
        }
        new Benchmarks(arguments).run(workloads, programs);
    }

    private void run(List<Workload> workloads, List<Program> programs) throws Exception {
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
            for (int start = 0;
                    start < programs.stream().mapToInt(Program::runs).max().orElse(0);
                    start++) {
                for (Program program : programs) {
                    if (start < program.runs()) {
                        results.add(program, program.run());
                    }
                }
            }
        }
        Console.print("\n" + Console.machine() + ". Margins are 95% confidence intervals.\n");
        Console.print(results.times());
        Console.print(results.ratios());
    }

    private Options options(Workload workload) {
        TimeValue time = TimeValue.milliseconds(timing.millis());
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(jmh)
                .include(WorkloadBenchmark.class.getName())
                .param("workload", workload.name())
                .threads(workload.threads())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(jmh.getWarmupIterations().orElse(timing.warmups()))
                .warmupTime(jmh.getWarmupTime().orElse(time))
                .measurementIterations(jmh.getMeasurementIterations().orElse(timing.iterations()))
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
        List<String> arguments = new ArrayList<>(List.of(
                "-Xms" + workload.heap(), "-Xmx" + workload.heap(), "-XX:+AlwaysPreTouch", "-Dbench.mix=" + mixMillis));
        if (workload.isCold()) {
            arguments.add("-Ddev.liquid.maxHotClasses=0");
        }
        return arguments.toArray(new String[0]);
    }
}
