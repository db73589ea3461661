package dev.liquid.escaping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.options.Escaping;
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
        String call = "f({{ v | json | escape_once }}, {{ 'zq(1)' | json }})";
        return Jsoup.parse(LIQUID.parse("<a onclick=\"" + call + "\"></a><script>" + call + "</script>")
                .render(Map.of("v", value)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"&quot;+zq(1)+&quot;", "&#34;+zq(1)+&#34;", "&#92;", "&#10;zq(1)"})
    void aReferenceInDataDoesNotEndItsString(String value) {
        Document page = page(value);
        assertThat(HostilePages.withoutLiterals(page.select("a").attr("onclick")))
                .doesNotContain("zq(1)");
        assertThat(HostilePages.withoutLiterals(page.selectFirst("script").data()))
                .doesNotContain("zq(1)");
    }

    @Test
    void otherReferencesLeaveItJson() {
        assertThat(page("a &lt; \"b\"").select("a").attr("onclick")).isEqualTo("f(\"a \\u003C \\\"b\\\"\", \"zq(1)\")");
    }
}
