package dev.liquid.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeStore;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.security.autoconfigure.SecurityProperties;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "liquid.base-url=https://shop.example")
class ThemeEditorTest {
    private static final String ENDLESS = "{% for i in (1..999999999) %}{% endfor %}";

    @Autowired
    Theme theme;

    @Autowired
    SecurityProperties security;

    @LocalServerPort
    int port;

    private Visitor owner;
    private Visitor visitor;

    @BeforeEach
    void signIn() throws Exception {
        visitor = new Visitor(port);
        owner = Visitor.owner(port, security);
    }

    @AfterEach
    void restore(@Autowired ThemeStore store, @Autowired ThemeSetup setup) {
        store.delete(Theme.TENANT);
        setup.afterSingletonsInstantiated();
    }

    private static HttpResponse<String> save(Visitor editor, String name, String source) throws Exception {
        return editor.post(
                "/admin/save", Map.of("name", name, "source", source, "revision", editor.hidden("revision")));
    }

    private static String send(Visitor editor, String path, String name) throws Exception {
        return editor.post(path, Map.of("name", name, "revision", editor.hidden("revision")))
                .body();
    }

    private static String publish(Visitor editor) throws Exception {
        return send(editor, "/admin/changes/publish", "");
    }

    private static String rollBack(Visitor editor, int version) throws Exception {
        return editor.post("/admin/changes/roll-back", Map.of("version", "" + version, "live", editor.hidden("live")))
                .body();
    }

    private String check(String name, String source) throws Exception {
        return owner.post("/admin/check", Map.of("name", name, "source", source))
                .body();
    }

    private HttpResponse<String> complete(String name, String source, int offset) throws Exception {
        return owner.post("/admin/complete", Map.of("name", name, "source", source, "offset", "" + offset));
    }

    private int live() {
        return theme.history().get(0).number();
    }

    @Test
    void onlyTheOwnerGetsIn() throws Exception {
        assertThat(visitor.get("/admin/changes").uri()).hasPath("/login");
        assertThat(save(visitor, "catalog", "x").uri()).hasPath("/login");
        assertThat(visitor.post("/login", Map.of("username", "owner", "password", "wrong"))
                        .body())
                .contains("password is wrong");
        assertThat(theme.draft().changes()).isEmpty();
    }

    @Test
    void typingIsCheckedAndPreviewedAndStoresNothing() throws Exception {
        assertThat(check("parts/card", "<b>Draft {{ product.name }}</b>"))
                .contains("No problems", "sandbox", "&lt;b&gt;Draft Morning mug&lt;/b&gt;")
                .doesNotContain("<textarea");
        assertThat(check("parts/card", "{% assign unused = 1 %}"))
                .contains("data-kind=\"warning\"")
                .doesNotContain("data-kind=\"error\"");
        assertThat(theme.draft().changes()).isEmpty();
    }

    @Test
    void everyTemplateOpensWithAPreviewAndNoProblem() throws Exception {
        assertThat(theme.draft().names()).hasSize(12);
        for (String name : theme.draft().names()) {
            assertThat(owner.page("/admin?name=" + name))
                    .as(name)
                    .contains("No problems")
                    .doesNotContain("srcdoc=\"\"", "<pre></pre>");
        }
    }

    @Test
    void completionsAndTheReferenceDescribeWhatAnUntrustedTemplateSees() throws Exception {
        for (String name : List.of("product", "parts/card")) {
            assertThat(complete(name, "{{ product.", 11).body())
                    .contains("\"label\":\"price\"", "What one costs, in euros.", "\"label\":\"rating\"");
            assertThat(owner.page("/admin?name=" + name))
                    .contains("<code>product</code>", "What one costs, in euros.", "<code>money</code>");
        }
        assertThat(complete("order", "{{ catalog.", 11).body())
                .contains("search")
                .doesNotContain("find");
        assertThat(complete("order", "{{ order | ", 11).body())
                .contains("\"json\"")
                .doesNotContain("to_json");
        assertThat(complete("order", "{% render '", 11).body())
                .contains("parts/card")
                .doesNotContain("admin");
        assertThat(complete("order", "{{", 3).statusCode()).isEqualTo(400);
    }

