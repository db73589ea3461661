package dev.liquid.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.liquid.Liquid;
import dev.liquid.errors.LiquidException;
import dev.liquid.loaders.TemplateLoader;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** What the tests of the public API share. */
public final class Examples {
    static final Clock CLOCK = Clock.fixed(Instant.parse("2024-03-01T12:00:00Z"), ZoneOffset.UTC);

    private Examples() {}

    public static Liquid.Builder engine() {
        return Liquid.builder().clock(CLOCK);
    }

    /** Returns a builder whose loader has these names and sources, in turns. */
    public static Liquid.Builder withTemplates(String... namesAndSources) {
        Map<String, String> templates = new HashMap<>();
        model((Object[]) namesAndSources).forEach((name, source) -> templates.put(name, (String) source));
        return engine().loader(TemplateLoader.of(templates));
    }

    /** Like {@code Map.of}, but ordered, of any size, and with nulls. */
    public static Map<String, Object> model(Object... keysAndValues) {
        Map<String, Object> model = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            model.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return model;
    }

    public static String render(String source, Object model) {
        return engine().build().parse(source).render(model);
    }

    /** Makes a test of each line {@code template => output}. Each gets a fresh model. */
    public static Stream<DynamicTest> outputs(Liquid.Builder engine, Supplier<?> model, String table) {
        Liquid liquid = engine.build();
        return rows(
                table,
                (source, output) ->
                        assertThat(liquid.parse(source).render(model.get())).isEqualTo(output));
    }

    /** Makes a test of each line {@code template => column: part of the message}. */
    public static Stream<DynamicTest> failures(Liquid.Builder engine, Supplier<?> model, String table) {
        Liquid liquid = engine.build();
        return rows(table, (source, expected) -> {
            LiquidException failure = failureOf(() -> liquid.parse(source).render(model.get()));
            String[] columnAndMessage = expected.split(": ", 2);

            assertThat(failure.problem().message()).contains(columnAndMessage[1]);
            assertThat(failure.column()).as("column").isEqualTo(Integer.parseInt(columnAndMessage[0]));
        });
    }

    /** Splits lines at {@code =>}. In both halves ⏎ is a line feed. */
    static Stream<DynamicTest> rows(String table, BiConsumer<String, String> check) {
        return table.lines().filter(line -> !line.isBlank()).map(line -> {
            String[] halves = line.replace('⏎', '\n').split(" =>( |$)", 2);
            return DynamicTest.dynamicTest(line, () -> check.accept(halves[0], halves[1]));
        });
    }

    public static LiquidException failureOf(Executable action) {
        return assertThrows(LiquidException.class, action);
    }

    /** Runs a task on many threads that start together, and returns the results in the order of the threads. */
    static <T> List<T> inParallel(int threads, IntFunction<T> task) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CyclicBarrier start = new CyclicBarrier(threads);
            List<Callable<T>> tasks = IntStream.range(0, threads)
                    .<Callable<T>>mapToObj(thread -> () -> {
                        start.await();
                        return task.apply(thread);
                    })
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> result : pool.invokeAll(tasks, 60, TimeUnit.SECONDS)) {
                results.add(result.get());
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }
}
