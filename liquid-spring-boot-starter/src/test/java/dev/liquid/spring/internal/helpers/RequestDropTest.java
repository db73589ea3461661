package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Exposure;
import dev.liquid.options.RenderOptions;
import jakarta.servlet.RequestDispatcher;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.i18n.FixedLocaleResolver;

class RequestDropTest {
    private final Liquid untrusted =
            Fixture.builder(Fixture.context()).untrusted().build();
    private final MockHttpServletRequest request = Fixture.request("/a%20b;jsessionid=1");

    private String render(String source) {
        return Fixture.view(untrusted, source, request, Map.of());
    }

    @Test
    void pathIsTheVisitorsAndLeadsBackToThePage() {
        assertThat(render("{{ request.method }} {{ request.path }} {{ request.path | url }}"))
                .isEqualTo("GET /a%20b /shop/a%20b");
        request.setAttribute(RequestDispatcher.ERROR_REQUEST_URI, "/shop/missing");
        assertThat(render("{{ request.path }}")).isEqualTo("/missing");
        request.setAttribute(RequestDispatcher.FORWARD_REQUEST_URI, "/shop//example.org/x");
        assertThat(render("{{ request.path }}")).isEqualTo("/example.org/x");
    }

    @Test
    void queryLeavesOutAPostedForm() {
        request.setQueryString("tag=a&tag=b+c&odd=%&flag");
        request.addParameter("tag", "a", "b c");
        request.addParameter("password", "secret");
        assertThat(
                        render(
                                "{{ request.params.tag }} {{ request.params.password }} {{ '/' | url: request.query, page: 2 }}"))
                .isEqualTo("a secret /shop/?tag=a&tag=b%20c&odd=%25&flag=&page=2");
    }

    @Test
    void localeAndZoneComeFromTheResolver() {
        request.setAttribute(
                DispatcherServlet.LOCALE_RESOLVER_ATTRIBUTE,
                new FixedLocaleResolver(Locale.forLanguageTag("de-AT"), TimeZone.getTimeZone("Europe/Vienna")));
        assertThat(
                        render(
                                "{{ request.locale }} {{ request.language }} {{ '2025-01-09T12:00:00Z' | local_date: 'MMMM HH' }}"))
                .isEqualTo("de-AT de Jänner 13");
    }

    @Test
    void showsTheUserAndNothingBehindIt() {
        assertThat(render("{% unless request.user or request.csrf %}nobody{% endunless %}"))
                .isEqualTo("nobody");
        request.setUserPrincipal(new TestingAuthenticationToken("ann", "secret", "ROLE_ADMIN", "read"));
        assertThat(
                        render(
                                "{% assign u = request.user %}{{ u.name }} {{ u.roles | join }} {{ u.authorities | join }}"
                                        + " {{ u.has_role.ADMIN }} {{ u.has_role.read }}[{{ u.principal }}{{ u }}{{ request.request }}]"))
                .isEqualTo("ann ADMIN ROLE_ADMIN read true false[]");
    }

    @Test
    void asksTheContainerForItsRoles() {
        request.setUserPrincipal(() -> "bob");
        request.addUserRole("staff");
        assertThat(render("{{ request.user.name }} {{ request.user.has_role.staff }}"))
                .isEqualTo("bob true");
    }

    @Test
    void eventOnAnotherThreadKnowsTheUser() {
        request.getSession()
                .setAttribute(
                        HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY,
                        new SecurityContextImpl(new TestingAuthenticationToken("ann", "", "ROLE_USER")));
        request.setAsyncStarted(true);
        assertThat(render("{{ request.user.name }}")).isEqualTo("ann");
    }

    @ParameterizedTest
    @EnumSource(Exposure.class)
    void onlyTheApplicationsOwnTemplatesGetTheNonce(Exposure exposure) {
        request.setAttribute("dev.liquid.spring.cspNonce", "abc");
        String nonce = "{{ request.csp_nonce | default: 'nil' }}";
        Liquid liquid = Fixture.builder(Fixture.context())
                .exposure(exposure)
                .loader(TemplateLoader.of(
                        Map.of("own", nonce, "frame", nonce + " {% block b %}{% endblock %} " + nonce)))
                .loaderFirst(TemplateLoader.of(Map.of(
                                "theirs",
                                nonce + " {% render 'own' %}",
                                "includes",
                                "{% include 'own' %}",
                                "whole",
                                "{{ request | json }}{{ request | map: 'csp_nonce' }}{{ request['cspNonce'] }}",
                                "page",
                                "{% layout 'frame' %}{% block b %}" + nonce + "{% endblock %}"))
                        .untrusted())
                .build();
        Function<String, String> view = source -> Fixture.view(liquid, source, request, Map.of());

        assertThat(view.apply(nonce + " {% render 'theirs' %} {% render 'own' %}"))
                .isEqualTo("abc nil nil abc");
        assertThat(view.apply("{% include 'theirs' %} {% include 'includes' %} " + nonce))
                .isEqualTo("nil nil nil abc");
        assertThat(view.apply(nonce + "{% render 'whole', request: request %}"))
                .contains("csp_nonce")
                .containsOnlyOnce("abc");
        assertThat(view.apply("{% include 'page' %}")).isEqualTo("nil nil nil");
    }

    @Test
    void anEngineOfUntrustedTemplatesHasNoNonce() {
        request.setAttribute("dev.liquid.spring.cspNonce", "abc");
        assertThat(render("[{{ request.csp_nonce }}]")).isEqualTo("[]");
    }

    @Test
    void keepsTheGlobalsThatItIsGiven() {
        RenderOptions options =
                RequestHelpers.forRequest(RenderOptions.defaults().withGlobals(Map.of("a", 1)), request, Map.of());
        assertThat(untrusted
                        .parse("{{ a }} {{ request.method }}")
                        .render(Map.of(), options)
                        .text())
                .isEqualTo("1 GET");
    }
}
