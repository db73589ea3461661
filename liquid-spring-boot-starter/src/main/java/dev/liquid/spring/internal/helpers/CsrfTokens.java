package dev.liquid.spring.internal.helpers;

import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** A new CSRF token needs a cookie, which can be set only until the response has begun. */
public final class CsrfTokens {
    private static final Log LOG = LogFactory.getLog(CsrfTokens.class);
    private static final String ATTRIBUTE = "org.springframework.security.web.csrf.CsrfToken";

    private CsrfTokens() {}

    /** Makes Spring Security store the request's token now, if it has one. This can create the session. */
    public static void load(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) != null) {
            SpringSecurity.loadCsrfToken(request);
        }
    }

    /** Returns null, with a warning, if the token's session cannot be created any more. Failing would cut the body off. */
    static <T> @Nullable T unlessTooLate(HttpServletRequest request, Supplier<T> withToken) {
        try {
            return withToken.get();
        } catch (IllegalStateException e) {
            if (request.getAttribute(ATTRIBUTE) == null || request.getSession(false) != null) {
                throw e;
            }
            LOG.warn("The response to " + request.getRequestURI() + " has no CSRF token, so its forms will be refused: "
                    + e.getMessage() + ". Call CsrfToken.getToken() in the controller before the response begins.");
            return null;
        }
    }
}
