package dev.liquid.spring;

import dev.liquid.Liquid;
import dev.liquid.extensions.Extension;
import dev.liquid.extensions.Tag;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.ThemeLoader;
import dev.liquid.spring.internal.beans.TemplateBeans;
import dev.liquid.spring.internal.forms.FormTags;
import dev.liquid.spring.internal.helpers.RequestHelpers;
import dev.liquid.spring.internal.helpers.TemplateHelpers;
import dev.liquid.spring.internal.model.FrameworkAdapters;
import dev.liquid.spring.internal.pages.PageModels;
import dev.liquid.spring.internal.startup.TemplateCheck;
import dev.liquid.spring.internal.templates.CacheMetrics;
import dev.liquid.spring.internal.templates.LoadMetrics;
import dev.liquid.spring.internal.view.Devtools;
import dev.liquid.spring.internal.view.MissingTemplateResolver;
import dev.liquid.spring.internal.view.ModelReturnValues;
import dev.liquid.spring.internal.view.PartialResponses;
import dev.liquid.spring.internal.view.WarningLog;
import dev.liquid.spring.mail.LiquidEmails;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.handler.MappedInterceptor;

/**
 * Sets up the {@link Liquid} bean, its {@link TemplateCache} and, in a servlet application, the {@link
 * LiquidViewResolver}. Each gives way to an application's bean of its type.
 *
 * <p>The engine takes in the beans that are a {@link TemplateLoader}, {@link ThemeLoader}, {@link Tag}, {@link Extension}, {@link
 * TenantResolver} or {@link LiquidBuilderCustomizer}, and those with {@code @LiquidDrop}, {@code @LiquidFilter} or
 * {@code @LiquidMember}.
 */
@AutoConfiguration
@EnableConfigurationProperties(LiquidProperties.class)
public final class LiquidAutoConfiguration {
    LiquidAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    TemplateCache liquidTemplateCache(LiquidProperties properties, Environment environment) {
        LiquidProperties.Cache cache = properties.getCache();
        boolean enabled = Objects.requireNonNullElse(cache.getEnabled(), !Devtools.isOn(environment));
        return enabled ? PropertySettings.cacheOf(cache) : TemplateCache.none();
    }

    @Bean
    @ConditionalOnMissingBean
    TemplateBeans liquidTemplateBeans(ConfigurableListableBeanFactory beanFactory) {
        return new TemplateBeans(beanFactory);
    }

    @Bean
    @ConditionalOnMissingBean
    Liquid liquid(LiquidProperties properties, TemplateCache cache, TemplateBeans beans, ApplicationContext context) {
        Liquid.Builder builder = PropertySettings.builderOf(properties)
                .cache(cache)
                .onWarning(new WarningLog())
                .loader(PropertySettings.folderOf(properties, context))
                .extension(FrameworkAdapters::showPages)
                .extension(new TemplateHelpers(context, properties.getBaseUrl(), properties.getCurrency()))
                .extension(new FormTags(context, properties.getBaseUrl()));
        // The request's own class needs the servlet API.
        builder.declareGlobal(
                "request",
                ClassUtils.isPresent("org.springframework.web.servlet.DispatcherServlet", null)
                        ? RequestHelpers.variableType()
                        : Object.class);
        List<TemplateLoader> loaders = ordered(context, TemplateLoader.class);
        for (int i = loaders.size() - 1; i >= 0; i--) {
            builder.loaderFirst(loaders.get(i));
        }
        context.getBeanProvider(ThemeLoader.class)
                .ifAvailable(themes -> PropertySettings.setThemes(builder, themes, properties.getThemes()));
        if (context.getBeanNamesForType(TenantResolver.class).length > 0) {
            // Fetched at first use, so that it may depend on the engine.
            Supplier<TenantResolver> tenants = SingletonSupplier.of(() -> context.getBean(TenantResolver.class));
            builder.tenant(() -> tenants.get().currentTenant());
        }
        ordered(context, Extension.class).forEach(builder::extension);
        ordered(context, Tag.class).forEach(builder::tag);
        beans.register(builder, properties.getGlobals().keySet());
        ordered(context, LiquidBuilderCustomizer.class).forEach(customizer -> customizer.customize(builder));
        return builder.build();
    }

    @Bean
    @ConditionalOnMissingBean
    PageModels liquidPageModels(ConfigurableListableBeanFactory beanFactory) {
        return new PageModels(beanFactory, LiquidVariables.class, LiquidVariables::value);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    LiquidEmails liquidEmails(Liquid liquid) {
        return new LiquidEmails(liquid);
    }

    @Bean
    @Lazy
    TemplateCheck liquidTemplateChecker(
            Liquid liquid, PageModels models, LiquidProperties properties, ApplicationContext context) {
        return new TemplateCheck(
                liquid, models, ordered(context, TemplateLoader.class), PropertySettings.folderOf(properties, context));
    }

    @Bean
    @ConditionalOnMissingBean(name = "liquidTemplateCheck")
    SmartInitializingSingleton liquidTemplateCheck(LiquidProperties properties, ApplicationContext context) {
        return () -> {
            if (properties.isCheckTemplates() && !isTestSlice(context.getEnvironment())) {
                context.getBeanProvider(Liquid.class)
                        .ifUnique(liquid -> context.getBean(TemplateCheck.class).run(properties.isCheckTypes()));
            }
        };
    }

    /** A slice lacks the beans with filters and tags, so templates that it never renders would look broken. */
    private static boolean isTestSlice(Environment environment) {
        return !environment.getProperty(EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY, Boolean.class, true);
    }

    private static <T> List<T> ordered(ApplicationContext context, Class<T> type) {
        return context.getBeanProvider(type).orderedStream().toList();
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnMissingBean(LiquidViewResolver.class)
    static class Mvc {
        @Bean
        LiquidViewResolver liquidViewResolver(Liquid liquid, LiquidProperties properties) {
            LiquidViewResolver resolver = new LiquidViewResolver(liquid);
            resolver.setOrder(properties.getOrder());
            resolver.setViewNames(properties.getViewNames());
            return resolver;
        }

        @Bean
        MissingTemplateResolver liquidMissingTemplateResolver(LiquidViewResolver resolver, ApplicationContext context) {
            return new MissingTemplateResolver(resolver, resolver::requireView, context);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Interceptors {
        @Bean
        ModelReturnValues liquidModelReturnValues() {
            return new ModelReturnValues();
        }

        @Bean
        @ConditionalOnMissingBean(name = "liquidPartialResponses")
        MappedInterceptor liquidPartialResponses(LiquidProperties properties) {
            return new MappedInterceptor(null, new PartialResponses(properties.isCsrfInEvents()));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterBinder.class)
    static class Metrics {
        @Bean
        @ConditionalOnMissingBean(name = "liquidCacheMetrics")
        MeterBinder liquidCacheMetrics(ObjectProvider<TemplateCache> cache) {
            return new CacheMetrics(cache);
        }

        @Bean
        LiquidBuilderCustomizer liquidLoadMetrics(ObjectProvider<MeterRegistry> registries) {
            return builder -> builder.onLoadFailure(
                    failure -> registries.ifUnique(registry -> LoadMetrics.count(registry, failure)));
        }
    }
}
