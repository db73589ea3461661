package dev.liquid.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStreamReader;
import java.io.Reader;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.simple.JdbcClient;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "liquid.base-url=https://shop.example")
class ShopTest {
    static final Map<String, String> CUSTOMER = Map.of(
            "name", "O'Test & <Co>",
            "email", "test@example.com",
            "street", "1 Example Street",
            "postalCode", " 10115\0 ",
            "city", "Berlin",
            "country", "DE");

    @LocalServerPort
    int port;

    private Visitor visitor;

    @BeforeEach
    void arrive() {
        visitor = new Visitor(port);
    }

    private HttpResponse<String> add(String handle, int quantity, String... headers) throws Exception {
        visitor.page("/products/" + handle);
        return visitor.post("/products/" + handle, Map.of("quantity", Integer.toString(quantity)), headers);
    }

    @Test
    void catalogueHasPages() throws Exception {
        assertThat(visitor.page("/"))
                .contains("12 products", "Morning mug", "€24.00", "href=\"/?page=2\"")
                .doesNotContain("Bud vase");
        assertThat(visitor.page("/?page=2")).contains("Bud vase").doesNotContain("Morning mug");
        assertThat(visitor.page("/?page=2147483647")).contains("nothing on this shelf");
    }

    @Test
    void ratingsOfAPageTakeOneQuery(@Autowired JdbcClient db) throws Exception {
        db.sql("set query_statistics true").update();
        try {
            assertThat(visitor.page("/")).contains("4.7 from 3 reviews", "5.0 from one review");
            assertThat(db.sql("select sum(execution_count) from information_schema.query_statistics"
                                    + " where sql_statement like '%count(*) from review%'")
                            .query(Integer.class)
                            .single())
                    .isEqualTo(1);
        } finally {
            db.sql("set query_statistics false").update();
        }
    }

    @Test
    void searchTakesItsTextLiterally() throws Exception {
        assertThat(visitor.page("/?q=VASE")).contains("2 products", "Tall vase", "Bud vase");
        assertThat(visitor.page("/?q=e")).contains("href=\"/?q=e&amp;page=2\"");
        for (String text : List.of("%25", "_", "%5C", "x%00y", "%22%3E%3Cb%3E")) {
            assertThat(visitor.page("/?q=" + text)).contains("No products").doesNotContain("<b>");
        }
    }

    @Test
    void speaksGermanByHeaderOrByChoice() throws Exception {
        assertThat(visitor.get("/", "Accept-Language", "de-AT").body())
                .contains("lang=\"de\"", "Morgenbecher", "24,00\u00a0€");
        visitor.page("/?lang=de");
        assertThat(visitor.page("/products/jug")).contains("Wasserkrug", "In den Warenkorb");
    }

    @Test
    void everyMessageIsTranslated() throws Exception {
        assertThat(keys("/messages_de.properties")).isNotEmpty().isEqualTo(keys("/messages.properties"));
    }

    @Test
    void everyPictureStyleAndScriptIsServed() throws Exception {
        List<String> assets = Pattern.compile("\"(/[^\"]+\\.(?:svg|css|js))\"")
                .matcher(visitor.page("/") + visitor.page("/?page=2"))
                .results()
                .map(link -> link.group(1))
                .distinct()
                .toList();
        assertThat(assets).hasSizeGreaterThan(12);
        for (String asset : assets) {
            assertThat(asset).containsPattern("-[0-9a-f]{32}\\.|/2\\.0\\.8/");
            visitor.page(asset);
        }
    }

    @Test
    void cartWorksWithoutJavaScriptAndIsEachVisitorsOwn() throws Exception {
        assertThat(add("mug", 2).body()).contains("Your cart", "€48.00");
        assertThat(add("mug", Integer.MAX_VALUE).body()).contains("99 × Morning mug");
        assertThat(new Visitor(port).page("/cart")).contains("Your cart is empty.");
        assertThat(visitor.post("/cart", Map.of("handle", "mug", "quantity", "0"))
                        .body())
                .contains("Your cart is empty.");
    }

    @Test
    void htmxGetsOnlyTheBlocks() throws Exception {
        assertThat(add("mug", 2, "HX-Request", "true").body())
                .contains("2 in your cart.", "class=\"badge\">2<")
                .doesNotContain("<h1");
        assertThat(visitor.post("/cart", Map.of("handle", "mug", "quantity", "3"), "HX-Request", "true")
                        .body())
                .contains("€72.00", "class=\"badge\">3<", "_csrf")
                .doesNotContain("<h1");
    }

    @Test
    void checkoutKeepsTheInputAndNamesEachMistake() throws Exception {
        add("mug", 1);
        Map<String, String> wrong = new HashMap<>(CUSTOMER);
        wrong.putAll(Map.of("email", "nowhere", "postalCode", "x", "city", "", "street", "s".repeat(101)));
        assertThat(visitor.post("/checkout", wrong).body())
                .contains("value=\"O&#39;Test &amp; &lt;Co&gt;\"", "value=\"DE\" selected")
                .contains("aria-describedby=\"email-errors\"", "<span id=\"email-errors\"")
                .contains(
                        "That doesn&#39;t look like an e-mail address.",
                        "Use four or five digits.",
                        "Please fill this in.")
                .contains("That&#39;s more than 100 characters.");
    }

    @Test
    void orderIsPlacedOnceAndShowsItsMail() throws Exception {
        add("mug", 2);
        add("bowl", 1);
        HttpResponse<String> confirmation = visitor.post("/checkout", CUSTOMER);
        String path = confirmation.uri().getPath();
        assertThat(new Visitor(port).page(path))
                .contains("<h1>Thank you, O&#39;Test &amp; &lt;Co&gt;!</h1>", "€77.50", "from Little Kiln</dd>")
                .as("the HTML mail, escaped for its frame")
                .contains("O&amp;#39;Test &amp;amp; &amp;lt;Co&amp;gt;", "href=&quot;https://shop.example" + path)
                .as("the text mail")
                .contains("<pre>Thank you, O&#39;Test &amp; &lt;Co&gt;!", "\nhttps://shop.example" + path);
        assertThat(visitor.post("/checkout", CUSTOMER).body()).contains("Your cart is empty.");
    }

    @Test
    void postWithoutATokenIsRefused() throws Exception {
        HttpResponse<String> response = visitor.post("/checkout", CUSTOMER);
        assertThat(response.statusCode()).isEqualTo(403);
        assertThat(response.body()).contains("That form has expired");
    }

    @Test
    void hasItsOwnErrorPages() throws Exception {
        for (String path : List.of("/administration", "/products/nothing", "/orders/" + UUID.randomUUID())) {
            HttpResponse<String> response = visitor.get(path);
            assertThat(response.statusCode()).isEqualTo(404);
            assertThat(response.body())
                    .contains("find that page", "href=\"" + path + "?lang=de\"")
                    .doesNotContain("inert");
        }
        assertThat(visitor.get("/?page=x").body()).contains("read that request");
    }

    private static Set<String> keys(String resource) throws Exception {
        try (Reader reader =
                new InputStreamReader(ShopTest.class.getResourceAsStream(resource), StandardCharsets.UTF_8)) {
            Properties messages = new Properties();
            messages.load(reader);
            return messages.stringPropertyNames();
        }
    }
}
