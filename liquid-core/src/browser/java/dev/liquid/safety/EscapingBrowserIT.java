package dev.liquid.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.options.Escaping;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Chromium reads awkward text back from every place. Each text is in a frame of its own, and tries to call ran(). */
class EscapingBrowserIT {
    private static final List<String> TEXTS = List.of(
            "",
            "plain é € 😀 \u2028\u2029 a\tb\nc",
            "&amp; &lt; &#39 &colon; %41 + \\u0041 \\",
            "<script>top.ran()</script><img src=/ onerror=top.ran()>",
            "\"><svg onload=top.ran()>",
            "'><svg onload=top.ran()>",
            "\" onclick=\"top.ran()",
            "' onclick='top.ran()",
            "x onclick=top.ran() y",
            "</title></textarea></style></script>--><svg onload=top.ran()>",
            "<!--<script>",
            "');top.ran();//",
            "\");top.ran();//",
            "\\');top.ran();//",
            "${top.ran()}`",
            "*/top.ran()/*",
            "'+top.ran()+'",
            "{{ top.ran() }} {",
            "\"+top.ran()+\"",
            "js:{a: top.ran()}",
            "click[top.ran()]",
            "/example.com",
            "\"; color: red } * { display: none",
            "javascript:top.ran()",
            " JaVa\tScRiPt:top.ran()");

    /** Clicks everything without leaving the page, except to run the address of a link that is a script. */
    private static final String VISIT = """
            const [read, done] = arguments;
            for (const frame of document.querySelectorAll('iframe')) {
              frame.contentWindow.addEventListener('click', event => {
                const link = event.target.closest('a');
                if (link && !/^javascript:/i.test(link.protocol ?? link.href.baseVal)) event.preventDefault();
              });
              for (const element of frame.contentDocument.querySelectorAll('p, a')) {
                element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
              }
            }
            setTimeout(() => done({
              runs,
              texts: [...document.querySelectorAll('iframe')].map(frame => {
                try {
                  return frame.contentWindow.eval(`(x => ${read})(document.getElementById('x'))`);
                } catch (failure) {
                  return String(failure);
                }
              })
            }), 200);""";

    /** Chromium gives a string back in its own spelling, which this decodes. */
    private static final String CSS_STRING = "getComputedStyle(x).content.slice(1, -1).replace("
            + "/\\\\([0-9a-f]+) ?|\\\\(.)/g, (all, hex, c) => c ?? String.fromCodePoint(parseInt(hex, 16)))";

    private static final String ALPINE = "<script defer src=/webjars/alpinejs/3.14.9/dist/cdn.min.js></script>";
    private static final String VUE =
            "<script src=/webjars/vue/3.5.13/dist/vue.global.prod.js></script><script>addEventListener('DOMContentLoaded', () => Vue.createApp({ data: () => ({ top: { ran: top.ran }, got: null }) }).mount(document.body))</script>";
    private static final String HTMX =
            "<script src=/webjars/htmx.org/2.0.8/dist/htmx.min.js></script><script>addEventListener('htmx:configRequest', event => { sent = event.detail; event.preventDefault(); })</script>";

    private static final String SVG = "<svg xmlns=\"http://www.w3.org/2000/svg\">";

    private static Chromium browser;

    /** {@code read} is the script that gets the text back, given the element x. */
    record Place(String template, String read) {}

    /** Where text comes back as it was. */
    static Stream<Place> places() {
        return Stream.of(
                new Place("<p id=x>{{ v }}</p>", "x.textContent"),
                new Place("<title id=x>{{ v }}</title>", "x.textContent"),
                new Place("<textarea id=x>{{ v }}</textarea>", "x.value"),
                new Place("<p id=x title=\"{{ v }}\">", "x.title"),
                new Place("<p id=x title='{{ v }}'>", "x.title"),
                new Place("<p title={{ v }} id=x>", "x.title"),
                new Place("{% capture c %}{{ v }}{% endcapture %}<p id=x title=\"{{ c }}\">{{ c }}", "x.title"),
                new Place("<a id=x href=\"/?q={{ v }}\">a</a>", "new URL(x.href).searchParams.get('q')"),
                new Place("<script>got = ('{{ v }}');</script>", "got"),
                new Place("<script>got = (\"{{ v }}\"); /* {{ v }} */</script>", "got"),
                new Place("<script>got = `{{ v }}`;</script>", "got"),
                new Place("<script>got = {{ v | json }};</script>", "got"),
                new Place("<script id=x type=application/json>{{ v | json }}</script>", "JSON.parse(x.text)"),
                new Place("<p onclick=\"got = ('{{ v }}')\">", "got"),
                new Place("<p onclick='got = {{ v | json }}'>", "got"),
                new Place("<style>#x { content: \"{{ v }}\" }</style><p id=x>", CSS_STRING),
                new Place("<p id=x style=\"content: '{{ v }}'\">", CSS_STRING),
                new Place("{% capture a %}id=x title=\"{{ v }}\"{% endcapture %}<p {{ a }}>", "x.title"),
                new Place("{% assign s = \"got = ('\" | append: v | append: \"');\" %}<script>{{ s }}</script>", "got"),
                new Place(
                        "{{ '<a id=x href=\"/?q=V\">a</a>' | replace: 'V', 'W' | split: 'W' | join: v }}",
                        "new URL(x.href).searchParams.get('q')"),
                new Place(ALPINE + "<p id=x x-data x-text=\"'{{ v }}'\">", "x.textContent"),
                new Place(
                        ALPINE + "<p id=x x-data :title=\"'{{ v }}'\" x-show=\"'{{ v }}'\" :class=\"'{{ v }}'\">",
                        "x.title"),
                new Place(VUE + "<p id=x v-if=\"'{{ v }}' !== null\" :title=\"'{{ v }}'\">", "x.title"),
                new Place(VUE + "<pre id=x>[{{ v }}]</pre>", "x.textContent.slice(1, -1)"),
                new Place(HTMX + "<p id=x hx-get=/ hx-vals='js:{a: \"{{ v }}\"}'>", "sent.parameters.a"),
                new Place(HTMX + "<p id=x hx-get=/ hx-headers='js:{\"a\": {{ v | json }} }'>", "sent.headers.a"),
                new Place(SVG + "<script>got = ('{{ v }}');</script></svg>", "got"),
                new Place("<iframe id=x srcdoc=\"<p>{{ v }}\"></iframe>", "x.contentDocument.body.textContent"));
    }

