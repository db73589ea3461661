package dev.liquid.bench;

import dev.liquid.bench.engines.FirstPage;
import dev.liquid.bench.engines.PublicPage;
import dev.liquid.bench.engines.TenantsHeap;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * A measurement that JMH cannot make, as a process that prints its samples. It is named as a {@link Workload} is.
 *
 * @param runs how often it starts in each round
 */
record Program(String name, int runs, Callable<List<String>> command) {
    private static final String LIQUIDJS = "liquidjs@10.31.0";
    private static final int STARTS = 5;

    static final List<Program> ALL = List.of(
            new Program("firstPage.liquid", STARTS, () -> java(FirstPage.class, "liquid")),
            new Program("firstPage.pebble", STARTS, () -> java(FirstPage.class, "pebble")),
            new Program("tenantsHeap.liquid", 1, () -> java(TenantsHeap.class, "liquid", "2000")),
            new Program("tenantsHeap.pebble", 1, () -> java(TenantsHeap.class, "pebble", "2000")),
            new Program("tenantsHeap1k.liquid", 1, () -> java(TenantsHeap.class, "liquid", "1000")),
            new Program("tenantsHeap10k.liquid", 1, () -> java(TenantsHeap.class, "liquid", "10000")),
            new Program("storefrontRender.liquidjs", 1, () -> liquidJs("render")),
            new Program("storefrontParse.liquidjs", 1, () -> liquidJs("parse")));

    boolean isAvailable() {
        return !name.endsWith(".liquidjs") || (PublicPage.isAvailable() && isOnPath("node") && isOnPath("npm"));
    }

    /** Whether its samples are bytes of heap for each byte of source, and not microseconds. */
    boolean measuresHeap() {
        return name.contains("Heap");
    }

    List<Double> run() throws Exception {
        return output(command.call()).lines().map(Double::valueOf).toList();
    }

    private static List<String> java(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx1g"));
        command.addAll(List.of("-cp", classPath(), main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    /** Leaves out the other engines, so that a first page does not look for its classes in their jars. */
    private static String classPath() {
        List<String> entries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.endsWith(".jar")
                        || Path.of(entry)
                                .getFileName()
                                .toString()
                                .matches("(parboiled|caffeine|pebble|unbescape|slf4j).*"))
                .toList();
        return String.join(File.pathSeparator, entries);
    }

    private static List<String> liquidJs(String task) throws IOException, InterruptedException, URISyntaxException {
        Path script =
                Path.of(Program.class.getResource("/liquidjs/storefront.cjs").toURI());
        if (!Files.isDirectory(script.resolveSibling("node_modules"))) {
            output(List.of(
                    "npm",
                    "install",
                    "--no-save",
                    "--ignore-scripts",
                    "--prefix",
                    script.getParent().toString(),
                    LIQUIDJS));
        }
        Timing timing = Timing.fromProperties();
        return List.of(
                "node",
                script.toString(),
                task,
                PublicPage.file().toString(),
                "" + timing.warmups(),
                "" + timing.iterations(),
                "" + timing.millis());
    }

    private static boolean isOnPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    private static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + output);
        }
        return output;
    }
}
