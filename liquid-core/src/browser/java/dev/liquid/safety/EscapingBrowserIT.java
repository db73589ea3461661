package dev.liquid.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.liquid.Liquid;
import dev.liquid.options.Escaping;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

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
            "\"; color: red } * { display: none",
            "javascript:top.ran()",
            " JaVa\tScRiPt:top.ran()");

    /** Clicks everything without leaving the page, except to run the address of a link that is a script. */
    private static final String VISIT = """
            const [read, done] = arguments;
            for (const frame of document.querySelectorAll('iframe')) {
              frame.contentWindow.addEventListener('click', event => {
                const link = event.target.closest('a');
                if (link && link.protocol !== 'javascript:') event.preventDefault();
              });
              for (const element of frame.contentDocument.querySelectorAll('p, a')) element.click();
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

    private static final List<String> PAGES = new CopyOnWriteArrayList<>();
    private static HttpServer server;
    private static ChromeDriver browser;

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
                new Place("<iframe id=x srcdoc=\"<p>{{ v }}\"></iframe>", "x.contentDocument.body.textContent"));
    }

    /** Where text is replaced or cannot be read back, with what the script must give for every text. */
    static Stream<Place> guardedPlaces() {
        return Stream.of(
                new Place("<a id=x href=\"{{ v }}\">a</a>", "x.protocol !== 'javascript:'"),
                new Place("<a href={{ v }} id=x>a</a>", "x.protocol !== 'javascript:'"),
                new Place("<!-- {{ v }} --><p id=x>", "document.body.children.length === 1 && x !== null"));
    }

    static Stream<Place> allPlaces() {
        return Stream.concat(places(), guardedPlaces());
    }

    @BeforeAll
    static void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            byte[] body = (path.matches("/\\d+") ? PAGES.get(Integer.parseInt(path.substring(1))) : "none")
                    .getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    @AfterAll
    static void stop() {
        server.stop(0);
        if (browser != null) {
            browser.quit();
        }
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("'" + program + "' is not on the PATH"))
                .toFile();
    }

    private static String serve(String html) {
        PAGES.add("<!doctype html>" + html);
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + (PAGES.size() - 1);
    }

    private static Map<?, ?> visit(Place place, Escaping escaping) {
        var template = Liquid.builder().escaping(escaping).build().parse(place.template);
        StringBuilder frames = new StringBuilder("<script>var runs = 0; function ran() { runs++; }</script>");
        TEXTS.forEach(
                text -> frames.append("<iframe src=\"" + serve(template.render(Map.of("v", text))) + "\"></iframe>"));
        browser.get(serve(frames.toString()));
        return (Map<?, ?>) browser.executeAsyncScript(VISIT, place.read);
    }

    @ParameterizedTest
    @MethodSource("places")
    void textComesBackUnchangedAndRunsNoScript(Place place) {
        assertThat(visit(place, Escaping.HTML)).isEqualTo(Map.of("runs", 0L, "texts", TEXTS));
    }

    @ParameterizedTest
    @MethodSource("guardedPlaces")
    void textStaysInItsPlaceAndRunsNoScript(Place place) {
        assertThat(visit(place, Escaping.HTML))
                .isEqualTo(Map.of("runs", 0L, "texts", Collections.nCopies(TEXTS.size(), true)));
    }

    @ParameterizedTest
    @MethodSource("allPlaces")
    void withoutEscapingTheSameTextsDoRunAScript(Place place) {
        assertThat((Long) visit(place, Escaping.NONE).get("runs")).isPositive();
    }
}
