package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.options.RenderOptions;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the tables of the manual, which {@link ManualTest} runs, leave out. */
class FormatsTest {
    private final Liquid liquid = Fixture.plain();

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
                    2.675 | money ~ €2.68
                    2.665 | money ~ €2.67
                    -5 | money ~ -€5.00
                    -0.001 | money ~ €0.00
                    '19.9' | money: 'USD' ~ $19.90
                    5 | money: nil ~ €5.00
                    1 | money: 'KWD' ~ KWD1.000
                    nil | money ~ ``
                    '' | number ~ ``
                    2.5 | number: 0 ~ 3
                    -0.2 | number: 0 ~ 0
                    12345678901234567890123 | number ~ 12,345,678,901,234,567,890,123
                    nil | local_date ~ ``
                    """)
    void formats(String markup, String expected) {
        assertThat(liquid.parse("{{ " + markup + " }}").render(Map.of()).replaceAll("\\h", ""))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
                    1 | money: 'euro' ~ 'euro' is no ISO 4217 currency code
                    'much' | money ~ much
                    1 | number: 1000000 ~ from 0 to 20
                    1 | number: style: 'roman' ~ decimal, percent or compact
                    huge | number ~ digits
                    'soon' | local_date ~ soon
                    'now' | local_date: '%Y' ~ are for the date filter
                    'now' | local_date: 'lnog' ~ 'lnog' is not short, medium, long, full
                    'now' | local_date: 'y', time: 'short' ~ both styles must be
                    noon | local_date ~ Cannot show 12:00
                    """)
    void refuses(String markup, String message) {
        Map<String, ?> model = Map.of("huge", new BigDecimal("1e2000"), "noon", LocalTime.NOON);
        assertThatThrownBy(() -> liquid.parse("{{ " + markup + " }}").render(model))
                .isInstanceOfSatisfying(
                        LiquidRenderException.class,
                        e -> assertThat(e.problem().message()).contains(message));
    }

    @Test
    void localeNeverChoosesTheCurrency() {
        RenderOptions japan = RenderOptions.defaults().withLocale(Locale.JAPAN);
        assertThat(liquid.parse("{{ 9.5 | money }} {{ 9.5 | money: c }}")
                        .render(Map.of("c", Currency.getInstance("GBP")), japan)
                        .text())
                .isEqualTo("€9.50 £9.50");
        assertThatThrownBy(
                        () -> Fixture.unconfigured().parse("{{ 9.5 | money }}").render(Map.of(), japan))
                .hasMessageContaining("set liquid.currency");
    }

    @Test
    void momentsMoveIntoTheReadersZoneAndLocalValuesStay() {
        List<?> dates = List.of(
                Instant.parse("2025-03-09T20:00:00Z"),
                OffsetDateTime.parse("2025-03-09T15:00:00-05:00"),
                LocalDateTime.parse("2025-03-09T20:00:00"),
                LocalDate.parse("2025-03-09"));
        String source = "{% for d in dates %}{{ d | local_date: 'd. HH:mm' }}, {% endfor %}{{ noon | local_time }}";
        RenderOptions tokyo = Fixture.GERMAN.withZone(ZoneId.of("Asia/Tokyo"));
        assertThat(liquid.parse(source)
                        .render(Map.of("dates", dates, "noon", LocalTime.NOON), tokyo)
                        .text())
                .isEqualTo("10. 05:00, 10. 05:00, 9. 20:00, 9. 00:00, 12:00");
    }

    @Test
    void plainDateKeepsTheEnginesLocale() {
        assertThat(liquid.parse("{{ '2025-03-09' | date: '%B' }}")
                        .render(Map.of(), Fixture.GERMAN)
                        .text())
                .isEqualTo("March");
    }
}
