package dev.liquid.formats;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.extensions.DateParser;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reader is in Berlin, whose clocks went forward on 30 March 2025 and back on 26 October. */
class FormatsTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(\\{\\{.*}})` \\| ([^|]+) \\| ([^|]+) \\|$");
    private static final Map<String, Object> MODEL = Map.ofEntries(
            entry("huge", new BigDecimal("1e2000")),
            entry("tiny", new BigDecimal("1e-900")),
            entry("long", "x".repeat(5000)),
            entry("noon", LocalTime.NOON),
            entry("month", YearMonth.of(2025, 12)),
            entry("year", Year.of(2025)),
            entry("day", LocalDate.of(2025, 3, 9)),
            entry("instant", Instant.parse("2025-03-29T11:00:00Z")),
            entry("new_york", ZonedDateTime.parse("2025-03-08T12:00-05:00[America/New_York]")),
            entry("tokyo", ZoneId.of("Asia/Tokyo")),
            entry("float", 1.7415216E12));

    private final Liquid liquid = Liquid.builder()
            .clock(Clock.fixed(Instant.parse("2025-03-09T23:30:00Z"), ZoneId.of("Europe/Berlin")))
            .extension(Formats.withCurrency(Currency.getInstance("EUR")))
            .untrusted()
            .build();

    private String render(String source, Locale locale) {
        return liquid.parse(source)
                .render(MODEL, RenderOptions.defaults().withLocale(locale))
                .text()
                .replaceAll("\\h", " ");
    }

    private String output(String markup) {
        return render("{{ " + markup + " }}", Locale.ENGLISH);
    }

    @Test
    void theTablesOfTheDocsHoldAndShowEveryFilter() throws IOException {
        String page = Files.readString(Path.of("../docs/formats.md"));
        List<MatchResult> rows = ROW.matcher(page).results().toList();

        assertThat(rows)
                .hasSameSizeAs(
                        page.lines().filter(line -> line.startsWith("| `{{")).toList());
        for (MatchResult row : rows) {
            String source = row.group(1).replace("\\|", "|");
            assertThat(render(source, Locale.ENGLISH)).as(source).isEqualTo(row.group(2));
            assertThat(render(source, Locale.GERMAN)).as(source).isEqualTo(row.group(3));
        }
        assertThat(liquid.filterNames())
                .filteredOn(name -> !Liquid.builder().build().filterNames().contains(name))
                .hasSize(7)
                .allSatisfy(
                        name -> assertThat(rows).anyMatch(row -> row.group(1).contains("| " + name)));
    }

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
            tiny | number: 2 ~ 0.00
            12345678901234567890123 | number ~ 12,345,678,901,234,567,890,123
            """)
    void writesNumbers(String markup, String expected) {
        assertThat(output(markup).replace(" ", "")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            nil | local_date ~ ``
            'now' | local_date ~ Mar 10, 2025
            'now' | local_date: zone: 'UTC' ~ Mar 9, 2025
            'now' | local_date: zone: missing ~ Mar 10, 2025
            instant | local_time: 'HH:mm z', zone: tokyo ~ 20:00 JST
            instant | local_time: 'HH:mm', zone: '+05:30' ~ 16:30
            instant | local_date: 'short', time: 'short', zone: 'America/New_York' ~ 3/29/25, 7:00 AM
            day | local_date: zone: 'Pacific/Honolulu' ~ Mar 9, 2025
            '2025-03-09 00:30' | local_date: 'd HH:mm z', zone: 'Pacific/Honolulu' ~ 9 00:30 HST
            noon | local_time: 'HH:mm', zone: tokyo ~ 12:00
            1741521600 | local_date ~ Mar 9, 2025
            '1741521600000' | local_date ~ Mar 9, 2025
            -315619200000 | local_date ~ Jan 1, 1960
            86400000 | from_epoch_millis | local_date ~ Jan 2, 1970
            '1741521600123' | from_epoch_millis | date: '%S.%L' ~ 00.123
            float | from_epoch_millis | local_date ~ Mar 9, 2025
            nil | from_epoch_millis | local_date ~ ``
            """)
    void writesDates(String markup, String expected) {
        assertThat(output(markup)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            '2024-01-31' | date_add: months: 1 ~ 2024-02-29
            '2024-02-29' | date_add: years: 1 ~ 2025-02-28
            '2024-02-29' | date_add: years: 1, months: 1 ~ 2025-03-29
            '2025-01-31' | date_add: days: 1, months: 1 ~ 2025-03-01
            '2025-03-31' | date_subtract: months: 1 ~ 2025-02-28
            day | date_add: days: -9 ~ 2025-02-28
            day | date_add: days: '3', hours: missing ~ 2025-03-12
            day | date_add: days: 1 | local_date: zone: 'Pacific/Honolulu' ~ Mar 10, 2025
            day | date_add: minutes: 90 ~ 2025-03-09 01:30:00 +0100
            instant | date_add: days: 1 ~ 2025-03-30 12:00:00 +0200
            instant | date_add: hours: 24 ~ 2025-03-30 13:00:00 +0200
            instant | date_add: days: 1, zone: 'UTC' ~ 2025-03-30 11:00:00 +0000
            '2025-03-29T12:00+01:00' | date_add: days: 1 ~ 2025-03-30 12:00:00 +0200
            '2025-03-29T11:00Z' | date_add: days: 1 ~ 2025-03-30 12:00:00 +0200
            new_york | date_add: days: 1 ~ 2025-03-09 12:00:00 -0400
            '2025-03-29 02:30' | date_add: days: 1 ~ 2025-03-30 03:30:00 +0200
            '2025-03-30 03:00' | date_subtract: minutes: 1 ~ 2025-03-30 01:59:00 +0100
            '2025-10-26 01:30' | date_add: hours: 1 ~ 2025-10-26 02:30:00 +0200
            '2025-10-26 01:30' | date_add: hours: 2 ~ 2025-10-26 02:30:00 +0100
            '2025-10-26 01:30' | date_add: hours: 2 | date_add: hours: 1 ~ 2025-10-26 03:30:00 +0100
            '2025-03-09 01:30' | date_add: hours: 1, zone: 'America/New_York' | local_time: 'HH:mm' ~ 03:30
            'now' | date_add: days: 1 | date: '%F %R' ~ 2025-03-11 00:30
            1741521600000 | date_add: days: 1 | date: '%F' ~ 2025-03-10
            noon | date_subtract: hours: 13 ~ 23:00:00
            month | date_add: months: 1 ~ 2026-01
            year | date_add: years: 1 ~ 2026
            nil | date_add: days: 1 ~ ``
            """)
    void movesDates(String markup, String expected) {
        assertThat(output(markup)).isEqualTo(expected);
    }

    @Test
    void hoursAreTimeThatPassesAndDaysKeepTheClockInEveryZone() {
        Random random = new Random(7);
        List<String> zones = ZoneId.getAvailableZoneIds().stream().sorted().toList();
        for (int i = 0; i < 500; i++) {
            ZoneId zone = ZoneId.of(zones.get(random.nextInt(zones.size())));
            ZonedDateTime start = LocalDate.of(2020, 1, 1)
                    .plusDays(random.nextInt(2000))
                    .atTime(15, 0)
                    .atZone(zone);
            int n = random.nextInt(800) - 400;
            String page = liquid.parse("{{ t | date_add: hours: n | date: '%s' }} "
                            + "{{ t | date_subtract: days: n | local_date: 'uuuu-MM-dd HH:mm' }}")
                    .render(
                            Map.of("t", start.toInstant(), "n", n),
                            RenderOptions.defaults().withZone(zone))
                    .text();
            assertThat(page)
                    .as("%s, %d", start, n)
                    .isEqualTo((start.toEpochSecond() + 3600L * n) + " "
                            + start.toLocalDate().minusDays(n) + " 15:00");
        }
    }

    @Test
    void aMovedDateComparesWithOthers() {
        assertThat(render(
                        "{% assign due = day | date_add: days: 30 %}{% if due > instant %}open{% endif %}",
                        Locale.ENGLISH))
                .isEqualTo("open");
    }

    @Test
    void aDateThatAParserReadsStaysADate() {
        Liquid american = liquid.toBuilder()
                .dateParser(DateParser.of(DateTimeFormatter.ofPattern("MM/dd/uuuu")))
                .build();
        assertThat(american.parse("{{ '03/09/2025' | date_add: days: 1 }}").render(null))
                .isEqualTo("2025-03-10");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            1 | money: 'euro' ~ 'euro' is no ISO 4217 currency code
            1 | money: long ~ is no ISO 4217 currency code
            'much' | money ~ much
            1 | number: 1000000 ~ from 0 to 20
            1 | number: style: long ~ decimal, percent or compact
            huge | number ~ digits
            'soon' | local_date ~ expected a date, but got
            'now' | local_date: '%Y' ~ are for the date filter
            'now' | local_date: 'lnog' ~ 'lnog' is not short, medium, long, full
            'now' | local_date: long ~ at most 200 characters
            'now' | local_date: long, time: 'short' ~ both styles must be
            noon | local_date ~ Cannot show 12:00
            'now' | local_date: zone: 'new york' ~ Did you mean 'America/New_York'?
            'now' | local_time: zone: 'Europe/Berln' ~ Did you mean 'Europe/Berlin'?
            'now' | local_time: zone: long ~ is no time zone
            'soon' | date_add: days: 1 ~ soon
            day | date_add: days: missing ~ needs a number to move by
            day | date_add: day: 1 ~ Did you mean 'days'?
            day | date_add: days: 1.5 ~ wrong argument 'days'
            day | date_add: years: 8000 ~ past the year 9999
            day | date_subtract: weeks: 2147483647 ~ past the year 9999
            day | date_add: years: 2147483647 ~ past the year 9999
            noon | date_add: days: 1 ~ only hours and minutes
            1741521600000000 | from_epoch_millis ~ microseconds
            'soon' | from_epoch_millis ~ soon
            """)
    void refusesInAShortMessage(String markup, String message) {
        assertThatThrownBy(() -> output(markup))
                .isInstanceOfSatisfying(
                        LiquidRenderException.class,
                        e -> assertThat(e.problem().message()).contains(message).hasSizeLessThan(300));
    }

    @Test
    void localeNeverChoosesTheCurrency() {
        RenderOptions japan = RenderOptions.defaults().withLocale(Locale.JAPAN);
        assertThat(liquid.parse("{{ 9.5 | money }} {{ 9.5 | money: c }}")
                        .render(Map.of("c", Currency.getInstance("GBP")), japan)
                        .text())
                .isEqualTo("€9.50 £9.50");
        Liquid without = Liquid.builder().extension(Formats.defaults()).build();
        assertThatThrownBy(() -> without.parse("{{ 9.5 | money }}").render(Map.of(), japan))
                .hasMessageContaining("money needs a currency");
    }

    @Test
    void momentsMoveIntoTheReadersZoneAndLocalValuesStay() {
        List<?> dates = List.of(
                Instant.parse("2025-03-09T20:00:00Z"),
                OffsetDateTime.parse("2025-03-09T15:00:00-05:00"),
                LocalDateTime.parse("2025-03-09T20:00:00"),
                LocalDate.parse("2025-03-09"));
        assertThat(liquid.parse("{% for d in dates %}{{ d | local_date: 'd. HH:mm' }}, {% endfor %}")
                        .render(Map.of("dates", dates), RenderOptions.defaults().withZone(ZoneId.of("Asia/Tokyo")))
                        .text())
                .isEqualTo("10. 05:00, 10. 05:00, 9. 20:00, 9. 00:00, ");
    }

    @Test
    void plainDateKeepsTheEnginesLocale() {
        assertThat(render("{{ day | date: '%B' }}", Locale.GERMAN)).isEqualTo("March");
    }
}
