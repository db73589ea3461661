package dev.liquid.spring.internal.helpers;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.types.ShownAs;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.util.UrlPathHelper;

/** The variable {@code request}. It shows no headers, cookies or attributes, because untrusted templates see it too. */
@LiquidDrop
@LiquidDescription(value = "What the visitor asked for, and who they are.", example = "{{ request.path }}")
@ShownAs("request")
final class RequestDrop {
    private static final boolean SECURITY_PRESENT =
            ClassUtils.isPresent("org.springframework.security.web.csrf.CsrfToken", RequestDrop.class.getClassLoader());
    private static final String OWN_NONCE = "dev.liquid.spring.cspNonce";

    private final HttpServletRequest request;

    RequestDrop(HttpServletRequest request) {
        this.request = request;
    }

    /** The path that the visitor asked for, also after a forward or on an error page. */
    @LiquidDescription(value = "The path that the visitor asked for.", example = "{{ request.path }}")
    @LiquidProperty
    public String path() {
        String uri = original(RequestDispatcher.ERROR_REQUEST_URI, request.getRequestURI());
        String contextPath = request.getContextPath();
        if (request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) instanceof String forwarded) {
            // The container can note these two before X-Forwarded-Prefix has replaced the context path.
            uri = forwarded;
            contextPath = original(RequestDispatcher.FORWARD_CONTEXT_PATH, contextPath);
        }
        String path = uri.startsWith(contextPath) ? uri.substring(contextPath.length()) : uri;
        // One leading slash: with two, a link to this path would lead to another host.
        return ("/" + UrlPathHelper.defaultInstance.removeSemicolonContent(path)).replaceFirst("^/+", "/");
    }

    /** From Servlet 6.1 on, an error page is asked for with GET. */
    @LiquidDescription(value = "How the page was asked for, such as GET or POST.", example = "{{ request.method }}")
    @LiquidProperty
    public String method() {
        return original("jakarta.servlet.error.method", request.getMethod());
    }

    @LiquidDescription(
            value = "The first value of each parameter, from the query or a posted form.",
            example = "{{ request.params.q }}")
    @LiquidProperty
    public Map<String, String> params() {
        Map<String, String> first = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> first.put(name, values.length == 0 ? "" : values[0]));
        return first;
    }

    /** Unlike {@link #params()} this has nothing of a posted form, so it can go into links. */
    @LiquidDescription(
            value = "All values of each parameter in the query.",
            example = "{{ request.path | url: request.query, page: 2 }}")
    @LiquidProperty
    public Map<String, List<String>> query() {
        String current = Objects.requireNonNullElse(request.getQueryString(), "");
        return Query.parse(original(
                RequestDispatcher.FORWARD_QUERY_STRING, original("jakarta.servlet.error.query_string", current)));
    }

    @LiquidDescription(value = "The reader's language and region, such as de-AT.", example = "{{ request.locale }}")
    @LiquidProperty
    public String locale(RenderContext context) {
        return context.locale().toLanguageTag();
    }

    @LiquidDescription(value = "The reader's language, such as de.", example = "{{ request.language }}")
    @LiquidProperty
    public String language(RenderContext context) {
        return context.locale().getLanguage();
    }

    @LiquidDescription(
            value = "Who is signed in, or nil.",
            example = "{% if request.user %}Hello {{ request.user.name }}{% endif %}")
    @LiquidProperty
    public @Nullable User user() {
        Principal principal = SECURITY_PRESENT ? SpringSecurity.principal(request) : request.getUserPrincipal();
        if (principal == null) {
            return null;
        }
        return new User(
                principal, SECURITY_PRESENT ? SecurityRoles.of(principal, request) : Roles.ofContainer(request));
    }

    @LiquidDescription(value = "The token that protects forms, or nil.", example = "{{ request.csrf.token }}")
    @LiquidProperty
    public @Nullable Csrf csrf() {
        return SECURITY_PRESENT ? SpringSecurity.csrf(request) : null;
    }

    /** With the nonce an untrusted template could run scripts. It is not cached, since one render has both kinds. */
    @LiquidDescription(
            value = "The nonce of the Content-Security-Policy; nil in an untrusted template.",
            example = "{{ request.csp_nonce }}")
    @LiquidProperty(cacheable = false)
    public @Nullable String cspNonce(RenderContext context) {
        if (context.isUntrusted()) {
            return null;
        }
        if (request.getAttribute(OWN_NONCE) instanceof String own) {
            return own;
        }
        return SECURITY_PRESENT ? SpringSecurity.cspNonce(request) : null;
    }

    private String original(String attribute, String current) {
        return request.getAttribute(attribute) instanceof String value ? value : current;
    }

    /** The token against cross-site request forgery, with the names by which it is sent. */
    @LiquidDrop
    @LiquidDescription(value = "The token that protects forms.", example = "{{ request.csrf.token }}")
    @ShownAs("request.csrf")
    record Csrf(
            @LiquidDescription(value = "The token itself.", example = "{{ request.csrf.token }}")
            String token,

            @LiquidDescription(value = "The name of the header that sends it.", example = "{{ request.csrf.header }}")
            String header,

            @LiquidDescription(
                    value = "The name of the form field that sends it.",
                    example = "{{ request.csrf.parameter }}")
            String parameter) {}

    /** Who is signed in. The principal itself stays hidden. */
    @LiquidDrop
    @LiquidDescription(value = "Who is signed in.", example = "{{ request.user.name }}")
    @ShownAs("request.user")
    static final class User {
        private final Principal principal;
        private final Roles roles;

        private User(Principal principal, Roles roles) {
            this.principal = principal;
            this.roles = roles;
        }

        @LiquidDescription(value = "The name with which the user signed in.", example = "{{ request.user.name }}")
        @LiquidProperty
        public String name() {
            return principal.getName();
        }

        @LiquidDescription(value = "All that the user may do.", example = "{{ request.user.authorities | join: ', ' }}")
        @LiquidProperty
        public List<String> authorities() {
            return roles.authorities();
        }

        @LiquidDescription(value = "The user's roles.", example = "{{ request.user.roles | join: ', ' }}")
        @LiquidProperty
        public List<String> roles() {
            return roles.names();
        }

        @LiquidDescription(
                value = "Whether the user has a role.",
                example = "{% if request.user.has_role['ADMIN'] %}Admin{% endif %}")
        @LiquidProperty
        public boolean hasRole(String role) {
            return roles.test().test(role);
        }
    }

    /** What a user may do. */
    record Roles(List<String> authorities, List<String> names, Predicate<String> test) {
        /** A container's own roles cannot be listed, only asked for. */
        static Roles ofContainer(HttpServletRequest request) {
            return new Roles(List.of(), List.of(), request::isUserInRole);
        }
    }
}