    @Test
    void twoFilesArePublishedAtOnceAndRolledBack() throws Exception {
        String before = visitor.page("/");
        int original = live();
        save(owner, "parts/card", "<li>Card of {{ product.name }}</li>\r\n");
        String layout = theme.draft().source("layout").orElseThrow();
        save(owner, "layout", layout.replace("{{ 'footer.note' | t }}", "New footer"));
        assertThat(visitor.page("/")).isEqualTo(before);
        assertThat(owner.page("/admin/changes"))
                .contains(
                        "Publish 2 files",
                        "<ins>+    &lt;p&gt;New footer",
                        "&#39;footer.note&#39; | t }}&lt;/p&gt;</del>");

        assertThat(publish(owner)).contains("Published.", "no changes", "· owner", "<ins>+&lt;li&gt;Card of");
        assertThat(visitor.page("/")).contains("<li>Card of Morning mug</li>\n", "New footer");

        assertThat(rollBack(owner, original))
                .contains("Rolled back.", "Restores version " + original, "<del>-&lt;li&gt;Card of");
        assertThat(visitor.page("/")).isEqualTo(before);
        assertThat(owner.page("/admin/changes?version=" + (original + 1))).contains("<ins>+&lt;li&gt;Card of");
        assertThat(rollBack(owner, 99_999)).contains("has no version 99999");
    }

    @Test
    void changesCanBeDroppedAndTheDefaultBroughtBack() throws Exception {
        String before = visitor.page("/");
        save(owner, "parts/card", "First");
        publish(owner);
        owner.page("/admin");
        save(owner, "parts/card", "Second");
        assertThat(send(owner, "/admin/revert", "parts/card")).contains("\nFirst</textarea>");
        save(owner, "catalog", "Third");
        assertThat(send(owner, "/admin/changes/discard", "")).contains("discarded", "no changes");

        owner.page("/admin");
        assertThat(send(owner, "/admin/reset", "parts/card")).contains("class=&quot;card&quot;");
        assertThat(visitor.page("/")).contains("First");
        publish(owner);
        assertThat(visitor.page("/")).isEqualTo(before);
    }

    @Test
    void savingAnUnchangedTemplateMakesNoCopyOfIt() throws Exception {
        save(owner, "cart", theme.draft().source("cart").orElseThrow().replace("\n", "\r\n"));
        assertThat(theme.draft().templates()).isEmpty();
    }

    @Test
    void secondEditorOfAFileSeesTheOtherTextAndKeepsTheirOwn() throws Exception {
        Visitor other = Visitor.owner(port, security);
        save(other, "parts/card", "Theirs");

        HttpResponse<String> refused = save(owner, "parts/card", "Mine");
        assertThat(refused.statusCode()).isEqualTo(409);
        assertThat(refused.body()).contains("<del>-Theirs</del>", "\nMine</textarea>", "data-unsaved");
        assertThat(theme.draft().source("parts/card")).contains("Theirs");

        assertThat(save(owner, "parts/card", "Mine").body()).contains("Saved").doesNotContain("data-unsaved");
        assertThat(save(other, "catalog", "Another file").body()).contains("Saved");
        assertThat(theme.draft().templates()).isEqualTo(Map.of("parts/card", "Mine", "catalog", "Another file"));
    }

    @ParameterizedTest
    @CsvSource({"/admin/changes/publish", "/admin/changes/discard", "/admin/revert", "/admin/reset"})
    void nobodyPublishesOrDropsWhatTheyHaveNotSeen(String action) throws Exception {
        save(owner, "parts/card", "Mine");
        save(Visitor.owner(port, security), "parts/card", "Theirs");

        assertThat(send(owner, action, "parts/card")).contains("Nothing was done", "Theirs");
        assertThat(theme.draft().source("parts/card")).contains("Theirs");
        assertThat(theme.history()).hasSize(1);
    }

