package dev.liquid.spring.internal.view;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidRenderException;
import jakarta.servlet.RequestDispatcher;
import java.util.Optional;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.DispatcherServlet;

/** Finds the template of a view, and decides what becomes of it while a tenant's store cannot be asked. */
final class PageLookup {
    private PageLookup() {}

    /** Returns empty if there is no such template, or no loader that can be asked has it. */
    static Optional<Template> find(Liquid liquid, String name) {
        try {
            return (isErrorPage(name) ? liquid.withFallbacks() : liquid).findTemplate(name);
        } catch (LiquidRenderException outage) {
            if (hasDefault(liquid, name)) {
                // The page is ours, but a required loader or a theme may have replaced it.
                throw outage;
            }
            // The engine has logged it. The name may well be another resolver's, which needs no database.
            return Optional.empty();
        }
    }

    private static boolean hasDefault(Liquid liquid, String name) {
        try {
            return liquid.withFallbacks().findTemplate(name).isPresent();
        } catch (LiquidRenderException outage) {
            return false;
        }
    }

    /** Boot's error pages, and whatever an error dispatch or an exception handler shows. */
    private static boolean isErrorPage(String name) {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        return name.equals("error")
                || name.startsWith("error/")
                || (request != null
                        && (has(request, RequestDispatcher.ERROR_STATUS_CODE)
                                || has(request, DispatcherServlet.EXCEPTION_ATTRIBUTE)));
    }

    private static boolean has(RequestAttributes request, String attribute) {
        try {
            return request.getAttribute(attribute, RequestAttributes.SCOPE_REQUEST) != null;
        } catch (IllegalStateException requestIsOver) {
            return false;
        }
    }
}
