package dev.liquid.spring.internal.helpers;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.RenderContext;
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
final class RequestDrop {
    private static final boolean SECURITY_PRESENT =
            ClassUtils.isPresent("org.springframework.security.web.csrf.CsrfToken", RequestDrop.class.getClassLoader());
    private static final String OWN_NONCE = "dev.liquid.spring.cspNonce";

    private final HttpServletRequest request;

    RequestDrop(HttpServletRequest request) {
        this.request = request;
    }

    /** The path that the visitor asked for, also after a forward or on an error page. */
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
    @LiquidProperty
    public String method() {
        return original("jakarta.servlet.error.method", request.getMethod());
    }

    @LiquidProperty
    public Map<String, String> params() {
        Map<String, String> first = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> first.put(name, values.length == 0 ? "" : values[0]));
        return first;
    }

    /** Unlike {@link #params()} this has nothing of a posted form, so it can go into links. */
    @LiquidProperty
    public Map<String, List<String>> query() {
        String current = Objects.requireNonNullElse(request.getQueryString(), "");
        return Query.parse(original(
                RequestDispatcher.FORWARD_QUERY_STRING, original("jakarta.servlet.error.query_string", current)));
    }

    @LiquidProperty
    public String locale(RenderContext context) {
        return context.locale().toLanguageTag();
    }

    @LiquidProperty
    public String language(RenderContext context) {
        return context.locale().getLanguage();
    }

    @LiquidProperty
    public @Nullable User user() {
        Principal principal = SECURITY_PRESENT ? SpringSecurity.principal(request) : request.getUserPrincipal();
        if (principal == null) {
            return null;
        }
        return new User(
                principal, SECURITY_PRESENT ? SecurityRoles.of(principal, request) : Roles.ofContainer(request));
    }

    @LiquidProperty
    public @Nullable Csrf csrf() {
        return SECURITY_PRESENT ? SpringSecurity.csrf(request) : null;
    }

    /** With the nonce an untrusted template could run scripts. It is not cached, since one render has both kinds. */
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
    record Csrf(String token, String header, String parameter) {}

    /** Who is signed in. The principal itself stays hidden. */
    @LiquidDrop
    static final class User {
        private final Principal principal;
        private final Roles roles;

        private User(Principal principal, Roles roles) {
            this.principal = principal;
            this.roles = roles;
        }

        @LiquidProperty
        public String name() {
            return principal.getName();
        }

        @LiquidProperty
        public List<String> authorities() {
            return roles.authorities();
        }

        @LiquidProperty
        public List<String> roles() {
            return roles.names();
        }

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
