package dev.liquid.spring.internal.view;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.View;

/** Chooses the type of a response. */
final class ContentTypes {
    static final String HTML = "text/html;charset=UTF-8";

    private static final String SUFFIX = ".liquid";

    private ContentTypes() {}

    /** Returns the type that the controller has set or produces, if any. */
    static @Nullable MediaType ofController(HttpServletRequest request, HttpServletResponse response) {
        String preset = response.getContentType();
        // On an error page the type was meant for the body that failed.
        if (preset != null && request.getDispatcherType() != DispatcherType.ERROR) {
            return MediaType.parseMediaType(preset);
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

    /** Knows only endings that the engine escapes for, so that {@code product.list} stays a page. */
    static String ofTemplate(String name) {
        int end = name.endsWith(SUFFIX) ? name.length() - SUFFIX.length() : name.length();
        int dot = name.lastIndexOf('.', end - 1);
        if (dot < 0) {
            return HTML;
        }
        return switch (name.substring(dot + 1, end).toLowerCase(Locale.ROOT)) {
            case "xml" -> "application/xml;charset=UTF-8";
            case "rss" -> "application/rss+xml;charset=UTF-8";
            case "atom" -> "application/atom+xml;charset=UTF-8";
            case "svg" -> "image/svg+xml;charset=UTF-8";
            case "json" -> "application/json;charset=UTF-8";
            case "csv" -> "text/csv;charset=UTF-8";
            case "txt" -> "text/plain;charset=UTF-8";
            case "js" -> "text/javascript;charset=UTF-8";
            case "css" -> "text/css;charset=UTF-8";
            default -> HTML;
        };
    }
}
