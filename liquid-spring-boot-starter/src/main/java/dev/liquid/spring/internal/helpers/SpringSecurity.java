package dev.liquid.spring.internal.helpers;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** What Spring Security keeps in a request. Loaded only where that library is present. */
final class SpringSecurity {
    private static final String NONCE = "org.springframework.security.web.header.ContentSecurityPolicyNonce";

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

    static RequestDrop.@Nullable Csrf csrf(HttpServletRequest request) {
        if (!(request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token)) {
            return null;
        }
        return CsrfTokens.unlessTooLate(
                request, () -> new RequestDrop.Csrf(token.getToken(), token.getHeaderName(), token.getParameterName()));
    }

    /** By reflection, because Spring Security 6 lacks the type. */
    static @Nullable String cspNonce(HttpServletRequest request) {
        Object nonce = request.getAttribute(NONCE);
        if (nonce == null) {
            return null;
        }
        Class<?> type = ClassUtils.resolveClassName(NONCE, nonce.getClass().getClassLoader());
        return (String) ReflectionUtils.invokeMethod(ClassUtils.getMethod(type, "getNonce"), nonce);
    }

    static void loadCsrfToken(HttpServletRequest request) {
        if (request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken deferred) {
            deferred.getToken();
        }
    }
}
