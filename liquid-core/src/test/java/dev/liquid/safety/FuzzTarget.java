package dev.liquid.safety;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.drops.Drop;
import dev.liquid.errors.LiquidException;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.Tag;
import dev.liquid.hot.Outcomes;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.Flavor;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import dev.liquid.options.Syntax;
import dev.liquid.options.Whitespace;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What Jazzer calls. Two bytes choose the settings. The rest is the page and, each after a byte 01, the templates
 * {@code p} and {@code q}. Nothing in the model throws, so an error with a cause is a fault of the engine.
 */
public final class FuzzTarget {
    private static final boolean FUSED = Boolean.getBoolean("dev.liquid.internal.eagerFusing");
    private static final String UNESCAPED = "<zq9>";
    private static final Limits LIMITS = Limits.untrusted()
            .withSteps(500)
            .withOutputSize(32 * 1024)
            .withDigits(400)
            .withTime(Duration.ofMillis(200));
    private static final Map<String, String> OWN = new HashMap<>();
    private static final Map<String, String> FOREIGN = new HashMap<>();
    private static final Map<List<Object>, Liquid> ENGINES = new HashMap<>();
    private static final Map<String, Object> MODEL = model();

    public record Bean(String name, int count, List<String> tags) {}

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length >= 2) {
            run(
                    (input[0] & 0xFF) << 8 | (input[1] & 0xFF),
                    new String(input, 2, input.length - 2, StandardCharsets.UTF_8));
        }
    }

    /** Throws unless the sources render or fail with a proper {@link LiquidException}. */
    static synchronized void run(int settings, String sources) {
        Choices choices = new Choices(settings);
        Liquid liquid = ENGINES.computeIfAbsent(
                List.of(choices.of(Syntax.values()), choices.of(Flavor.values()), choices.of(Whitespace.values())),
                FuzzTarget::engine);
        Escaping escaping = choices.of(Escaping.values());
        RenderOptions options = RenderOptions.defaults()
                .withEscaping(escaping)
                .withOnError(choices.of(OnError.values()))
                .withStrictVariables(choices.of(new Boolean[] {false, false, true}));
        String name = choices.of(new String[] {"page", "page.js", "page.css"});
        String[] parts = (sources + "\u0001{{ a }}\u0001{% block b %}{{ s }}{% endblock %}").split("\u0001", -1);
        OWN.put("p", parts[1]);
        FOREIGN.put("q", parts[2]);
        liquid.evictAll();
        try {
            Template page = liquid.parse(parts[0], name);
            RenderResult result = page.render(MODEL, options);
            result.errors().forEach(FuzzTarget::requireProper);
            if (FUSED && !sources.contains("sample")) {
                requireSameAsNodes(page, options);
            }
            boolean escaped = escaping == Escaping.HTML || escaping == Escaping.AUTO;
            if (escaped
                    && !sources.contains("raw")
                    && !sources.contains("zq")
                    && result.text().contains(UNESCAPED)) {
                throw new AssertionError("A value was not escaped: " + result.text());
            }
            if (choices.of(new Boolean[] {false, false, true})) {
                page.check();
                page.syntaxTree();
                page.analyzeWithPartials();
                page.block("b").render(MODEL, options);
            }
        } catch (LiquidException e) {
            requireProper(e);
        }
    }

    private static void requireSameAsNodes(Template page, RenderOptions options) {
        List<String> fused = Outcomes.of(page, MODEL, options);
        List<String> nodes = Outcomes.of(page, MODEL, Outcomes.byNodes(options));
        boolean outOfTime =
                Stream.of(fused, nodes).anyMatch(outcome -> outcome.get(0).contains("200 ms"));
        if (!outOfTime && !fused.equals(nodes)) {
            throw new AssertionError("Fused code gave " + fused + ", but the nodes " + nodes);
        }
    }

    private static void requireProper(LiquidException error) {
        if (error.getCause() != null) {
            throw new AssertionError("The engine failed inside: " + error.getMessage(), error.getCause());
        }
        if (error.getMessage().isBlank() || error.line() < 0) {
            throw new AssertionError("An error lacks its cause or place", error);
        }
    }

    private static Liquid engine(List<Object> settings) {
        return Liquid.builder()
                .syntax((Syntax) settings.get(0))
                .flavor((Flavor) settings.get(1))
                .whitespace((Whitespace) settings.get(2))
                .limits(LIMITS)
                .untrustedLimits(LIMITS)
                .clock(Clock.fixed(Instant.parse("2024-02-29T12:00:00Z"), ZoneOffset.UTC))
                .loader(TemplateLoader.of(OWN))
                .loaderFirst(TemplateLoader.of(FOREIGN).untrusted())
                .tag(Tag.block("link", tag -> {
                    Expression target = tag.expression();
                    return context -> {
                        context.printMarkup("<a href=\"");
                        context.print(context.evaluate(target));
                        context.printMarkup("\">");
                        context.render(tag.body());
                        context.printMarkup("</a>");
                    };
                }))
                .build();
    }

    private static Map<String, Object> model() {
        Bean bean = new Bean(UNESCAPED, 2, List.of("b", "a"));
        List<Object> loop = new ArrayList<>();
        loop.add(loop);
        Map<String, Object> hash = new TreeMap<>(Map.of("name", "s", "k", List.of(1, 2)));
        Map<String, Object> model = new HashMap<>();
        model.put("s", "p");
        model.put("n", 3);
        model.put("evil", "\"'" + UNESCAPED + " \n\\ \uD83D\uDE00\uD83D");
        model.put("url", "javascript:alert(1)");
        model.put("list", Arrays.asList(hash, bean, "b", 2.5, null, List.of(1, UNESCAPED)));
        model.put("hash", hash);
        model.put("bean", bean);
        model.put("drop", (Drop) (key, context) -> key);
        model.put("loop", loop);
        model.put("day", LocalDate.of(2024, 2, 29));
        model.put("price", new BigDecimal("10.50"));
        model.put("big", BigInteger.TEN.pow(30));
        model.put("nan", Double.NaN);
        return model;
    }

    /** Reads one number as a series of choices. */
    private static final class Choices {
        private int rest;

        Choices(int number) {
            rest = number;
        }

        <T> T of(T[] options) {
            T chosen = options[rest % options.length];
            rest /= options.length;
            return chosen;
        }
    }
}
