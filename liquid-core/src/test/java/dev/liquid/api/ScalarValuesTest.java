package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.render;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.options.RenderOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Nil, strings, numbers and dates from Java, in output, conditions, loops and filters. */
class ScalarValuesTest {
    private static final Instant MOMENT = Instant.parse("2024-01-31T23:30:00Z");

    enum Status {
        OPEN,
        PAID {
            @Override
            public String toString() {
                return "not the name";
            }
        }
    }

    static Stream<Object> nils() {
        Supplier<Object> nothing = () -> null;
        return Stream.of(
                null, Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty(), nothing);
    }

    @ParameterizedTest
    @MethodSource
    void nils(Object nil) {
        String source = """
                [{{ v }}{{ v.x }}{{ h.v }}] {% if v %}yes{% else %}no{% endif %} {% if v == nil and v == blank %}nil{% endif %} \
                {% for x in v %}item{% else %}none{% endfor %} {{ v | default: 'd' }} {{ vs | compact | size }} \
                {{ hs | where: 'v' | size }} {{ vs | json }}""";

        assertThat(render(source, around(nil, 1))).isEqualTo("[] no nil none d 1 0 [null,1,null]");
    }

    @SuppressWarnings("UnnecessaryStringBuilder")
    static Stream<Arguments> strings() {
        String id = "123e4567-e89b-12d3-a456-426614174000";
        Supplier<Optional<String>> supplier = () -> Optional.of("late");
        return Stream.of(
                arguments(new StringBuilder("mug"), "mug"),
                arguments(CharBuffer.wrap("mug"), "mug"),
                arguments('x', "x"),
                arguments(Status.OPEN, "OPEN"),
                arguments(Status.PAID, "PAID"),
                arguments(UUID.fromString(id), id),
                arguments(URI.create("https://example.com/a?b=1"), "https://example.com/a?b=1"),
                arguments(Locale.CANADA_FRENCH, "fr_CA"),
                arguments(Currency.getInstance("EUR"), "EUR"),
                arguments("grüß".getBytes(StandardCharsets.UTF_8), "grüß"),
                arguments(Duration.ofMinutes(5), "PT5M"),
                arguments(ZoneId.of("Asia/Tokyo"), "Asia/Tokyo"),
                arguments(Optional.of("here"), "here"),
                arguments(supplier, "late"));
    }

    @ParameterizedTest
    @MethodSource
    void strings(Object value, String text) {
        String source = """
                {{ v }} {{ h.v }} {{ v.size }} {{ v | upcase }} {% if v == text and v contains text and vs contains text %}eq{% endif %} \
                {% case v %}{% when text %}when{% endcase %} {% for x in vs %}{{ x }},{% endfor %} {{ vs | uniq | join: '+' }} \
                {{ vs | sort | last }} {{ vs | sort_natural | first }} {{ hs | where: 'v', text | map: 'v' | first }} {{ v | json }}""";
        Map<String, Object> model = around(value, "~");
        model.put("text", text);

        assertThat(render(source, model))
                .isEqualTo("@ @ # ^ eq when @,~,@, @+~ ~ @ @ \"@\""
                        .replace("#", "" + text.length())
                        .replace("^", text.toUpperCase(Locale.ROOT))
                        .replace("@", text));
    }

    static Stream<Object> integers() {
        return Stream.of(
                (byte) 2,
                (short) 2,
                2,
                2L,
                BigInteger.TWO,
                new AtomicInteger(2),
                OptionalInt.of(2),
                OptionalLong.of(2),
                Optional.of(2L));
    }

    @ParameterizedTest
    @MethodSource
    void integers(Object two) {
        String source = """
                {{ v }} {% if v == 2 and v == 2.0 and v < 3 and vs contains 2 %}eq{% endif %} {% for i in (1..v) %}{{ i }}{% endfor %} \
                {% for i in (1..9) limit: v offset: v %}{{ i }}{% endfor %} {{ 7 | divided_by: v }} {{ vs | sum }} {{ hs | sum: 'v' }} \
                {{ vs | sort | join: '' }} {{ vs | uniq | size }} {{ hs | where: 'v', 2 | size }} {{ 'abcd' | slice: v }} {{ vs[v] }}""";

        assertThat(render(source, around(two, 1))).isEqualTo("2 eq 12 34 3 5 2 122 2 1 c 2");
    }

    @TestFactory
    Stream<DynamicTest> numbers() {
        Map<String, Object> model = model(
                "max",
                Long.MAX_VALUE,
                "int",
                Integer.MAX_VALUE,
                "huge",
                BigInteger.TEN.pow(30),
                "float",
                0.1f,
                "floats",
                new float[] {0.1f, 0.2f},
                "double",
                2.0,
                "price",
                new BigDecimal("10.50"),
                "thousand",
                new BigDecimal("1E+3"),
                "prices",
                List.of(new BigDecimal("10.50"), new BigDecimal("0.25"), new BigDecimal("10.5"), 1));
        return outputs(engine(), () -> model, """
                {{ int | plus: 1 }} {{ max | plus: 1 }} => 2147483648 9223372036854775808
                {{ max | times: max }} => 85070591730234615847396907784232501249
                {{ huge | plus: 1 }} => 1000000000000000000000000000001
                {% if huge > max %}more{% endif %} => more
                {{ float }} {{ float | plus: 0.2 }} {{ floats | sum }} {{ floats | join }} => 0.1 0.3 0.3 0.1 0.2
                {% if float == 0.1 and floats contains 0.2 %}eq{% endif %} => eq
                {{ double }} {{ 7 | divided_by: double }} => 2.0 3.5
                {{ price }} {{ price | times: 2 }} {{ price | plus: 0.1 }} {{ price | minus: price }} => 10.50 21.00 10.60 0.00
                {{ price | divided_by: 2 }} {{ price | divided_by: 4 }} {{ price | modulo: 4 }} => 5.25 2.625 2.50
                {{ price | divided_by: 9 | round: 2 }} {{ price | round }} {{ price | floor }} {{ price | ceil }} => 1.17 11 10 11
                {{ price | abs }} {{ price | at_most: 20 }} {{ price | append: ' EUR' }} {{ price | json }} => 10.50 10.50 10.50 EUR 10.50
                {{ thousand }} => 1000
                {% if price == 10.5 and price > 10 %}eq{% endif %} => eq
                {{ prices | sum }} / {{ prices | sort | join }} / {{ prices | uniq | join }} => 22.25 / 0.25 1 10.50 10.5 / 10.50 0.25 1
                """);
    }

