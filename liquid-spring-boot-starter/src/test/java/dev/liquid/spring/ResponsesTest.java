package dev.liquid.spring;

import static dev.liquid.spring.RunningApp.typeOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way from a view to a response, over real HTTP. */
class ResponsesTest {
    private static final String HELLO = "<p>Grüße, &lt;A&amp;&quot;B&quot;&gt;</p>";
    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                RunningApp.builder(Site.class),
                "liquid.prefix=classpath:/site/",
                "server.error.include-message=always",
                "spring.web.error.include-message=always");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static HttpResponse<String> view(String name) {
        return app.get("/view?name=" + URLEncoder.encode(name, UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hello", "/hello", "hello.liquid", "forward:/typed?type=text/html"})
    void sendsAnEscapedPageWithItsLength(String name) {
        HttpResponse<String> response = view(name);
        assertThat(response.body()).isEqualTo(HELLO);
        assertThat(typeOf(response)).isEqualTo("text/html;charset=UTF-8");
        assertThat(response.headers().firstValueAsLong("Content-Length")).hasValue(HELLO.getBytes(UTF_8).length);
    }

    @Test
    void aPageBeyondTheServersBufferHasItsLengthToo() {
        HttpResponse<String> response = view("long");
        assertThat(response.body()).hasSizeGreaterThan(70_000).endsWith("<p>row 5000</p>\n1");
        assertThat(response.headers().firstValueAsLong("Content-Length"))
                .hasValue(response.body().length());
    }

    @Test
    void anEmptyPageHasItsType() {
        HttpResponse<String> response = view("empty");
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.body()).isEmpty();
        assertThat(typeOf(response)).isEqualTo("text/html;charset=UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            feed.xml        | application/xml  | <feed>&lt;A&amp;&quot;B&quot;&gt;</feed>
            feed.xml.liquid | application/xml  | <feed>&lt;A&amp;&quot;B&quot;&gt;</feed>
            data.json       | application/json | \\"B\\"
            export.csv      | text/csv         | name,"<A&""B"">"
            mail.txt        | text/plain       | Dear <A&"B">
            product.list    | text/html        | <p>&lt;A&amp;&quot;B&quot;&gt;</p>
            """)
    void theNameGivesTypeAndEscaping(String name, String type, String body) {
        HttpResponse<String> response = view(name);
        assertThat(typeOf(response)).isEqualTo(type + ";charset=UTF-8");
        assertThat(response.body()).contains(body);
    }

    @Test
    void theAcceptHeaderDoesNotChangeTheType() {
        assertThat(typeOf(app.get("/view?name=mail.txt", "Accept", "text/html")))
                .startsWith("text/plain");
        assertThat(typeOf(app.get("/view?name=hello", "Accept", "application/json")))
                .startsWith("text/html");
    }

    @Test
    void theControllersTypeWins() {
        assertThat(typeOf(app.get("/typed?type=text/calendar"))).isEqualTo("text/calendar;charset=UTF-8");
        assertThat(typeOf(app.get("/produced"))).isEqualTo("application/rss+xml;charset=UTF-8");
        assertThat(typeOf(app.get("/produced", "Accept", "application/atom+xml")))
                .isEqualTo("application/atom+xml;charset=UTF-8");
    }

    @Test
    void theControllersCharsetWins() {
        HttpResponse<byte[]> response =
                app.send("/typed?type=text/html%3Bcharset=ISO-8859-1", HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.body()).isEqualTo(HELLO.getBytes(ISO_8859_1));
    }

    @Test
    void redirects() {
        HttpResponse<String> response = view("redirect:/elsewhere?a=b::c");
        assertThat(response.statusCode()).isEqualTo(302);
        assertThat(response.headers().firstValue("Location").orElseThrow()).contains("/elsewhere?a=b::c&");
    }

    @Test
    void servesTheWelcomePage() {
        assertThat(app.get("/").body()).isEqualTo("Welcome");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/nowhere", "/gone"})
    void servesTheNotFoundPage(String path) {
        HttpResponse<String> response = app.get(path);
        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).isEqualTo("Nothing at " + path);
        assertThat(typeOf(response)).isEqualTo("text/html;charset=UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/view?name=long&by=0", "/typed?type=text/csv&by=0"})
    void aLateFailureGivesTheErrorPageWithThePlaceAndNoSource(String path) {
        HttpResponse<String> response = app.get(path);
        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body())
                .startsWith("Sorry: 500")
                .contains("parts/divide:2:")
                .doesNotContain("row 1", "secret_source");
    }

    @Test
    void aMissingTemplateIsNamed() {
        HttpResponse<String> response = view("helo");
        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).contains("there is no template &#39;helo&#39;");
    }

    @Test
    void aMissingBlockIsAnError() {
        assertThat(view("cart :: nothing").statusCode()).isEqualTo(500);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../outside",
                "parts/../../outside",
                "..\\outside",
                "%2e%2e/outside",
                "//outside",
                "./hello",
                "hello\0"
            })
    void refusesNamesThatAreNoPlainPath(String name) {
        HttpResponse<String> response = view(name);
        assertThat(response.statusCode()).isGreaterThanOrEqualTo(400);
        assertThat(response.body()).doesNotContain("outside the folder", "Grüße");
    }

    @Test
    void showsPathVariablesAndHidesSpringsEntries() {
        assertThat(app.get("/model/7/x").body()).isEqualTo("7|from the model|||x");
    }

    @Test
    void requestScopedDropsBelongToTheirRequest() {
        assertThat(app.get("/view?name=visitor&who=Ann").body()).isEqualTo("Ann /view");
        assertThat(app.get("/view?name=visitor&who=Bo").body()).isEqualTo("Bo /view");
    }

    @Test
    void rendersALayoutOrOneBlock() {
        assertThat(view("cart").body()).isEqualTo("<main><b>12 €</b><i>1\n2</i></main>");
        assertThat(view("cart :: totals").body()).isEqualTo("<b>12 €</b>");
        assertThat(view("/cart::totals").body()).isEqualTo("<b>12 €</b>");
    }

    @Test
    void rendersSeveralFragments() {
        HttpResponse<String> response = app.get("/fragments?first=cart::totals&second=hello");
        assertThat(response.body()).isEqualTo("<b>12 €</b>" + HELLO);
        assertThat(typeOf(response)).isEqualTo("text/html;charset=UTF-8");
    }

    @Test
    void rendersEventsInUtf8() {
        HttpResponse<String> response = app.get("/events", "Accept", "text/event-stream");
        assertThat(typeOf(response)).startsWith("text/event-stream");
        // Spring 7 writes the optional space.
        assertThat(response.body().replace("data: ", "data:"))
                .isEqualTo("event:e\ndata:<b>12 €</b>\n\nevent:e\ndata:<i>1\ndata:2</i>\n\nevent:e\ndata:" + HELLO
                        + "\n\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rendersInsideAnInclude(boolean bytes) {
        assertThat(app.get("/include?bytes=" + bytes).body()).isEqualTo("[" + HELLO + "]");
    }

    @Test
    void usesTheWriterIfTheControllerHasTakenIt() {
        assertThat(app.get("/writer-taken").body()).isEqualTo("before " + HELLO);
    }
}
