package dev.liquid.spring.internal.view;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.FragmentsRendering;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Sends fragments only once all have rendered. Spring commits the response after the first, and then a later one could
 * neither create the session for its form nor fail with an error page.
 */
record BufferedFragments(FragmentsRendering rendering) implements FragmentsRendering {
    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        ContentCachingResponseWrapper buffer = new ContentCachingResponseWrapper(response);
        rendering.render(model, request, buffer);
        byte[] body = buffer.getContentAsByteArray();
        try {
            response.getOutputStream().write(body);
        } catch (IllegalStateException writerInUse) {
            response.getWriter().write(new String(body, buffer.getCharacterEncoding()));
        }
    }

    @Override
    public void resolveNestedViews(ViewResolver resolver, Locale locale) throws Exception {
        rendering.resolveNestedViews(resolver, locale);
    }

    @Override
    public boolean isRedirectView() {
        return rendering.isRedirectView();
    }

    @Override
    public @Nullable HttpStatusCode status() {
        return rendering.status();
    }

    @Override
    public HttpHeaders headers() {
        return rendering.headers();
    }

    @Override
    public Collection<ModelAndView> fragments() {
        return rendering.fragments();
    }
}
