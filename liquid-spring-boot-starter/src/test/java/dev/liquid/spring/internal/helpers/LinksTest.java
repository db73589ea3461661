package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class LinksTest {
    private static final Map<String, ?> MODEL = Map.of("tags", List.of("a", "b"), "hash", Map.of("page", 1));

    private static String view(String markup) {
        return Fixture.view(Fixture.plain(), "{{ " + markup + " }}", Fixture.request("/"), MODEL);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
                    'cart' | url ~ /shop/cart
                    '' | url ~ /shop/
                    '/größe 1/50%/a%20b' | url ~ /shop/gr%C3%B6%C3%9Fe%201/50%25/a%20b
                    '/\\x' | url ~ /shop/%5Cx
                    '/s' | url: q: '1+1=2#%20' ~ /shop/s?q=1%2B1%3D2%23%2520
                    '/s?a=1&b=x+y#top' | url: a: 2, c: true ~ /shop/s?a=2&b=x%20y&c=true#top
                    '/s?a=1' | url: a: nil ~ /shop/s
                    '/s' | url: tag: tags ~ /shop/s?tag=a&tag=b
                    '/s' | url: hash ~ /shop/s?page=1
                    '/s' | url: hash, page: 2 ~ /shop/s?page=2
                    '/:a/:a.json/:b' | url: a: '$1' ~ /shop/%241/%241.json/:b
                    'https://example.org:8443/x' | url: a: 1 ~ https://example.org:8443/x?a=1
                    '//example.org/a.js' | asset_url ~ //example.org/a.js
                    'icons.svg#cart' | asset_url ~ /shop/icons.svg#cart
                    nil | asset_url ~ ``
                    """)
    void buildsLinks(String markup, String expected) {
        assertThat(view(markup)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
                    '/:a/b' | url: a: nil ~ :a cannot be empty
                    '/:a/b' | url: a: '..' ~ :a cannot be '..'
                    '/s' | url: 2 ~ need names
                    '../a.css' | asset_url ~ cannot hold '..'
                    """)
    void refuses(String markup, String message) {
        assertThatThrownBy(() -> view(markup)).hasMessageContaining(message);
    }

    @Test
    void linkIsEscapedOnceAndKeepsTheCheckOfItsScheme() {
        String source = "<a href=\"{{ '/s' | url: a: ' ', b: 2 }}\"><a href=\"{{ 'javascript:x' | url }}\">";
        assertThat(Fixture.view(Fixture.html(), source, Fixture.request("/"), Map.of()))
                .isEqualTo("<a href=\"/shop/s?a=%20&amp;b=2\"><a href=\"about:invalid\">");
    }

    @Test
    void fullUrlInAViewFallsBackToTheVisitorsAddress() {
        assertThat(Fixture.view(Fixture.unconfigured(), "{{ '/a' | full_url }}", Fixture.request("/b"), Map.of()))
                .isEqualTo("http://localhost/shop/a");
    }

    @Test
    void mailUsesOnlyTheBaseUrlEvenDuringARequest() {
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(Fixture.request("/")));
        try {
            assertThat(Fixture.plain()
                            .parse("{{ '/a' | url }} {{ '/a.png' | asset_url }}")
                            .render(Map.of()))
                    .isEqualTo("https://example.com/shop/a https://example.com/shop/a.png");
            assertThatThrownBy(() ->
                            Fixture.unconfigured().parse("{{ '/a' | url }}").render(Map.of()))
                    .hasMessageContaining("set liquid.base-url");
        } finally {
            RequestContextHolder.resetRequestAttributes();
        }
    }

    @Test
    void assetsLieBelowTheDispatcherServlet() {
        StaticApplicationContext context = Fixture.context();
        context.setEnvironment(new MockEnvironment().withProperty("spring.mvc.servlet.path", "/app/"));
        assertThat(Fixture.view(
                        Fixture.builder(context).build(), "{{ '/a.css' | asset_url }}", Fixture.request("/"), Map.of()))
                .isEqualTo("/shop/app/a.css");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"example.com", "/shop", "localhost:8080", "https://example.com/?a=1", "https://example.com/#a"})
    void refusesABaseUrlThatCannotStartALink(String url) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TemplateHelpers(Fixture.context(), URI.create(url), null))
                .withMessageContaining("liquid.base-url")
                .withMessageContaining(url);
    }
}
