package dev.liquid.spring.internal.helpers;

import dev.liquid.options.RenderOptions;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.TimeZone;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Ties one render to the request that it answers. */
public final class RequestHelpers {
    private static final String VARIABLE = "request";

    private RequestHelpers() {}

    /**
     * Adds the request's locale and zone, the {@code request} variable, and what {@code url} and {@code form} need.
     * Nothing else of the request is read until a template asks for it.
     *
     * @param rawModel the view's model, with its binding results
     */
    public static RenderOptions forRequest(RenderOptions base, HttpServletRequest request, Map<String, ?> rawModel) {
        RenderOptions options = base.withLocale(RequestContextUtils.getLocale(request))
                .withGlobals(plus(base.globals(), new RequestDrop(request)))
                .withAttribute(ViewRequest.ATTRIBUTE, new ServletViewRequest(request, rawModel));
        TimeZone zone = RequestContextUtils.getTimeZone(request);
        return zone == null ? options : options.withZone(zone.toZoneId());
    }

    /** Returns the class of the variable {@code request}. */
    public static Class<?> variableType() {
        return RequestDrop.class;
    }

    private static Map<String, ?> plus(Map<String, ?> globals, RequestDrop request) {
        if (globals.isEmpty()) {
            return Map.of(VARIABLE, request);
        }
        Map<String, Object> extended = new HashMap<>(globals);
        extended.put(VARIABLE, request);
        return extended;
    }
}
