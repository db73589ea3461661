package dev.liquid.spring.internal.view;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.View;

/** Chooses the type of a response. */
final class ContentTypes {
    static final String HTML = "text/html;charset=UTF-8";

    private static final String SUFFIX = ".liquid";

    /** Only endings that the engine escapes for, so that {@code product.list} stays a page. */
    private static final Map<String, String> BY_ENDING = Map.ofEntries(
            Map.entry("html", HTML),
            Map.entry("xml", "application/xml;charset=UTF-8"),
            Map.entry("rss", "application/rss+xml;charset=UTF-8"),
            Map.entry("atom", "application/atom+xml;charset=UTF-8"),
            Map.entry("svg", "image/svg+xml;charset=UTF-8"),
            Map.entry("json", "application/json;charset=UTF-8"),
            Map.entry("csv", "text/csv;charset=UTF-8"),
            Map.entry("txt", "text/plain;charset=UTF-8"),
            Map.entry("js", "text/javascript;charset=UTF-8"),
            Map.entry("css", "text/css;charset=UTF-8"));

    private ContentTypes() {}

    /** Returns the type that the controller has set or produces, if any. */
    static @Nullable MediaType ofController(HttpServletRequest request, HttpServletResponse response) {
        MediaType preset = preset(request, response);
        if (preset != null) {
            return preset;
        }
        if (!(request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE)
                instanceof Collection<?> produced)) {
            return null;
        }
        Object selected = request.getAttribute(View.SELECTED_CONTENT_TYPE);
        MediaType first = null;
        for (Object candidate : produced) {
            if (candidate instanceof MediaType type && type.isConcrete()) {
                if (selected instanceof MediaType accepted && type.equalsTypeAndSubtype(accepted)) {
                    return type;
                }
                first = first == null ? type : first;
            }
        }
        return first;
    }

    /** Returns the type that the controller has set on the response, if any. */
    static @Nullable MediaType preset(HttpServletRequest request, HttpServletResponse response) {
        String preset = response.getContentType();
        // On an error page the type was meant for the body that failed.
        return preset == null || request.getDispatcherType() == DispatcherType.ERROR
                ? null
                : MediaType.parseMediaType(preset);
    }

    static String ofTemplate(String name) {
        return BY_ENDING.getOrDefault(endingOf(name), HTML);
    }

    /** Returns whether a name says what type its template has. */
    static boolean hasEnding(String name) {
        return name.endsWith(SUFFIX) || BY_ENDING.containsKey(endingOf(name));
    }

    /** Returns the ending of the templates that have a type, if there is one. */
    static @Nullable String endingOf(MediaType type) {
        String wanted = type.getType() + "/" + type.getSubtype() + ";charset=UTF-8";
        for (Map.Entry<String, String> entry : BY_ENDING.entrySet()) {
            if (entry.getValue().equals(wanted)) {
                return entry.getKey();
            }
        }
        return null;
    }

    private static String endingOf(String name) {
        int end = name.endsWith(SUFFIX) ? name.length() - SUFFIX.length() : name.length();
        int dot = name.lastIndexOf('.', end - 1);
        return dot < 0 ? "" : name.substring(dot + 1, end).toLowerCase(Locale.ROOT);
    }
}
