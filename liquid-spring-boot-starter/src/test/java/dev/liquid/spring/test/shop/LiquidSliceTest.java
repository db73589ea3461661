package dev.liquid.spring.test.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import dev.liquid.Liquid;
import dev.liquid.spring.mail.LiquidEmails;
import dev.liquid.spring.test.LiquidTest;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.web.context.WebApplicationContext;

@LiquidTest(
        properties = {
            "liquid.prefix=classpath:/emails/",
            "liquid.base-url=https://example.com",
            "spring.messages.basename=emails/messages",
            "spring.main.banner-mode=off",
            "logging.level.root=warn"
        })
class LiquidSliceTest {
    @Autowired
    Liquid liquid;

    @Autowired
    LiquidEmails emails;

    @MockitoBean
    Components.Stock stock;

    @Test
    void hasMessagesHelpersFiltersAndDrops() {
        when(stock.count()).thenReturn(3);
        assertThat(liquid.parse("{{ 'greeting' | t: '<' | shout }} {{ '/a' | url }} {{ catalog.size }}")
                        .render(null))
                .isEqualTo("Hello, &lt;! https://example.com/a 3");
        assertThat(liquid.parse("{{ mug.stars }}").render(Map.of("mug", new Components.Mug())))
                .isEqualTo("5");
        assertThat(emails.render("mail/order", Map.of("name", "Ann"), Locale.GERMAN)
                        .subject())
                .startsWith("Grüße, Ann");
    }

    @Test
    void hasNothingElse(ApplicationContext context) {
        assertThat(context).isNotInstanceOf(WebApplicationContext.class);
        assertThat(context.getBeanNamesForType(DataSource.class)).isEmpty();
        assertThat(context.getBeanNamesForType(Components.Unrelated.class)).isEmpty();
    }
}
