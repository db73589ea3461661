package dev.liquid.sample;

import static org.assertj.core.api.Assertions.assertThat;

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

    private Visitor owner;
    private Visitor visitor;

    @BeforeEach
    void signIn(@LocalServerPort int port, @Autowired SecurityProperties security) throws Exception {
        visitor = new Visitor(port);
        owner = new Visitor(port);
        owner.page("/login");
        assertThat(owner.post(
                                "/login",
                                Map.of(
                                        "username",
                                        "owner",
                                        "password",
                                        security.getUser().getPassword()))
                        .body())
                .contains("catalog.liquid");
    }

    @AfterEach
    void restore() {
        Theme.PARTS.forEach(theme::reset);
    }

    private String save(String name, String source) throws Exception {
        return owner.post("/admin/save", Map.of("name", name, "source", source)).body();
    }

    @Test
    void onlyTheOwnerGetsIn() throws Exception {
        assertThat(visitor.get("/admin").uri()).hasPath("/login");
        assertThat(visitor.post("/admin/save", Map.of("name", "catalog", "source", "x"))
                        .uri())
                .hasPath("/login");
        assertThat(visitor.post("/login", Map.of("username", "owner", "password", "wrong"))
                        .body())
                .contains("password is wrong");
        assertThat(theme.editedNames()).isEmpty();
    }

    @Test
    void previewListsVariablesAndChangesNothing() throws Exception {
        Map<String, String> draft = Map.of("name", "parts/card", "source", "<b>Draft {{ product.name }}</b>");
        assertThat(owner.post("/admin/preview", draft, "HX-Request", "true").body())
                .contains("sandbox", "&lt;b&gt;Draft Morning mug&lt;/b&gt;", "<code>product.name</code>")
                .doesNotContain("<textarea");
        assertThat(visitor.page("/")).doesNotContain("Draft");
    }

    @Test
    void savingChangesTheShopAtOnceAndResetBringsTheDefaultBack() throws Exception {
        String before = visitor.page("/");
        assertThat(save("parts/card", "<li>First {{ product.name }}</li>")).contains("Saved.");
        assertThat(visitor.page("/")).contains("First Morning mug");
        save("parts/card", "<li>Second {{ product.name }}</li>");
        assertThat(visitor.page("/")).contains("Second Morning mug");
        assertThat(owner.post("/admin/reset", Map.of("name", "parts/card")).body())
                .contains("The default is back.");
        assertThat(visitor.page("/")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", textBlock = """
                    catalog ~ ab{% if x %} ~ Line 1, column 3
                    catalog ~ {{ 1 | monye }} ~ monye
                    catalog ~ {% render nothing %} ~ Line 1
                    product ~ {{ 1 | divided_by: 0 }} ~ divided by 0
                    cart ~ no blocks ~ contents
                    layout ~ {{ content_for_layout }} ~ badge
                    mail/order.html ~ no blocks ~ subject
                    """)
    void brokenTemplateIsRefusedAndItsTextKept(String name, String source, String problem) throws Exception {
        String page = save(name, source);
        assertThat(page).contains("Not saved", ">\n" + source + "</textarea>");
        assertThat(page.substring(page.indexOf("class=\"problems\""))).contains(problem);
        assertThat(theme.editedNames()).isEmpty();
    }

    @Test
    void endlessLoopGivesAMessage() throws Exception {
        assertThat(save("catalog", ENDLESS)).contains("Not saved", "limit");
        assertThat(visitor.page("/")).contains("Morning mug");
    }

    @Test
    void endlessLoopThatThePreviewMissesCostsOneRequest() throws Exception {
        assertThat(save("catalog", "{% if query == 'loop' %}" + ENDLESS + "{% endif %}open"))
                .contains("Saved.");
        HttpResponse<String> failed = visitor.get("/?q=loop");
        assertThat(failed.statusCode()).isEqualTo(500);
        assertThat(failed.body()).contains("Something broke").doesNotContain("999999999");
        assertThat(visitor.page("/")).isEqualTo("open");
    }

    @Test
    void editedTemplateSeesOnlyWhatIsAnnotated() throws Exception {
        save("catalog", "{{ catalog.search['teapot'].total }}[{{ catalog.find['mug'] }}{{ catalog.class }}{{ cart }}]");
        assertThat(visitor.page("/")).isEqualTo("1[]");
    }

    @Test
    void editorsOwnPagesCannotBeEdited() throws Exception {
        for (String name : List.of("admin/editor", "admin/layout", "error", "catalog.liquid")) {
            assertThat(owner.post("/admin/save", Map.of("name", name, "source", "x"))
                            .statusCode())
                    .isEqualTo(404);
        }
        assertThat(theme.editedNames()).isEmpty();
    }

    @Test
    void wholeDefaultThemeWorksUnderTheUntrustedRules() throws Exception {
        String catalogue = visitor.page("/");
        for (Theme.Part part : Theme.PARTS) {
            assertThat(save(part.name(), theme.source(part))).as(part.name()).contains("Saved.");
        }
        assertThat(visitor.page("/")).isEqualTo(catalogue);
        visitor.page("/products/mug");
        visitor.post("/products/mug", Map.of("quantity", "2"));
        assertThat(visitor.post("/checkout", Map.of("city", "Graz")).body())
                .contains("value=\"Graz\"", "Please fill this in.");
        assertThat(visitor.post("/checkout", ShopTest.CUSTOMER).body())
                .contains("10115 Berlin", "2 × Morning mug: €48.00");
    }
}
