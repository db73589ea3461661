package dev.liquid.spring.internal.helpers;

import dev.liquid.internal.text.PercentEncoding;
import dev.liquid.spring.internal.templates.TemplateNames;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** Gives the path at which a static resource is served. */
@FunctionalInterface
interface Assets {
    int LONGEST_PATH = 1024;

    /** Returns the path within the application, with a version if Spring's resource chain gives one. */
    String servedAt(String path);

    /**
     * Returns the one spelling under which a path is looked up, or empty if it is no plain path. Spring keeps the answer
     * for each spelling for good, so a template could fill the heap with them.
     */
    static Optional<String> plainSpelling(String path) {
        if (path.length() > LONGEST_PATH) {
            return Optional.empty();
        }
        String plain = new String(PercentEncoding.decode(path), StandardCharsets.UTF_8).replaceAll("/(\\.?/)+", "/");
        boolean safe = TemplateNames.isSafe(plain.substring(1)) && plain.chars().noneMatch(c -> ";?#".indexOf(c) >= 0);
        return safe ? Optional.of(plain) : Optional.empty();
    }

    static Assets of(ApplicationContext context) {
        ClassLoader classes = Assets.class.getClassLoader();
        boolean mvc = ClassUtils.isPresent("jakarta.servlet.Servlet", classes)
                && ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", classes);
        return mvc ? new OfMvc(context) : path -> path;
    }

    /** Asks Spring MVC's resource handlers. */
    final class OfMvc implements Assets {
        private static final String PROVIDER = "mvcResourceUrlProvider";

        private final Supplier<Assets> versions;
        private final String servletPath;

        private OfMvc(ApplicationContext context) {
            this.versions = SingletonSupplier.of(() -> context.containsBean(PROVIDER)
                    ? versionsOf(context.getBean(PROVIDER, ResourceUrlProvider.class))
                    : path -> path);
            this.servletPath = StringUtils.trimTrailingCharacter(
                    context.getEnvironment().getProperty("spring.mvc.servlet.path", ""), '/');
        }

        private static Assets versionsOf(ResourceUrlProvider provider) {
            return path -> {
                String versioned = provider.getForLookupPath(path);
                return versioned == null ? path : versioned;
            };
        }

        @Override
        public String servedAt(String path) {
            String plain = plainSpelling(path).orElse(null);
            String served = plain == null ? path : versions.get().servedAt(plain);
            return servletPath + (served.equals(plain) ? path : served);
        }
    }
}
