package dev.liquid.safety;

import static dev.liquid.errors.LimitExceededException.Limit.DIGITS;
import static dev.liquid.errors.LimitExceededException.Limit.MEMORY;
import static dev.liquid.errors.LimitExceededException.Limit.NESTING;
import static dev.liquid.errors.LimitExceededException.Limit.OUTPUT_SIZE;
import static dev.liquid.errors.LimitExceededException.Limit.STEPS;
import static dev.liquid.errors.LimitExceededException.Limit.TEMPLATE_SIZE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.drops.Drop;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.extensions.Tag;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.options.Escaping;
import dev.liquid.options.Flavor;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import dev.liquid.options.Syntax;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Templates that grow without bound meet the right limit, and never the end of the heap or the stack. */
class LimitsTest extends SmallHeap {
    private static final String FOREVER = "{% for n in (1..9223372036854775807) %}";
    private static final String END = "{% endfor %}";
    private static final String BLOCK_IN_LAYOUT = "{% layout 'big-block' %}{% block b %}";

    private static final Map<String, String> PARTIALS = Map.ofEntries(
            Map.entry("empty", ""),
            Map.entry("renders-itself", "{% render 'renders-itself' %}"),
            Map.entry("includes-itself", "{% include 'includes-itself' %}"),
            Map.entry("own-layout", "{% layout 'own-layout' %}"),
            Map.entry(
                    "deep-and-recursive",
                    "{% if true %}".repeat(90) + "{% render 'deep-and-recursive' %}" + "{% endif %}".repeat(90)),
            Map.entry(
                    "fan",
                    "{% if d < 60 %}{% assign d = d | plus: 1 %}{% render 'fan', d: d %}{% render 'fan', d: d %}{% endif %}"),
            Map.entry("half-the-steps", "{% for i in (1..600000) %}{% endfor %}"),
            Map.entry("prints", "x".repeat(1000)),
            Map.entry("twice", "{% layout 'twice' %}{{ content_for_layout }}{{ content_for_layout }}"),
            Map.entry("copies", "{% assign s = s | append: 'x' %}{% render 'copies', s: s %}"),
            Map.entry(
                    "copies-in-case",
                    "{% case big %}{% when big %}{% assign big = big | append: 'x' %}".repeat(9)
                            + "{% include 'copies-in-case' %}"
                            + "{% endcase %}".repeat(9)),
            Map.entry(
                    "copies-in-layout",
                    numbered(4, i -> "{% assign v" + i + " = big | append: 'x' %}")
                            + "{% layout 'empty', a: v0, b: v1, c: v2, d: v3 %}{% include 'copies-in-layout' %}"),
            Map.entry("big-block", BIG + "{% block b %}{{ big }}{% endblock %}"),
            Map.entry(
                    "hands-content-on",
                    "{% render 'empty'" + numbered(200, i -> ", a" + i + ": content_for_layout") + " %}"));

    /** {@code byDefault} tells whether the default limits end it soon too, with the same limit. */
    record Runaway(String name, Limit limit, boolean byDefault, String source) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Runaway always(String name, Limit limit, String source) {
        return new Runaway(name, limit, true, source);
    }

    private static Runaway tight(String name, Limit limit, String source) {
        return new Runaway(name, limit, false, source);
    }

    static Stream<Runaway> runaways() {
        return Stream.of(ranges(), doubling(), hoarding(), swelling(), calls(), depth())
                .flatMap(List::stream);
    }

    static Stream<Runaway> runawaysByDefault() {
        return runaways().filter(Runaway::byDefault);
    }

    private static List<Runaway> ranges() {
        List<Runaway> all = new ArrayList<>(List.of(
                always("empty loop", STEPS, FOREVER + END),
                tight("all longs", STEPS, "{% for i in (-9223372036854775808..9223372036854775807) reversed %}" + END),
                always("range beyond a long", STEPS, "{% for i in (1..99999999999999999999999) %}" + END),
                tight("nested loops", STEPS, "{% for i in (1..9) %}".repeat(30) + END.repeat(30)),
                tight("tablerow", OUTPUT_SIZE, "{% tablerow i in (1..9999999999) %}{% endtablerow %}"),
                tight("render for", STEPS, "{% render 'empty' for (1..9999999999) %}"),
                tight("endless stream", MEMORY, "{{ endless.size }}"),
                tight("range as an array", OUTPUT_SIZE, "{{ (1..900000) | reverse | size }}"),
                always("range for an application's filter", OUTPUT_SIZE, "{{ (1..9999999999) | own }}")));
        for (String filter : List.of(
                "join", "reverse", "sort", "sort_natural", "uniq", "compact", "sum", "map: 0", "where: 0", "json")) {
            all.add(always("range | " + filter, STEPS, "{{ (-9999999999..9999999999) | " + filter + " }}"));
        }
        return all;
    }

