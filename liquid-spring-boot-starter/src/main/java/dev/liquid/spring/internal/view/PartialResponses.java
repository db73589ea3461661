package dev.liquid.spring.internal.view;

import dev.liquid.spring.internal.helpers.CsrfTokens;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.view.FragmentsRendering;

/** Prepares the responses that Spring sends in parts, so that a form in a later part still gets a valid CSRF token. */
public final class PartialResponses implements HandlerInterceptor {
    private final boolean csrfInEvents;

    public PartialResponses(boolean csrfInEvents) {
        this.csrfInEvents = csrfInEvents;
    }

    /** Nothing tells whether a later event will hold a form, so a stream gets its token before it begins. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (csrfInEvents
                && handler instanceof HandlerMethod method
                && canSendViewsAsEvents(method.getMethod().getGenericReturnType(), false)
                && request.getDispatcherType() != DispatcherType.ASYNC
                && !response.isCommitted()) {
            CsrfTokens.load(request);
        }
        return true;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView result) {
        if (result != null && result.getView() instanceof FragmentsRendering fragments) {
            result.setView(new BufferedFragments(fragments));
        }
    }

    /** True for an emitter and for a {@code Flux} of views, also inside a {@code ResponseEntity}. */
    private static boolean canSendViewsAsEvents(Type type, boolean inStream) {
        if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            ReactiveAdapter adapter =
                    ReactiveAdapterRegistry.getSharedInstance().getAdapter(raw);
            boolean stream = inStream || (adapter != null && adapter.isMultiValue());
            return Arrays.stream(generic.getActualTypeArguments()).anyMatch(item -> canSendViewsAsEvents(item, stream));
        }
        return type instanceof Class<?> plain
                && (SseEmitter.class.isAssignableFrom(plain) || (inStream && plain == ModelAndView.class));
    }
}
