package dev.liquid.spring.internal.view;

import dev.liquid.errors.LiquidException;
import dev.liquid.errors.TemplateNotFoundException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.env.Environment;

/** What becomes of a view that fails. The engine's message quotes source, so only a developer may see it. */
enum Failures {
    /** Throws an exception that names only the place, since error pages can show its message. */
    THROW,
    /** For error pages that show stack traces: the engine's exception is logged and is not the cause. */
    LOG_AND_THROW,
    /** Answers with a page that shows the source. */
    SHOW;

    private static final Log LOG = LogFactory.getLog(LiquidView.class);

    static Failures in(Environment environment) {
        if (Devtools.isOn(environment)) {
            return SHOW;
        }
        // The names of Boot 3 and of Boot 4.
        boolean showsTraces = Stream.of("server.error.include-stacktrace", "spring.web.error.include-stacktrace")
                .anyMatch(
                        property -> !environment.getProperty(property, "never").equalsIgnoreCase("never"));
        return showsTraces ? LOG_AND_THROW : THROW;
    }

    void handle(ViewName view, LiquidException failure, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        String summary = "Cannot render the view '" + view + "': " + placeOf(failure);
        if (this == LOG_AND_THROW) {
            LOG.error(summary, failure);
            throw new ViewFailedException(
                    summary, failure.getCause() instanceof LiquidException ? null : failure.getCause());
        }
        if (this == THROW || !ResponseBody.isWhole(request, response) || isForSpringSecurity(failure)) {
            throw new ViewFailedException(summary, failure);
        }
        LOG.error(summary, failure);
        show(DeveloperPage.of(view, failure), response);
    }

    static void show(String developerPage, HttpServletResponse response) throws IOException {
        response.reset();
        response.setStatus(HttpServletResponse.SC_INTERNAL_SERVER_ERROR);
        response.setContentType(ContentTypes.HTML);
        response.setHeader("Cache-Control", "no-store");
        response.getOutputStream().write(developerPage.getBytes(StandardCharsets.UTF_8));
    }

    private static String placeOf(LiquidException failure) {
        return failure instanceof TemplateNotFoundException missing && failure.line() == 0
                ? "there is no template '" + missing.missingName() + "'"
                : "error in " + failure.problem().position();
    }

    /** A drop that denies access should lead to the login page in development too. */
    private static boolean isForSpringSecurity(LiquidException failure) {
        Throwable cause = failure.getCause();
        return cause != null && cause.getClass().getName().startsWith("org.springframework.security.");
    }
}
