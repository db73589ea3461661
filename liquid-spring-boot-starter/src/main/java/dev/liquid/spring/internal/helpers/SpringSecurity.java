package dev.liquid.spring.internal.helpers;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfToken;

/** All that the helpers use of Spring Security. Loaded only where that is present. */
final class SpringSecurity {
    private SpringSecurity() {}

    static @Nullable Principal principal(HttpServletRequest request) {
        Principal principal = request.getUserPrincipal();
        return principal == null && request.isAsyncStarted() ? saved(request) : principal;
    }

    /** An event is rendered on a thread that has no security context, so this reads the one that was saved. */
    private static @Nullable Principal saved(HttpServletRequest request) {
        Object saved = request.getAttribute(RequestAttributeSecurityContextRepository.DEFAULT_REQUEST_ATTR_NAME);
        HttpSession session = request.getSession(false);
        if (saved == null && session != null) {
            saved = session.getAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY);
        }
        Authentication user = saved instanceof SecurityContext context ? context.getAuthentication() : null;
        return user == null || !user.isAuthenticated() || user instanceof AnonymousAuthenticationToken ? null : user;
    }

    static List<String> authorities(Principal principal) {
        if (!(principal instanceof Authentication user)) {
            return List.of();
        }
        return user.getAuthorities().stream()
                .map(GrantedAuthority::getAuthority)
                .filter(Objects::nonNull)
                .toList();
    }

    static RequestDrop.@Nullable Csrf csrf(HttpServletRequest request) {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token
                ? new RequestDrop.Csrf(token.getToken(), token.getHeaderName(), token.getParameterName())
                : null;
    }
}
