package dev.liquid.spring.test;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.extensions.Extension;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.spring.LiquidBuilderCustomizer;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.filter.AbstractTypeHierarchyTraversingFilter;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.core.type.filter.TypeFilter;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.MergedContextConfiguration;

/** Keeps component scanning to the classes that add to the template language. */
final class TemplateComponents extends TypeExcludeFilter implements ContextCustomizer {
    private static final List<TypeFilter> INCLUDED = List.of(
            new AnnotationTypeFilter(LiquidDrop.class, true, true),
            new AssignableTypeFilter(Extension.class),
            new AssignableTypeFilter(LiquidBuilderCustomizer.class),
            new AbstractTypeHierarchyTraversingFilter(true, true) {
                @Override
                protected boolean matchSelf(MetadataReader type) {
                    return type.getAnnotationMetadata().hasAnnotatedMethods(LiquidFilter.class.getName())
                            || type.getAnnotationMetadata().hasAnnotatedMethods(LiquidMember.class.getName());
                }
            });

    @Override
    public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
        context.getBeanFactory().registerSingleton(getClass().getName(), this);
    }

    @Override
    public boolean match(MetadataReader type, MetadataReaderFactory readers) throws IOException {
        for (TypeFilter filter : INCLUDED) {
            if (filter.match(type, readers)) {
                return false;
            }
        }
        return true;
    }

    /** All are equal, so that tests share a context. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TemplateComponents;
    }

    @Override
    public int hashCode() {
        return TemplateComponents.class.hashCode();
    }
}
