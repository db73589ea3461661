package dev.liquid.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.security.autoconfigure.SecurityProperties;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class BrowserIT {
    private static final String ACE = "ace.edit('ace')";

    @Autowired
    Theme theme;

    @Autowired
    SecurityProperties security;

    private Browser browser;

    @BeforeEach
    void start(@LocalServerPort int port) {
        browser = new Browser(port);
    }

    @AfterEach
    void stop(@Autowired ThemeStore store, @Autowired ThemeSetup setup) {
        store.delete(Theme.TENANT);
        setup.afterSingletonsInstantiated();
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void visitorBuysAProduct() throws Exception {
        browser.open("/");
        browser.look("catalog");
        browser.find("#q").sendKeys("teapot", Keys.ENTER);
        browser.awaitText(".toolbar h2", "One product");
        browser.look("search");
        browser.find(".card a").click();

        browser.find("#add").click();
        browser.awaitText("#status", "1 in your cart.");
        browser.awaitText("#badge", "1");
        browser.look("product");

        browser.open("/cart");
        browser.script("window.notReloaded = true");
        browser.find("#more-teapot").click();
        browser.awaitText("#total", "€136.00");
        browser.awaitText("#badge", "2");
        assertThat(browser.script("return window.notReloaded")).isEqualTo(true);
        assertThat(browser.script("return document.activeElement.id")).isEqualTo("more-teapot");
        browser.look("cart");

        browser.find("#checkout").click();
        browser.find("#name").sendKeys("Example Customer");
        browser.find("#email").sendKeys("customer");
        browser.find("#street").sendKeys("1 Example Street");
        browser.find("#city").sendKeys("Berlin");
        new Select(browser.find("#country")).selectByValue("DE");
        browser.find("#order").click();
        browser.awaitText("#email-errors", "That doesn't look like an e-mail address.");
        browser.look("checkout");

        browser.find("#email").sendKeys(Keys.END, "@example.com");
        browser.find("#postalCode").sendKeys("10115", Keys.ENTER);
        browser.awaitText("h1", "Thank you, Example Customer!");
        browser.awaitTextInFrame("iframe", "2 × Round teapot");
        browser.find("details:not([open]) summary").click();
        browser.look("order");

        browser.open("/cart?lang=de");
        browser.awaitText("#cart", "Ihr Warenkorb ist leer.");
        browser.look("cart-german");
        assertThat(browser.console()).isEmpty();

        browser.open("/nothing?lang=en");
        browser.look("404");
        assertThat(browser.console()).singleElement().asString().contains("404");
    }

    @Test
    void ownerCompletesMendsPublishesAndRollsBack() throws Exception {
        int original = theme.history().get(0).number();
        browser.open("/admin");
        browser.look("login");
        signIn();
        browser.look("editor");

        browser.find("[data-open='parts/card']").click();
        newLineAfter("parts/card", "{{ product.summary }}</span>");
        browser.type("{{ product.");
        browser.awaitText(".ace_autocomplete", "rating");
        browser.type(Keys.DOWN, Keys.DOWN, Keys.DOWN);
        browser.awaitText("#doc-tooltip", "What one costs, in euros.");
        browser.awaitText("#problems", "Error");
        browser.look("editor-completions");
        browser.type(Keys.UP, Keys.UP, Keys.ENTER, " }} ☕ {{ product.nmae }}");
        awaitLine("{{ product.handle }} ☕ {{ product.nmae }}");
        awaitUnderlined("error", "nmae");
        browser.awaitText("#problems", "Did you mean 'name'?");
        browser.look("editor-error");

        browser.find("#problems [data-line]").click();
        browser.type("name", Keys.END, "{% assign unused = 1 %}");
        awaitUnderlined("warning", "unused");
        awaitUnderlined("error", "");
        browser.awaitTextInFrame("#preview iframe", "bowl ☕ Noodle bowl");

        browser.find("#search").sendKeys("rating.stars");
        browser.awaitText("#reference", "The average, from 1 to 5.");
        assertThat(browser.find("#reference").getText()).doesNotContain("upcase");
        browser.look("editor-warning");
        browser.find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), "upca");
        browser.awaitText("#reference", "upcase");

        // Opening another template saves this one in the draft.
        browser.find("[data-open='layout']").click();
        newLineAfter("layout", "{{ 'footer.note' | t }}</p>");
        browser.type("<p>Closed on Mondays</p>");
        awaitLine("<p>Closed on Mondays</p>");
        browser.find("#review").click();
        browser.awaitText("#publish", "Publish 2 files");
        browser.look("changes");
        assertThat(shop()).doesNotContain("Closed on Mondays", "☕");

        browser.open("/admin/changes");
        browser.find("#publish").click();
        browser.awaitText("#notice", "Published.");
        browser.awaitText("#version-" + (original + 1), "Closed on Mondays");
        assertThat(shop()).contains("Closed on Mondays", "bowl ☕ Noodle bowl");

        browser.open("/admin/changes");
        browser.find("#version-" + original + " button").click();
        browser.confirm();
        browser.awaitText("#notice", "Rolled back.");
        browser.look("history");
        assertThat(shop()).contains("Noodle bowl").doesNotContain("Closed on Mondays", "☕");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void ownerIsToldOfAnotherEditorAndOfABrokenPage() throws Exception {
        browser.open("/admin");
        signIn();
        newLineAfter("catalog", "{% layout 'layout' %}");
        browser.type("{% render 'parts/su");
        browser.awaitValue("return " + ACE + ".completer?.popup?.getData(0)?.value", "parts/summary");
        browser.type(Keys.ENTER, "' %}");
        awaitLine("{% render 'parts/summary' %}");
        theme.draft().put("catalog", "Someone else's text");
        browser.type(Keys.chord(Keys.CONTROL, "s"));
        browser.awaitText("#conflict del", "Someone else's text");
        browser.look("editor-conflict");
        browser.find("#save").click();
        browser.awaitText("#notice", "Saved in the draft.");
        assertThat(theme.draft().source("catalog").orElseThrow()).contains("{% render 'parts/summary' %}");
        assertThat(browser.console()).singleElement().asString().contains("409");

        Draft draft = theme.draft();
        draft.discard();
        draft.put("layout", "{{ 1 | divided_by: 0 }}");
        browser.open("/admin/changes");
        browser.awaitText("#draft", "this page fails");
        browser.find("#publish").click();
        browser.awaitText("#notice", "Published.");
        browser.open("/");
        browser.awaitText("h1", "Something broke");
        browser.look("500");
    }

    private void signIn() {
        browser.find("#password").sendKeys(security.getUser().getPassword(), Keys.ENTER);
        browser.awaitTextInFrame("#preview iframe", "Morning mug");
    }

    private String shop() {
        browser.open("/");
        return browser.find("body").getText();
    }

    private void newLineAfter(String template, String text) {
        browser.awaitText(".bar label", template);
        browser.script(ACE + ".find(`" + text + "`); " + ACE + ".focus()");
        browser.type(Keys.RIGHT, Keys.ENTER);
    }

    private void awaitLine(String text) {
        browser.awaitValue("return " + ACE + ".session.getLine(" + ACE + ".getCursorPosition().row).trim()", text);
    }

    /** Reads the text that lies on the screen above the underlines of one kind. */
    private void awaitUnderlined(String kind, String text) {
        browser.awaitValue("""
                const {renderer, session} = %s;
                return [...document.querySelectorAll('.underline.%s')].map(line => {
                  const box = line.getBoundingClientRect();
                  const [start, end] = [box.left, box.right].map(x => renderer.screenToTextCoordinates(x, box.top + 5));
                  return session.getTextRange({start, end});
                }).join('');
                """.formatted(ACE, kind), text);
    }
}