    @Test
    void nobodyRollsBackAVersionThatTheyHaveNotSeen() throws Exception {
        int original = live();
        save(owner, "parts/card", "Mine");
        publish(owner);
        Visitor other = Visitor.owner(port, security);
        save(other, "parts/card", "Theirs");
        publish(other);

        assertThat(rollBack(owner, original)).contains("Nothing was done");
        assertThat(live()).isEqualTo(original + 2);
        assertThat(visitor.page("/")).contains("Theirs");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
                    catalog ~ ab{% if x %} ~ line 1, column 3
                    catalog ~ {{ 1 | monye }} ~ monye
                    catalog ~ {% render 'nothing' %} ~ nothing
                    catalog ~ {{ catalog.find['mug'] }} ~ find
                    parts/card ~ {{ product.nmae }} ~ Did you mean
                    mail/order.txt ~ {{ order.totl }} ~ totl
                    """)
    void brokenTemplateIsKeptInTheDraftAndCannotBePublished(String name, String source, String problem)
            throws Exception {
        String page = save(owner, name, source).body();
        assertThat(page.substring(page.indexOf("class=\"problem error\""), page.indexOf("class=\"result\"")))
                .contains(problem);
        assertThat(publish(owner)).contains("was not published", "id=\"publish\" disabled");
        assertThat(theme.draft().source(name)).contains(source);
        assertThat(theme.history()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
                    product ~ {{ 1 | divided_by: 0 }} ~ divided by 0
                    catalog ~ {% for i in (1..999999999) %}{% endfor %} ~ limit
                    cart ~ no blocks ~ contents
                    layout ~ {{ content_for_layout }} ~ badge
                    mail/order.html ~ no blocks ~ subject
                    """)
    void failureThatOnlyARenderFindsShowsWhileTypingAndBeforePublishing(String name, String source, String problem)
            throws Exception {
        assertThat(check(name, source)).contains("problem error", problem).doesNotContain("id=\"preview\"");
        save(owner, name, source);
        String changes = owner.page("/admin/changes");
        assertThat(changes.substring(changes.indexOf("this page fails"))).contains(problem);
    }

    @Test
    void endlessLoopThatThePreviewMissesCostsOneRequest() throws Exception {
        save(owner, "catalog", "{% if query == 'loop' %}" + ENDLESS + "{% endif %}open");
        publish(owner);
        HttpResponse<String> failed = visitor.get("/?q=loop");
        assertThat(failed.statusCode()).isEqualTo(500);
        assertThat(failed.body()).contains("Something broke").doesNotContain("999999999");
        assertThat(visitor.page("/")).isEqualTo("open");
    }

    @Test
    void textThatWouldMakeTheThemeTooLargeIsRefusedAndStaysInTheEditor() throws Exception {
        theme.draft().put("parts/filler", "x".repeat(4 * 1024 * 1024 - 10));
        owner.page("/admin");

        HttpResponse<String> refused = save(owner, "parts/card", "More than ten bytes");
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.body())
                .contains("liquid.themes.max-size", "\nMore than ten bytes</textarea>", "data-unsaved");
    }

    @Test
    void editorsOwnPagesCannotBeEdited() throws Exception {
        for (String name : List.of("admin/editor", "admin/layout", "error", "catalog.liquid", "parts/../error", "")) {
            assertThat(save(owner, name, "x").statusCode()).as(name).isEqualTo(404);
            assertThat(check(name, "x")).as(name).contains("problem error");
        }
        assertThat(theme.draft().changes()).isEmpty();
    }

    @Test
    void wholeDefaultThemeWorksUnderTheUntrustedRules() throws Exception {
        String catalogue = visitor.page("/");
        Draft draft = theme.draft();
        draft.names().forEach(name -> draft.put(name, draft.source(name).orElseThrow()));
        assertThat(draft.inspect().warnings()).isEmpty();
        assertThat(draft.publish("test").changes()).hasSize(12);

        assertThat(visitor.page("/")).isEqualTo(catalogue);
        visitor.page("/products/mug");
        visitor.post("/products/mug", Map.of("quantity", "2"));
        assertThat(visitor.post("/checkout", Map.of("city", "Graz")).body())
                .contains("value=\"Graz\"", "Please fill this in.");
        assertThat(visitor.post("/checkout", ShopTest.CUSTOMER).body())
                .contains("10115 Berlin", "2 × Morning mug: €48.00");
    }
}
