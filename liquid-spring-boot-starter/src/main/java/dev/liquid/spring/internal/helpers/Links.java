package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.RenderContext;
import java.net.URI;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Knows what stands before a path of the application. */
public final class Links {
    private static final Pattern OWN_ROOT = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|//");

    private final @Nullable String baseUrl;

    public Links(@Nullable URI baseUrl) {
        if (baseUrl != null
                && (baseUrl.getScheme() == null
                        || baseUrl.getRawAuthority() == null
                        || baseUrl.getRawQuery() != null
                        || baseUrl.getRawFragment() != null)) {
            throw new IllegalArgumentException("liquid.base-url needs a scheme and a host, and no query or fragment,"
                    + " as in https://example.com/shop, but is '" + baseUrl + "'");
        }
        this.baseUrl = baseUrl == null ? null : StringUtils.trimTrailingCharacter(baseUrl.toASCIIString(), '/');
    }

    /** Returns whether an encoded link names a scheme or a host, and so is no path of the application. */
    static boolean hasRoot(String link) {
        return OWN_ROOT.matcher(link).lookingAt();
    }

    /** Puts the application's root before an encoded path. In a view that is only the context path, unless {@code full}. */
    public String resolve(String link, boolean full, RenderContext context) {
        if (hasRoot(link)) {
            return link;
        }
        return root(full, context) + (link.startsWith("/") ? link : "/" + link);
    }

    /** Returns whether an encoded link surely stays on this application's host. */
    public boolean isOwn(String link, ViewRequest request) {
        return !hasRoot(link)
                || link.startsWith(request.root() + "/")
                || (baseUrl != null && link.startsWith(baseUrl + "/"));
    }

    private String root(boolean full, RenderContext context) {
        ViewRequest request = ViewRequest.of(context);
        if (request != null && !full) {
            return request.contextPath();
        }
        if (baseUrl != null) {
            return baseUrl;
        }
        if (request != null) {
            return request.root();
        }
        // The thread's request is no fallback: its sender chooses the Host header, and an e-mail goes to someone else.
        throw context.fail("Links outside a view need the application's address: set liquid.base-url");
    }
}
