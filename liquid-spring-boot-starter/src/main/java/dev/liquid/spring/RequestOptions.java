package dev.liquid.spring;

import dev.liquid.options.RenderOptions;
import dev.liquid.spring.internal.helpers.RequestHelpers;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;

/**
 * Renders a template to a string as a view would, for a preview or for HTML inside JSON. Do not use it for e-mails,
 * whose links must be absolute.
 *
 * <pre>{@code
 * String html = template.render(model, RequestOptions.of(request, model)).text();
 * }</pre>
 */
public final class RequestOptions {
    private RequestOptions() {}

    /**
     * Returns options with the request's locale and zone, the variable {@code request}, links below the context path,
     * and forms with their CSRF field. They are valid while the request is.
     *
     * @param model where forms find their {@code BindingResult}s
     */
    public static RenderOptions of(HttpServletRequest request, Map<String, ?> model) {
        return RequestHelpers.forRequest(RenderOptions.defaults(), request, model);
    }
}
