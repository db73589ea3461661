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
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.util.UrlPathHelper;

/** The variable {@code request}. It shows no headers, cookies or attributes, because untrusted templates see it too. */
@LiquidDrop
final class RequestDrop {
    private static final boolean SECURITY_PRESENT =
            ClassUtils.isPresent("org.springframework.security.web.csrf.CsrfToken", RequestDrop.class.getClassLoader());

    private final HttpServletRequest request;

    RequestDrop(HttpServletRequest request) {
        this.request = request;
    }

    /** The path that the visitor asked for, also after a forward or on an error page. */
    @LiquidProperty
    public String path() {
        String uri = original(
                RequestDispatcher.FORWARD_REQUEST_URI,
                original(RequestDispatcher.ERROR_REQUEST_URI, request.getRequestURI()));
        String contextPath = request.getContextPath();
        String path = uri.startsWith(contextPath) ? uri.substring(contextPath.length()) : uri;
        // One leading slash: with two, a link to this path would lead to another host.
        return ("/" + UrlPathHelper.defaultInstance.removeSemicolonContent(path)).replaceFirst("^/+", "/");
    }

    @LiquidProperty
    public String method() {
        return request.getMethod();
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
        return Query.parse(original(
                RequestDispatcher.FORWARD_QUERY_STRING, Objects.requireNonNullElse(request.getQueryString(), "")));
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
        return new User(request, principal, SECURITY_PRESENT ? SpringSecurity.authorities(principal) : List.of());
    }

    @LiquidProperty
    public @Nullable Csrf csrf() {
        return SECURITY_PRESENT ? SpringSecurity.csrf(request) : null;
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
        private static final String ROLE_PREFIX = "ROLE_";

        private final HttpServletRequest request;
        private final Principal principal;
        private final List<String> authorities;

        private User(HttpServletRequest request, Principal principal, List<String> authorities) {
            this.request = request;
            this.principal = principal;
            this.authorities = authorities;
        }

        @LiquidProperty
        public String name() {
            return principal.getName();
        }

        @LiquidProperty
        public List<String> authorities() {
            return authorities;
        }

        @LiquidProperty
        public List<String> roles() {
            return authorities.stream()
                    .filter(authority -> authority.startsWith(ROLE_PREFIX))
                    .map(authority -> authority.substring(ROLE_PREFIX.length()))
                    .toList();
        }

        /** A container's own roles cannot be listed, only asked for. */
        @LiquidProperty
        public boolean hasRole(String role) {
            return authorities.contains(ROLE_PREFIX + role) || request.isUserInRole(role);
        }
    }
}
