package dev.liquid.cli;

import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a model from JSON or YAML. Integers, big integers and floats stay apart, and keys keep their order. */
final class DataFiles {
    private static final long LARGEST_FILE = 512L << 20;

    private DataFiles() {}

    static Map<?, ?> read(Location file, Charset charset, PrintWriter err) {
        String text = text(file, charset);
        String name = file.name().toLowerCase(Locale.ROOT);
        boolean yaml = name.endsWith(".yaml") || name.endsWith(".yml");
        if (!yaml && text.isBlank()) {
            throw new WrongUse(file.shown(), "The data is empty. For no variables, write {}.");
        }
        if (text.stripLeading().startsWith("```")) {
            throw new WrongUse(file.shown(), "The data is inside a Markdown fence. Delete the lines with ```.");
        }
        DataChecks checks = new DataChecks(file);
        if (text.isBlank()) {
            checks.warn(1, 1, "The data is empty. For no variables, write {}.");
        }
        // YAML would take much broken JSON, such as {"a": tru}, and give other values without a word.
        boolean json = name.endsWith(".json") || (!yaml && text.stripLeading().startsWith("{"));
        Object data = json ? JsonReader.read(text, file, checks) : YamlReader.read(text, file, checks);
        checks.warnings().forEach(err::println);
        if (data instanceof Map<?, ?> variables) {
            return variables;
        }
        throw new WrongUse(
                file.shown(),
                "The data must map the names of variables to values, but it is "
                        + (data instanceof List<?> ? "a list." : "a single value."));
    }

    private static String text(Location file, Charset charset) {
        try {
            String text = file.read(file.shown(), charset, LARGEST_FILE);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (LimitExceededException tooLarge) {
            throw new WrongUse(file.shown(), "The data is larger than " + (LARGEST_FILE >> 20) + " MiB.");
        } catch (LiquidException undecodable) {
            throw new WrongUse(undecodable.problem().position().toString(), Workspace.message(undecodable.problem()));
        }
    }
}
