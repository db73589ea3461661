package dev.liquid.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrftimeTest {
    private static final ZonedDateTime TIME = ZonedDateTime.parse("2024-03-05T04:07:09.123-00:30");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
          %Y %C %y %m %d %e %j     | 2024 20 24 03 05  5 065
          %H %k %I %l %M %S %s     | 04  4 04  4 07 09 1709613429
          %u %w %U %W %V %G %g     | 2 2 09 10 10 2024 24
          %A %a %B %b %h %p %P     | Tuesday Tue March Mar Mar AM am
          %^a %#B %#p %^P %#P      | TUE MARCH am AM AM
          %c                       | Tue Mar  5 04:07:09 2024
          %D %F %T %R %r %v        | 03/05/24 2024-03-05 04:07:09 04:07 04:07:09 AM  5-MAR-2024
          %-d %_m %0e %5d %-5d     | 5  3 05 00005 5
          %06a %-6a %012F %-12F    | 000Tue Tue 002024-03-05   2024-03-05
          %L %N %1N %12L           | 123 123000000 1 123000000000
          %z %:z %::z %:::z        | -0030 -00:30 -00:30:00 -00:30
          %8z %_8z %_-8z           | -0000030     -030 -0000030
          %EY %Od %Ed %Oa          | 2024 05 %Ed %Oa
          %Q %5-d %::::z %:%Y %%   | %Q %5-d %::::z %:2024 %
          %999999999999Y           | %999999999999Y
          """)
    void printsAsRuby(String pattern, String expected) {
        assertThat(Strftime.compile(pattern).format(TIME, Locale.US, 100)).isEqualTo(expected);
    }

    @Test
    void signsYearsBeforeZero() {
        assertThat(Strftime.compile("%Y %_Y %C %y").format(TIME.withYear(-45), Locale.US, 100))
                .isEqualTo("-0045   -45 -1 55");
    }

    @ParameterizedTest
    @CsvSource({"Z,UTC", "UTC,UTC", "+02:00,''", "Europe/Berlin,CET", "GMT+03:00,+03"})
    void namesZones(String zone, String expected) {
        ZonedDateTime time = TIME.withZoneSameInstant(ZoneId.of(zone));
        assertThat(Strftime.compile("%Z").format(time, Locale.US, 100)).isEqualTo(expected);
    }

    @Test
    void takesNamesFromTheLocale() {
        assertThat(Strftime.compile("%A %^B").format(TIME, Locale.GERMANY, 100)).isEqualTo("Dienstag MÄRZ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Y", "N", "z", "a", "c", "%"})
    void refusesHugeWidths(String conversion) {
        assertThat(Strftime.compile("%2147483647" + conversion).format(TIME, Locale.US, 100))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "%F", "%Y!", "%9d%9d", "%:z", "%B", "%N"})
    void theLimitIsExact(String pattern) {
        Strftime format = Strftime.compile(pattern);
        String whole = String.valueOf(format.format(TIME, Locale.US, Integer.MAX_VALUE));
        assertThat(format.format(TIME, Locale.US, whole.length())).isEqualTo(whole);
        assertThat(format.format(TIME, Locale.US, whole.length() - 1)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"%", "%Y %-", "%10"})
    void rejectsAnUnfinishedDirective(String pattern) {
        assertThatIllegalArgumentException().isThrownBy(() -> Strftime.compile(pattern));
    }
}
