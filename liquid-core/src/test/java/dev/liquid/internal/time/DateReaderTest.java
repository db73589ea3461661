package dev.liquid.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateReaderTest {
    private static final Instant NOW = Instant.parse("2024-06-10T08:01:58Z");

    private static String read(String text, String zone, String pattern) {
        DateReading reading = DateReader.read(text, Clock.fixed(NOW, ZoneId.of(zone)));
        return reading == null
                ? "no date"
                : String.valueOf(Strftime.compile(pattern).format(reading.time(), Locale.US, 100));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
          Today                         | 2024-06-10 08:01:58.000 +0000
          86401                         | 1970-01-02 00:00:01.000 +0000
          2021-04-09T10:11:12.5+05:30   | 2021-04-09 10:11:12.500 +0530
          Fri, 9 Apr 2021 10:11:12 EST  | 2021-04-09 10:11:12.000 -0500
          April 9th, 2021 at 12:05 a.m. | 2021-04-09 00:05:00.000 +0000
          09/04/2021 3pm                | 2021-04-09 15:00:00.000 +0000
          9.4.2021                      | 2021-04-09 00:00:00.000 +0000
          09-Apr-69                     | 1969-04-09 00:00:00.000 +0000
          Apr '68                       | 2068-04-01 00:00:00.000 +0000
          April 2021                    | 2021-04-01 00:00:00.000 +0000
          20210409T101112Z              | 2021-04-09 10:11:12.000 +0000
          2021-099                      | 2021-04-09 00:00:00.000 +0000
          H31.04.09                     | 2019-04-09 00:00:00.000 +0000
          17:45                         | 2024-06-10 17:45:00.000 +0000
          2021-02-30                    | 2021-03-02 00:00:00.000 +0000
          2021-12-31 24:00              | 2022-01-01 00:00:00.000 +0000
          """)
    void readsAsRuby(String text, String expected) {
        assertThat(read(text, "UTC", "%F %T.%L %z")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "UTC, Z, 12 -0000 UTC",
        "UTC, GMT, 12 +0000 UTC",
        "UTC, +02:00, 12 +0200",
        "Europe/Berlin, UTC, 12 -0000 UTC",
        "Europe/Berlin, +00:00, 12 +0000",
        "Europe/Berlin, +02:00, 12 +0200 CEST",
        "Europe/Berlin, CET, 12 +0100",
        "Europe/Berlin, JST, 12 +0200 CEST"
    })
    void keepsTheZoneOfTheText(String local, String zone, String expected) {
        assertThat(read("2021-07-01 12:00 " + zone, local, "%H %-z %Z").strip()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "soon",
                "Friday",
                "2021-13-01",
                "12/31/2021",
                "2021-01-01 24:01",
                "2021-01-01 10:00 +19:00",
                "99999999999999999999",
                "99999999999-01-01"
            })
    void givesNullForWhatIsNoTime(String text) {
        assertThat(read(text, "UTC", "%F")).isEqualTo("no date");
    }

    @Test
    void readsAtMost128Bytes() {
        assertThat(read("2021-04-09" + " ".repeat(118), "UTC", "%F")).isEqualTo("2021-04-09");
        assertThat(read("2021-04-09" + " ".repeat(117) + "é", "UTC", "%F")).isEqualTo("no date");
    }

    @Test
    void theFastPathAgreesWithTheHeuristics() {
        String[] zones = {"", "Z", " UTC", "-00:00", "+0530", " -08:00"};
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            String text = String.format(
                    Locale.ROOT,
                    "%04d-%02d-%02dT%02d:%02d:%02d.%d%s",
                    random.nextInt(3000),
                    random.nextInt(14),
                    random.nextInt(33),
                    random.nextInt(26),
                    random.nextInt(62),
                    random.nextInt(62),
                    random.nextInt(99_999),
                    zones[random.nextInt(zones.length)]);
            assertThat(IsoScanner.scan(text))
                    .usingRecursiveComparison()
                    .isEqualTo(DateHeuristics.scan(text.toLowerCase(Locale.ROOT)));
        }
    }
}