    @SuppressWarnings("JavaUtilDate")
    static Stream<Arguments> dates() {
        Calendar tokyo = GregorianCalendar.from(MOMENT.atZone(ZoneId.of("Asia/Tokyo")));
        return Stream.of(
                arguments(MOMENT, "2024-02-01 00:30 +0100"),
                arguments(Date.from(MOMENT), "2024-02-01 00:30 +0100"),
                arguments(Timestamp.from(MOMENT), "2024-02-01 00:30 +0100"),
                arguments(MOMENT.atOffset(ZoneOffset.ofHours(-5)), "2024-01-31 18:30 -0500"),
                arguments(MOMENT.atZone(ZoneId.of("Asia/Tokyo")), "2024-02-01 08:30 +0900"),
                arguments(tokyo, "2024-02-01 08:30 +0900"),
                arguments(LocalDateTime.of(2024, 1, 31, 23, 30), "2024-01-31 23:30 +0100"),
                arguments(LocalDate.of(2024, 1, 31), "2024-01-31 00:00 +0100"),
                arguments(java.sql.Date.valueOf("2024-01-31"), "2024-01-31 00:00 +0100"),
                arguments(new DriverDate(java.sql.Date.valueOf("2024-01-31").getTime()), "2024-01-31 00:00 +0100"),
                arguments(Time.valueOf("23:30:00"), "1970-01-01 23:30 +0100"),
                arguments(LocalTime.of(23, 30), "1970-01-01 23:30 +0100"),
                arguments(OffsetTime.of(23, 30, 0, 0, ZoneOffset.ofHours(3)), "1970-01-01 23:30 +0300"),
                arguments(YearMonth.of(2024, 2), "2024-02-01 00:00 +0100"),
                arguments(Year.of(2024), "2024-01-01 00:00 +0100"));
    }

    /** JDBC drivers return subclasses. */
    static final class DriverDate extends java.sql.Date {
        private static final long serialVersionUID = 1L;

        DriverDate(long millis) {
            super(millis);
        }
    }

    @ParameterizedTest
    @MethodSource
    void dates(Object date, String shown) {
        String source = """
                {{ v | date: '%F %R %z' }} {% if v < vs[1] and v == h.v and vs contains v %}before{% endif %} {{ vs | uniq | size }} \
                {{ vs | sort | last | date: '%Y' }} {{ hs | where: 'v', v | size }}""";
        RenderOptions berlin = RenderOptions.defaults().withZone(ZoneId.of("Europe/Berlin"));

        RenderResult result = engine().build().parse(source).render(around(date, LocalDate.of(2030, 6, 1)), berlin);

        assertThat(result.text()).isEqualTo(shown + " before 2 2030 1");
    }

    @Test
    void anInstantShowsInTheRendersZoneWhileItsSecondsStay() {
        Template template = engine().build().parse("{{ at }} {{ at | date: '%s' }} {{ 'now' | date: '%H' }}");
        RenderOptions tokyo = RenderOptions.defaults().withZone(ZoneId.of("Asia/Tokyo"));

        assertThat(template.render(Map.of("at", MOMENT))).isEqualTo("2024-01-31 23:30:00 +0000 1706743800 12");
        assertThat(template.render(Map.of("at", MOMENT), tokyo).text())
                .isEqualTo("2024-02-01 08:30:00 +0900 1706743800 21");
    }

    @Test
    void aSupplierIsCalledOnlyIfUsedAndOnceARender() {
        AtomicInteger calls = new AtomicInteger();
        Supplier<Integer> counting = calls::incrementAndGet;
        Supplier<Object> unused = () -> {
            throw new AssertionError("not used");
        };
        Template template = withTemplates("part", "{{ h.n }}")
                .build()
                .parse("{{ n }}{{ h.n }}{% render 'part', h: h %}{% if false %}{{ unused }}{% endif %}");
        Map<String, Object> model = model("n", counting, "h", model("n", counting, "u", unused), "unused", unused);

        assertThat(template.render(model)).isEqualTo("111");
        assertThat(template.render(model)).isEqualTo("222");
    }

    /** Puts a value at the top, in a hash, in an array beside another, and in an array of hashes. */
    private static Map<String, Object> around(Object value, Object other) {
        Map<String, Object> hash = model("v", value);
        return model("v", value, "h", hash, "vs", Arrays.asList(value, other, value), "hs", List.of(hash));
    }
}