    private static List<Runaway> doubling() {
        String forever = "{% assign a = 'x' %}" + FOREVER;
        return List.of(
                always("append", OUTPUT_SIZE, forever + "{% assign a = a | append: a %}" + END),
                tight(
                        "prepend wide text",
                        OUTPUT_SIZE,
                        forever + "{% assign a = a | prepend: a | append: '€' %}" + END),
                tight("capture", OUTPUT_SIZE, forever + "{% capture a %}{{ a }}{{ a }}{% endcapture %}" + END),
                always(
                        "concat",
                        OUTPUT_SIZE,
                        "{% assign a = 'x' | split: ',' %}" + FOREVER + "{% assign a = a | concat: a %}" + END),
                always("hash", OUTPUT_SIZE, forever + "{% assign a = nil | default: l: a, r: a %}" + END),
                tight("base64", OUTPUT_SIZE, forever + "{% assign a = a | base64_encode %}" + END),
                tight("json", OUTPUT_SIZE, forever + "{% assign a = a | json %}" + END),
                always("integer", DIGITS, "{% assign a = 2 %}" + FOREVER + "{% assign a = a | times: a %}" + END),
                always("decimal", DIGITS, FOREVER + "{% assign price = price | times: price %}" + END));
    }

    private static List<Runaway> hoarding() {
        return List.of(
                always("variables", MEMORY, BIG + numbered(200, i -> "{% assign v" + i + " = big | append: 'x' %}")),
                tight(
                        "captures",
                        MEMORY,
                        BIG + numbered(200, i -> "{% capture v" + i + " %}{{ big }}{% endcapture %}")),
                tight(
                        "entries of hashes",
                        MEMORY,
                        BIG
                                + numbered(
                                        200,
                                        i -> "{% assign s = big | append: 'x' %}{% assign v" + i
                                                + " = nil | default: k: s | first %}")),
                tight("cycle groups", MEMORY, BIG + FOREVER + "{% assign g = big | append: n %}{% cycle g: 1 %}" + END),
                tight("keys of a drop", MEMORY, BIG + FOREVER + "{% assign k = big | append: n %}{{ drop[k] }}" + END),
                tight("arguments", MEMORY, BIG + "{% render 'copies', s: big %}"),
                tight("subjects of case", NESTING, doubled("big", "a", 19) + "{% include 'copies-in-case' %}"),
                tight("arguments of layouts", MEMORY, BIG + "{% include 'copies-in-layout' %}"),
                tight("content_for_layout", MEMORY, "{% layout 'hands-content-on' %}" + BIG + "{{ big }}"),
                tight(
                        "block.super",
                        MEMORY,
                        BLOCK_IN_LAYOUT + "{% render 'empty'" + numbered(200, i -> ", a" + i + ": block.super")
                                + " %}{% endblock %}"),
                tight(
                        "short strings",
                        MEMORY,
                        doubled("s", "€", 16) + numbered(200, i -> "{% assign v" + i + " = s | split: '' %}")));
    }

