package dev.liquid.escaping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.Liquid;
import dev.liquid.options.Escaping;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code escape_once} keeps the references in data, and a script gets them decoded. */
class EscapedJsonTest {
    private static final Liquid LIQUID =
            Liquid.builder().escaping(Escaping.HTML).build();

    private static Document page(String value) {
        String list = "[{{ v | json | escape_once }}, {{ 'zq(1)' | json }}]";
        return Jsoup.parse(
                LIQUID.parse("<a onclick=\"" + list + "\" data-v=\"" + list + "\"></a><script>" + list + "</script>")
                        .render(Map.of("v", value)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"&quot;+zq(1)+&quot;", "&#34;+zq(1)+&#34;", "&#92;", "&#10;zq(1)"})
    void aReferenceInDataStaysInItsString(String value) throws IOException {
        Document page = page(value);
        for (String json : List.of(
                page.select("a").attr("onclick"),
                page.select("a").attr("data-v"),
                page.selectFirst("script").data())) {
            assertThat(new ObjectMapper().readValue(json, String[].class)).containsExactly(value, "zq(1)");
        }
    }

    @Test
    void theTemplateSeesWhatEscapeOnceGives() {
        assertThat(LIQUID.parse("{{ v | json | escape_once | size }}").render(Map.of("v", "&quot;")))
                .isEqualTo("18");
    }

    @Test
    void otherReferencesLeaveItJson() {
        assertThat(page("a &lt; \"b\"").select("a").attr("onclick")).isEqualTo("[\"a \\u003C \\\"b\\\"\", \"zq(1)\"]");
    }
}
