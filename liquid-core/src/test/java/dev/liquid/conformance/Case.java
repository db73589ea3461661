package dev.liquid.conformance;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Flavor;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import dev.liquid.options.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of a case file: a template with the result that Shopify's Liquid or Jekyll gives. */
record Case(
        String id,
        String template,
        Map<String, Object> data,
        Map<String, Object> globals,
        Map<String, String> partials,
        String flavor,
        String errors,
        List<String> modes,
        List<String> rejectedIn,
        String output,
        String fails) {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2024-01-01T00:01:58Z"), ZoneOffset.UTC);
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Case> readAll(Path file) throws IOException {
        try (var lines = Files.newBufferedReader(file)) {
            return JSON.readerFor(Case.class).<Case>readValues(lines).readAll();
        }
    }

    Liquid.Builder engine(String mode) {
        return Liquid.builder()
                .syntax(Syntax.valueOf(mode.toUpperCase(Locale.ROOT)))
                .flavor(flavor == null ? Flavor.SHOPIFY : Flavor.JEKYLL)
                .onError(errors == null ? OnError.THROW : OnError.INLINE)
                .strictFilters(false)
                .clock(CLOCK)
                .globals(globals == null ? Map.of() : globals)
                .loader(TemplateLoader.of(partials == null ? Map.of() : partials));
    }

    /** Returns one line for each mode in which the engine differs. */
    List<String> differences() {
        List<String> differences = new ArrayList<>();
        modes.forEach(mode -> compare(mode, output != null ? "output " + output : "fails to " + fails, differences));
        Objects.requireNonNullElse(rejectedIn, List.<String>of())
                .forEach(mode -> compare(mode, "fails to parse", differences));
        return differences;
    }

    /** Returns the errors that an inspection finds although the case renders without any. */
    List<String> falseErrors() {
        List<String> found = new ArrayList<>();
        for (String mode : output == null ? List.<String>of() : modes) {
            Template parsed = engine(mode).build().parse(template);
            if (parsed.render(data, RenderOptions.defaults()).errors().isEmpty()) {
                parsed.inspect().errors().stream()
                        .filter(error -> !isOfAbsentPartial(error.message()))
                        .forEach(error -> found.add(id + " in " + mode + ": " + error));
            }
        }
        return found;
    }

    /** A case may leave out a partial that its data never reaches. */
    private boolean isOfAbsentPartial(String message) {
        Matcher missing = Pattern.compile("The template '(.*)' was not found").matcher(message);
        return missing.lookingAt() && (partials == null || !partials.containsKey(missing.group(1)));
    }

    private void compare(String mode, String expected, List<String> differences) {
        String step = "parse";
        String actual;
        String detail = "";
        try {
            Template parsed = engine(mode).build().parse(template);
            step = "render";
            String first = parsed.render(data);
            // The second render uses what the first has learnt about the data.
            String second = parsed.render(data);
            actual = "output " + (first.equals(second) ? first : first + " and then " + second);
        } catch (LiquidException e) {
            actual = "fails to " + step;
            detail = " (" + e.problem().message() + ")";
        }
        if (!actual.equals(expected)) {
            differences.add(
                    (id + " in " + mode + ": " + template + " :: expected " + expected + " :: got " + actual + detail)
                            .replace("\n", "\\n"));
        }
    }
}
