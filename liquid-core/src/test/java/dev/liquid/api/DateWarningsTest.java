package dev.liquid.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.errors.Problem;
import dev.liquid.extensions.DateParser;
import dev.liquid.extensions.Tag;
import dev.liquid.formats.Formats;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateWarningsTest {
    private final Liquid liquid = Liquid.builder()
            .clock(Clock.fixed(Instant.parse("2025-06-01T12:00:00Z"), ZoneOffset.UTC))
            .extension(Formats.defaults())
            .loader(TemplateLoader.of(Map.of("row", "{{ d | date: '%F' }}")))
            .tag(Tag.simple("due", markup -> context -> context.convert(context.variable("d"), LocalDate.class)))
            .build();

    private RenderResult render(String source, Object date) {
        return liquid.parse(source, "page")
                .render(Map.of("d", date), RenderOptions.defaults().withOnError(OnError.SKIP));
    }

    private static List<String> places(RenderResult result) {
        return result.warnings().stream()
                .map(warning -> warning.position().toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/09/2025             | 2025-09-03 | 3 September 2025 | 9 March 2025
            3-9-2025               | 2025-09-03 | 3 September 2025 | 9 March 2025
            03.09.2025             | 2025-09-03 | 3 September 2025 | 9 March 2025
            03/09/2025 14:30 +0900 | 2025-09-03 | 3 September 2025 | 9 March 2025
            03/09/25               | 2003-09-25 | 25 September 2003 | 9 March 2025
            28.02.25               | 2028-02-25 | 25 February 2028 | 28 February 2025
            03/09                  | 2025-03-09 | 9 March 2025 | 3 September 2025
            """)
    void aDateThatCouldBeAnotherIsReadAsShopifyDoesAndListed(String text, String printed, String read, String other) {
        RenderResult result = render("{{ d | date: '%F' }}", text);

        assertThat(result.text()).isEqualTo(printed);
        assertThat(result.warnings())
                .extracting(Problem::message)
                .containsExactly("'" + text + "' is read as " + read + ", but could also mean " + other
                        + ". Put the year first, as in " + printed + ".");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "13/09/2025",
                "03/03/2025",
                "2025-03-09",
                "2025/03/09",
                "2025-3-9",
                "3 Sep 2025",
                "03/2025",
                "03/13",
                "now",
                "1741521600",
                "soon",
                "01/02/99999999999"
            })
    void aDateWithOneMeaningIsNot(String text) {
        assertThat(render("{{ d | date: '%F' }}", text).warnings()).isEmpty();
    }

    @Test
    void eachPlaceIsListedOnce() {
        String source = "{% for i in (1..500) %}{{ d | strip | date: '%F' | upcase }}\n"
                + "{% render 'row', d: d %}{{ d | local_date }}\n{% due %}{% endfor %}";

        assertThat(places(render(source, "03/09/2025")))
                .containsExactly("page:1:39", "row:1:8", "page:2:32", "page:3:1");
    }

    @Test
    void aFilterThatThenFailsKeepsItsWarning() {
        assertThat(places(render("{{ d | date_add: years: 9000 }}\n{{ d | upcase }}", "03/09/2025")))
                .containsExactly("page:1:8");
    }

    @Test
    void theListIsBounded() {
        assertThat(render("{{ d | date: '%F' }}".repeat(300), "03/09/2025").warnings())
                .hasSize(100);
    }

    @Test
    void aDateParserSettlesTheOrder() {
        RenderResult result = liquid.toBuilder()
                .dateParser(DateParser.of(DateTimeFormatter.ofPattern("MM/dd/uuuu")))
                .build()
                .parse("{{ '03/09/2025' | date: '%F' }}")
                .render(null, RenderOptions.defaults());

        assertThat(result.text()).isEqualTo("2025-03-09");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void millisecondsThatDateTakesForSecondsAreListed() {
        RenderResult result = render("{{ d | date: '%Y' }} {{ d | local_date: 'y' }}", 1_741_521_600_000L);

        assertThat(result.text()).isEqualTo("57156 2025");
        assertThat(result.warnings()).singleElement().asString().contains("page:1:8", "divided_by: 1000");
    }
}
