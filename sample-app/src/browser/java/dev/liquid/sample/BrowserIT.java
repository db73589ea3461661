package dev.liquid.sample;

import static org.assertj.core.api.Assertions.assertThat;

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
    @Autowired
    Theme theme;

    private Browser browser;

    @BeforeEach
    void start(@LocalServerPort int port) {
        browser = new Browser(port);
    }

    @AfterEach
    void stop() {
        Theme.PARTS.forEach(theme::reset);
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
        browser.awaitText("#email-error", "That doesn't look like an e-mail address.");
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
    void ownerEditsTheTheme(@Autowired SecurityProperties security) throws Exception {
        browser.open("/admin");
        browser.look("login");
        browser.find("#password").sendKeys(security.getUser().getPassword(), Keys.ENTER);
        browser.awaitTextInFrame("#preview", "Morning mug");
        browser.look("editor");

        browser.open("/admin?name=parts/card");
        browser.find("#source")
                .sendKeys(Keys.chord(Keys.CONTROL, Keys.HOME), Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.END);
        browser.find("#source").sendKeys("{% if product.price > 50 %}Showpiece");
        browser.awaitText(".problem", "Line 5, column 32");
        browser.awaitText("#colours .broken", "Showpiece");
        browser.find("#save").click();
        browser.awaitText("#notice", "Not saved");
        browser.look("editor-error");

        browser.find("#source").sendKeys(Keys.END, "{% endif %}");
        browser.awaitTextInFrame("#preview", "Showpiece");
        browser.awaitText(".variables", "product.price");
        browser.find("#save").click();
        browser.awaitText("#notice", "Saved.");
        browser.look("editor-saved");
        browser.open("/");
        browser.awaitText(".grid", "Showpiece");

        browser.open("/admin?name=parts/card");
        browser.find("#reset").click();
        browser.confirm();
        browser.awaitText("#notice", "The default is back.");
        browser.open("/");
        assertThat(browser.find(".grid").getText()).doesNotContain("Showpiece");
        assertThat(browser.console()).isEmpty();

        theme.save(Theme.PARTS.get(0), "{{ 1 | divided_by: 0 }}");
        browser.open("/");
        browser.awaitText("h1", "Something broke");
        browser.look("500");
    }
}
