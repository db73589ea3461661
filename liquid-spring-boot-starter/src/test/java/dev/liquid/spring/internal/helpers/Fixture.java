package dev.liquid.spring.internal.helpers;

import dev.liquid.Liquid;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import dev.liquid.spring.internal.forms.FormTags;
import java.net.URI;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;

/** Engines with the helpers, and without an application. */
final class Fixture {
    static final URI BASE_URL = URI.create("https://example.com/shop/");
    static final RenderOptions GERMAN = RenderOptions.defaults().withLocale(Locale.GERMAN);

    private Fixture() {}

    static StaticApplicationContext context() {
        StaticApplicationContext context = new StaticApplicationContext();
        context.refresh();
        return context;
    }

    static Liquid.Builder builder(StaticApplicationContext context) {
        return Liquid.builder()
                .clock(Clock.system(ZoneOffset.UTC))
                .extension(new TemplateHelpers(context, BASE_URL, Currency.getInstance("EUR")))
                .extension(new FormTags(context, BASE_URL));
    }

    static Liquid plain() {
        return builder(context()).build();
    }

    static Liquid html() {
        return builder(context()).escaping(Escaping.HTML).build();
    }

    static Liquid unconfigured() {
        return Liquid.builder()
                .extension(new TemplateHelpers(context(), null, null))
                .build();
    }

    static MockHttpServletRequest request(String path) {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/shop" + path);
        request.setContextPath("/shop");
        return request;
    }

    static String view(Liquid liquid, String source, MockHttpServletRequest request, Map<String, ?> model) {
        return liquid.parse(source)
                .render(model, RequestHelpers.forRequest(RenderOptions.defaults(), request, model))
                .text();
    }

    /** Which kind of space a format has depends on the JDK. */
    static String plainSpaces(String text) {
        return text.replaceAll("\\h", " ");
    }
}
