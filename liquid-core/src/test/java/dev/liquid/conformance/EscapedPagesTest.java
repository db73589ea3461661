package dev.liquid.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.extensions.SafeHtml;
import dev.liquid.options.Escaping;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class EscapedPagesTest {
    private static final Pattern CSS_ESCAPE = Pattern.compile("\\\\([0-9a-f]{2}) ");

    @Test
    void ordinaryPagesGiveTheSameDocumentOnceTheirHtmlValuesAreMarked() throws IOException {
        for (Case page : CaseFiles.read("pages")) {
            String escaped = page.engine("strict")
                    .escaping(Escaping.HTML)
                    .build()
                    .parse(page.template())
                    .render(withHtmlMarked(page.data()));

            assertThat(Jsoup.parse(withoutCssEscapes(escaped))
                            .outerHtml()
                            .lines()
                            .toList())
                    .as(page.id())
                    .containsExactlyElementsOf(
                            Jsoup.parse(page.output()).outerHtml().lines().toList());
        }
    }

    private static String withoutCssEscapes(String html) {
        return CSS_ESCAPE.matcher(html).replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
    }

    private static Object withHtmlMarked(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> marked = new LinkedHashMap<>();
            map.forEach((key, item) -> marked.put(key, withHtmlMarked(item)));
            return marked;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(EscapedPagesTest::withHtmlMarked).toList();
        }
        return value instanceof String text && text.startsWith("<") ? SafeHtml.of(text) : value;
    }
}