    private static List<Runaway> swelling() {
        return List.of(
                always("join", OUTPUT_SIZE, BIG + "{{ (1..100000) | join: big | size }}"),
                always("replace", OUTPUT_SIZE, BIG + "{{ big | replace: 'a', big | size }}"),
                always("replace nothing", OUTPUT_SIZE, BIG + "{{ big | replace: '', big | size }}"),
                tight("replace by the rest", OUTPUT_SIZE, BIG + "{{ big | replace: 'a', \"\\'\" | size }}"),
                always("split", OUTPUT_SIZE, BIG + "{{ big | split: '' | size }}"),
                tight("escape", OUTPUT_SIZE, doubled("s", "<", 21) + "{{ s | escape | size }}"),
                tight("url_encode", OUTPUT_SIZE, doubled("s", "<", 21) + "{{ s | url_encode | size }}"),
                tight("newline_to_br", OUTPUT_SIZE, doubled("s", "\n", 21) + "{{ s | newline_to_br | size }}"),
                tight("upcase", OUTPUT_SIZE, doubled("s", "\u0390", 20) + "{{ s | upcase | size }}"),
                tight("date width", OUTPUT_SIZE, "{{ 0 | date: '" + "%1000Y".repeat(5000) + "' | size }}"),
                always("fraction width", OUTPUT_SIZE, "{{ 0 | date: '%999999999N' | size }}"),
                always("round", DIGITS, "{{ price | round: 2000000000 }}"),
                always("long integer in text", DIGITS, doubled("s", "9", 21) + "{{ s | plus: 1 }}"),
                always("long decimal in text", DIGITS, doubled("s", "9", 21) + "{{ s | prepend: '0.' | round }}"),
                always("long literal", DIGITS, "{{ " + "9".repeat(200_000) + " }}"),
                always("huge exponent in the model", DIGITS, "{{ vast }}"),
                always("output", OUTPUT_SIZE, FOREVER + "x".repeat(1000) + END));
    }

    private static List<Runaway> calls() {
        return List.of(
                always("render itself", NESTING, "{% render 'renders-itself' %}"),
                always("include itself", NESTING, "{% include 'includes-itself' %}"),
                always("own layout", NESTING, "{% layout 'own-layout' %}"),
                always("blocks times partials", NESTING, "{% render 'deep-and-recursive' %}"),
                tight("partials fan out", STEPS, "{% render 'fan', d: 0 %}"),
                tight("case fans out", STEPS, "{% case 1 %}{% when 1, 1 %}".repeat(22) + "{% endcase %}".repeat(22)),
                tight("layouts double", OUTPUT_SIZE, "{% layout 'twice' %}x"),
                tight("partials share steps", STEPS, "{% render 'half-the-steps' %}{% include 'half-the-steps' %}"),
                tight("partials share output", OUTPUT_SIZE, FOREVER + "{% render 'prints' %}" + END),
                tight("tag swallows errors", STEPS, "{% try %}" + FOREVER + END + "{% endtry %}"));
    }

    private static List<Runaway> depth() {
        return List.of(
                always("blocks", NESTING, "{% if a %}".repeat(10_000) + "{% endif %}".repeat(10_000)),
                always("liquid tags", NESTING, "{% " + "liquid ".repeat(10_000) + "%}"),
                always("brackets", NESTING, "{{ " + "a[".repeat(50_000) + "0" + "]".repeat(50_000) + " }}"),
                always("ranges", NESTING, "{{ " + "(".repeat(20_000) + "1" + "..2)".repeat(20_000) + " }}"),
                always("members", NESTING, "{{ a" + ".b".repeat(50_000) + " }}"),
                always("print own item", NESTING, "{{ list }}"),
                always("join own item", NESTING, "{{ list | join }}"),
                always("json of own entry", NESTING, "{{ map | json }}"),
                always("compare own items", NESTING, "{% if list == other %}{% endif %}"),
                always("supplier of itself", NESTING, "{{ supplier }}"),
                always(
                        "built data",
                        NESTING,
                        "{% for i in (1..20000) %}{% assign a = nil | default: k: a | map: 'k' %}" + END));
    }

    private static Map<String, Object> model() {
        List<Object> list = new ArrayList<>();
        List<Object> other = new ArrayList<>();
        Map<String, Object> map = new HashMap<>();
        list.add(list);
        other.add(other);
        map.put("map", map);
        Supplier<Object> supplier = new Supplier<>() {
            @Override
            public Object get() {
                return this;
            }
        };
        return Map.of(
                "list",
                list,
                "other",
                other,
                "map",
                map,
                "supplier",
                supplier,
                "endless",
                Stream.generate(() -> null),
                "drop",
                (Drop) (key, context) -> null,
                "price",
                new BigDecimal("1.5"),
                "vast",
                new BigDecimal("1e999999999"));
    }