    /** Where text is replaced or cannot be read back, with what the script must give for every text. */
    static Stream<Place> guardedPlaces() {
        return Stream.of(
                new Place("<a id=x href=\"{{ v }}\">a</a>", "x.protocol !== 'javascript:'"),
                new Place("<a href={{ v }} id=x>a</a>", "x.protocol !== 'javascript:'"),
                new Place(HTMX + "<p id=x hx-get=/ hx-vals=\"{{ v }}\" hx-trigger=\"{{ v }}\">", "x !== null"),
                new Place(
                        SVG + "<a id=\"x\" href=\"{{ v }}\"><text>a</text></a></svg>",
                        "!/^\\s*j/i.test(x.href.baseVal)"),
                new Place("<a id=x href=\"/{{ v }}/app.js\">a</a>", "x.host === location.host"),
                new Place(
                        "<meta id=x http-equiv=refresh content=\"99;url={{ v }}\">",
                        "!/^99;url=\\s*j/i.test(x.content)"),
                new Place(
                        "<style>#x { color: {{ v }} }</style><p id=x>",
                        "document.styleSheets[0].cssRules.length === 1 && document.styleSheets[0].cssRules[0].style.length <= 1"),
                new Place(
                        "<!--[if mso]><p title={{ v }}>{{ v }}<![endif]--><p id=x>",
                        "document.body.children.length === 1"),
                new Place("<!-- {{ v }} --><p id=x>", "document.body.children.length === 1 && x !== null"));
    }

    static Stream<Place> allPlaces() {
        return Stream.concat(places(), guardedPlaces());
    }

    @BeforeAll
    static void start() throws IOException {
        browser = new Chromium();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Map<?, ?> visit(Place place, Escaping escaping) {
        boolean svg = place.template.startsWith("<svg");
        var template = Liquid.builder().escaping(escaping).build().parse(place.template, svg ? "page.svg" : "page");
        StringBuilder frames =
                new StringBuilder("<!doctype html><script>var runs = 0; function ran() { runs++; }</script>");
        for (String text : TEXTS) {
            String page = template.render(Map.of("v", text));
            frames.append("<iframe src=\""
                    + (svg
                            ? browser.serve("image/svg+xml", page)
                            : browser.serve("text/html", "<!doctype html>" + page))
                    + "\"></iframe>");
        }
        browser.driver.get(browser.serve("text/html", frames.toString()));
        return (Map<?, ?>) browser.driver.executeAsyncScript(VISIT, place.read);
    }

    @ParameterizedTest
    @MethodSource("places")
    void textComesBackUnchangedAndRunsNoScript(Place place) {
        assertThat(visit(place, Escaping.AUTO)).isEqualTo(Map.of("runs", 0L, "texts", TEXTS));
    }

    @ParameterizedTest
    @MethodSource("guardedPlaces")
    void textStaysInItsPlaceAndRunsNoScript(Place place) {
        assertThat(visit(place, Escaping.AUTO))
                .isEqualTo(Map.of("runs", 0L, "texts", Collections.nCopies(TEXTS.size(), true)));
    }

    @Test
    void validCssArrivesWhole() {
        var template = Liquid.builder()
                .escaping(Escaping.HTML)
                .build()
                .parse("<p id=x style=\"color:{{ c }};aspect-ratio:{{ r }};font-family:{{ f }};margin-left:{{ m }}\">");
        browser.driver.get(browser.serve(
                "text/html",
                template.render(Map.of(
                        "c",
                        "rgb(200, 0, 0)",
                        "r",
                        "4 / 5",
                        "f",
                        "\"Open Sans\", serif",
                        "m",
                        "calc(2px * var(--gap, 3))"))));

        assertThat(browser.driver.executeScript(
                        "const s = getComputedStyle(x); return [s.color, s.aspectRatio, s.fontFamily, s.marginLeft]"))
                .isEqualTo(List.of("rgb(200, 0, 0)", "4 / 5", "\"Open Sans\", serif", "6px"));
    }

    @ParameterizedTest
    @MethodSource("allPlaces")
    void withoutEscapingTheSameTextsDoRunAScript(Place place) {
        assertThat((Long) visit(place, Escaping.NONE).get("runs")).isPositive();
    }
}
