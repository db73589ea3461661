package dev.liquid.bench.report;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The settings that a run reads and the text that it prints. */
public final class Console {
    private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private Console() {}

    public static void print(Object line) {
        OUT.println(line);
    }

    public static String machine() {
        return "%s %s, %s %s, %s cores"
                .formatted(
                        System.getProperty("java.vm.name"),
                        Runtime.version(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        Runtime.getRuntime().availableProcessors());
    }

    /** Maven passes a property that is not set as an empty one. */
    public static String setting(String name, String fallback) {
        String value = System.getProperty(name, "").strip();
        return value.isEmpty() ? fallback : value;
    }

    public static int setting(String name, int fallback, int least) {
        String value = setting(name, Integer.toString(fallback));
        if (!value.matches("[0-9]{1,9}") || Integer.parseInt(value) < least) {
            throw new IllegalArgumentException(
                    name + " must be a whole number of at least " + least + ", not '" + value + "'");
        }
        return Integer.parseInt(value);
    }
}