    private static Liquid.Builder engine() {
        return untrusted(PARTIALS).filter("own", input -> input).tag(Tag.block("try", tag -> context -> {
            try {
                context.render(tag.body());
            } catch (RuntimeException e) {
                context.print("caught");
            }
        }));
    }

    private static void assertEnds(Runaway runaway, Liquid.Builder engine) {
        LimitExceededException e = assertHits(
                runaway.limit, () -> engine.build().parse(runaway.source).render(model(), RenderOptions.defaults()));
        assertThat(e.line()).isPositive();
    }

    @ParameterizedTest
    @MethodSource("runaways")
    void theUntrustedLimitsEnd(Runaway runaway) {
        assertEnds(runaway, engine());
    }

    @ParameterizedTest
    @MethodSource("runawaysByDefault")
    void theDefaultLimitsEnd(Runaway runaway) {
        assertEnds(runaway, engine().limits(Limits.defaults()));
    }

    @ParameterizedTest
    @EnumSource(names = {"INLINE", "SKIP"})
    void noErrorModeGoesPastALimit(OnError mode) {
        Limits small = PATIENT.withSteps(100).withOutputSize(1000).withMemory(1500);
        Liquid liquid = engine().limits(small).onError(mode).build();
        Map.of(
                        STEPS, FOREVER + END,
                        OUTPUT_SIZE, "{{ '" + "x".repeat(1001) + "' }}",
                        MEMORY, doubled("a", "x", 9) + "{% assign b = a %}{% assign c = a %}",
                        DIGITS, "{{ vast }}")
                .forEach((limit, source) ->
                        assertHits(limit, () -> liquid.parse(source + "after").render(model())));
    }

    @Test
    void jekyllsFiltersMeetTheSameLimits() {
        Liquid liquid = engine().flavor(Flavor.JEKYLL).build();
        String array = "{% assign a = 'x' | split: ',' %}";
        Map.of(
                        OUTPUT_SIZE, array + FOREVER + "{% assign a = a | push: a %}" + END,
                        STEPS, "{{ (1..9999999999) | where_exp: 'i', 'true' }}",
                        NESTING, array + "{% assign e = 'a | group_by_exp: \"i\", e' %}{{ a | group_by_exp: 'i', e }}")
                .forEach((limit, source) ->
                        assertHits(limit, () -> liquid.parse(source).render(null)));
    }

    @Test
    void deepNestingFollowsShopifyOnlyUnderInline() {
        String source = "{% render 'renders-itself' %}after";

        assertThat(engine().onError(OnError.INLINE).build().parse(source).render(null))
                .isEqualTo("Liquid error (renders-itself line 1): Nesting too deepafter");
        assertHits(
                NESTING,
                () -> engine().onError(OnError.SKIP).build().parse(source).render(null));
    }

    @Test
    void theMessageNamesTheLimitItsValueTheSettingAndThePlace() {
        LimitExceededException e = assertHits(
                STEPS,
                () -> engine().build().parse("\n  " + FOREVER + END, "page").render(null));

        assertThat(e.getMessage())
                .startsWith("page:2:3: ")
                .contains("steps limit of 1000000", "Limits.withSteps", "liquid.limits.steps");
    }

    @Test
    void whatIsJustWithinALimitRenders() {
        Liquid liquid = engine().limits(PATIENT.withSteps(5).withOutputSize(10)).build();

        assertThat(liquid.parse("{% for i in (1..5) %}é{% endfor %}").render(null))
                .isEqualTo("ééééé");
        assertHits(STEPS, () -> liquid.parse("{% for i in (1..6) %}" + END).render(null));
        assertHits(OUTPUT_SIZE, () -> liquid.parse("éééééx").renderTo(null, OutputStream.nullOutputStream()));
    }

    @Test
    void hugeAndBackwardRangesCostOnlyWhatIsUsed() {
        String source = """
                {% assign r = (1..9999999999) %}{{ r.size }} {{ r | last }} {% if r contains 7 %}yes{% endif %} \
                {% for i in r limit: 2 offset: 9999999990 %}{{ i }},{% endfor %} \
                {% for i in (9999999999..-9999999999) %}x{% else %}none{% endfor %} [{{ (5..-9999999999) | join }}] \
                {{ 1.5 | round: 2000000000 }} {{ 15 | round: -2000000000 }} {{ 'abc' | slice: 1, 9999999999 }}""";

        assertThat(engine().build().parse(source).render(null))
                .isEqualTo("9999999999 9999999999 yes 9999999991,9999999992, none [] 1.5 0 bc");
    }

