package dev.liquid.spring.internal.aot;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.spring.LiquidVariables;
import dev.liquid.spring.internal.pages.Declarations;
import java.util.List;
import java.util.Objects;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Registers the templates as resources, and the helpers and the beans with drops, filters or members for reflection. */
final class LiquidHints implements BeanFactoryInitializationAotProcessor {
    private static final List<String> HELPER_PACKAGES = List.of("dev.liquid.internal", "dev.liquid.spring.internal");

    /** Types whose methods are called by name. */
    private static final List<String> CALLED_BY_NAME = List.of(
            "com.fasterxml.jackson.databind.JsonNode",
            "com.fasterxml.jackson.databind.node.POJONode",
            "com.fasterxml.jackson.databind.ObjectMapper",
            "tools.jackson.databind.ObjectMapper",
            "tools.jackson.databind.json.JsonMapper",
            "tools.jackson.databind.JsonNode",
            "tools.jackson.databind.node.POJONode",
            "com.fasterxml.jackson.annotation.JsonIgnore",
            "com.fasterxml.jackson.annotation.JsonIgnoreProperties",
            "com.fasterxml.jackson.annotation.JsonIgnoreType",
            "com.fasterxml.jackson.annotation.JsonIncludeProperties",
            "com.fasterxml.jackson.annotation.JsonProperty",
            "java.util.function.BiFunction",
            "java.util.function.Function",
            "kotlin.Metadata",
            "org.hibernate.proxy.HibernateProxy",
            "org.hibernate.proxy.LazyInitializer",
            "org.springframework.security.authorization.AuthorizationManagerFactory",
            "org.springframework.security.web.header.ContentSecurityPolicyNonce");

    /** Only looked for, to tell whether their library is there. */
    private static final List<String> LOOKED_FOR = List.of(
            "jakarta.servlet.Servlet",
            "org.springframework.data.domain.Slice",
            "org.springframework.security.config.core.GrantedAuthorityDefaults",
            "org.springframework.security.web.csrf.CsrfToken",
            "org.springframework.web.servlet.DispatcherServlet");

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beans) {
        return (generation, code) -> register(generation.getRuntimeHints(), beans);
    }

    private static void register(RuntimeHints hints, ConfigurableListableBeanFactory beans) {
        ClassLoader classes = beans.getBeanClassLoader();
        addTemplates(hints, beans.getBeanProvider(Environment.class).getIfAvailable(StandardEnvironment::new));
        CALLED_BY_NAME.forEach(
                name -> hints.reflection().registerTypeIfPresent(classes, name, MemberCategory.INVOKE_PUBLIC_METHODS));
        LOOKED_FOR.forEach(name -> hints.reflection().registerTypeIfPresent(classes, name));

        ReachableTypes types = new ReachableTypes(hints.reflection());
        addHelpers(types);
        addBeans(types, beans);
        for (Class<?> declared : Declarations.find(beans, LiquidVariables.class)) {
            types.addValue(declared);
            hints.reflection().registerType(declared, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
        }
    }

    private static void addTemplates(RuntimeHints hints, Environment environment) {
        hints.resources().registerPattern("dev/liquid/spring/developer-page.liquid");
        hints.resources().registerPattern("dev/liquid/spring/themes/*.sql");
        String prefix = environment.getProperty("liquid.prefix", "classpath:/templates/");
        if (prefix.startsWith("classpath:") || prefix.startsWith("classpath*:")) {
            String path = StringUtils.trimLeadingCharacter(prefix.substring(prefix.indexOf(':') + 1), '/');
            String folder = path.isEmpty() || path.endsWith("/") ? path : path + "/";
            String files = "*" + environment.getProperty("liquid.suffix", ".liquid");
            // In Spring 6 one star also matches folders, and in Spring 7 that takes two.
            hints.resources().registerPattern(folder + files).registerPattern(folder + "**/" + files);
        }
    }

    /** They are found by their annotations, so that no list of them can fall behind. */
    private static void addHelpers(ReachableTypes types) {
        var scanner = new ClassPathScanningCandidateComponentProvider(false) {
            @Override
            protected boolean isCandidateComponent(AnnotatedBeanDefinition candidate) {
                AnnotationMetadata type = candidate.getMetadata();
                return type.isAnnotated(LiquidDrop.class.getName())
                        || type.hasAnnotatedMethods(LiquidProperty.class.getName())
                        || type.hasAnnotatedMethods(LiquidFilter.class.getName());
            }
        };
        scanner.addIncludeFilter((type, readers) -> true);
        for (String name : HELPER_PACKAGES) {
            for (BeanDefinition helper : scanner.findCandidateComponents(name)) {
                String className = Objects.requireNonNull(helper.getBeanClassName());
                unlessLibraryIsAbsent(() ->
                        types.addValue(ClassUtils.resolveClassName(className, LiquidHints.class.getClassLoader())));
            }
        }
    }

    private static void addBeans(ReachableTypes types, ConfigurableListableBeanFactory beans) {
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type =
                    ClassUtils.getUserClass(Objects.requireNonNullElse(beans.getType(name, false), Object.class));
            if (beans.findAnnotationOnBean(name, LiquidDrop.class, false) != null) {
                types.addValue(type);
            }
            unlessLibraryIsAbsent(() -> {
                if (ReachableTypes.hasAnnotatedMember(type)) {
                    types.addAnnotatedMembers(type);
                }
            });
        }
    }

    private static void unlessLibraryIsAbsent(Runnable registration) {
        try {
            registration.run();
        } catch (NoClassDefFoundError optionalLibrary) {
            // A class whose members name an absent type cannot be inspected at run time either.
        }
    }
}
