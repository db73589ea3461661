package dev.liquid.spring.internal.helpers;

import java.util.function.Supplier;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** Gives the path at which a static resource is served. */
@FunctionalInterface
interface Assets {
    /** Returns the path within the application, with a version if Spring's resource chain gives one. */
    String servedAt(String path);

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
            return servletPath + versions.get().servedAt(path);
        }
    }
}