    @Test
    void theResultReportsHugeRangesInsideArrays() {
        RenderResult result = engine().build()
                .parse("{% assign a = nil | default: k: (1..9999999999) | map: 'k' %}")
                .render(null, RenderOptions.defaults());

        assertThat(result.assigned()).containsEntry("a", List.of("1..9999999999"));
    }

    @Test
    void aValueThatIsReplacedNoLongerCounts() {
        String source = BIG + "{% for i in (1..40) %}{% assign s = big | append: i %}{% render 'empty', s: s %}" + END;

        assertThat(engine().build().parse(source + "{{ s.size }}").render(null)).isEqualTo("2097154");
    }

    @Test
    void aLargeFileIsRefusedWithoutBeingRead(@TempDir Path root) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(root.resolve("huge.liquid").toFile(), "rw")) {
            file.setLength(1L << 29);
        }
        Liquid liquid = Liquid.builder().loader(TemplateLoader.directory(root)).build();

        assertHits(TEMPLATE_SIZE, () -> liquid.template("huge"));
        assertHits(TEMPLATE_SIZE, () -> engine().build().parse("€".repeat(100_000)));
    }

    @Test
    void errorsDoNotEachKeepACopyOfABrokenPartial(@TempDir Path root) throws IOException {
        Files.writeString(root.resolve("broken.liquid"), "{% nope %}€" + "x".repeat(250_000));
        Liquid liquid = engine().loader(TemplateLoader.directory(root))
                .onError(OnError.SKIP)
                .build();

        List<LiquidException> errors = liquid.parse("{% for i in (1..100) %}{% render 'broken' %}" + END)
                .render(null, RenderOptions.defaults())
                .errors();

        assertThat(errors.size()).isEqualTo(100);
        assertThat(errors.stream()
                        .map(error -> System.identityHashCode(error.source()))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void theLargestPartialsCountAsMemory() {
        String dense = "{{a" + "|h".repeat(125_000) + "}}";
        Liquid liquid =
                engine().loader(name -> Optional.of(TemplateSource.of(dense))).build();

        assertHits(
                MEMORY,
                () -> liquid.parse(numbered(50, i -> "{% render 'p" + i + "' %}"))
                        .render(null));
    }

    @Test
    void nestedTagsDoNotEachKeepACopyOfTheirBody() {
        String source = "{% try %}".repeat(99) + "x".repeat(4_000_000) + "{% endtry %}".repeat(99);

        assertThat(engine().limits(Limits.defaults())
                        .build()
                        .parse(source)
                        .render(null)
                        .length())
                .isEqualTo(4_000_000);
    }

    @Test
    void aLargePartialCanBePlannedForManyPlaces() {
        String page = numbered(32, i -> "<script>" + "`${ ".repeat(i) + "{% render 'wide' %}</script>");
        Liquid liquid = untrusted(Map.of("wide", "{{a}}'{{a}}'".repeat(20_000)))
                .escaping(Escaping.HTML)
                .build();

        assertThat(liquid.parse(page).render(null).length()).isGreaterThan(32 * 40_000);
    }

    @ParameterizedTest
    @EnumSource
    void aSmallStackGivesALimitAndNoError(Syntax syntax) throws Exception {
        Liquid liquid =
                engine().syntax(syntax).limits(PATIENT.withNesting(1_000_000)).build();
        List<Runaway> deep = Stream.concat(
                        calls().stream().limit(4), depth().stream().limit(10))
                .toList();
        // A class whose first use meets the end of the stack is lost, so all are loaded beforehand.
        deep.forEach(runaway -> assertEnds(runaway, engine().syntax(syntax)));
        FutureTask<Void> task = new FutureTask<>(
                () -> deep.forEach(runaway ->
                        assertHits(NESTING, () -> liquid.parse(runaway.source).render(model()))),
                null);

        new Thread(null, task, "small stack", 192 * 1024).start();

        task.get();
    }
}
