package dev.liquid.spring.test;

import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.test.context.SpringBootTestContextBootstrapper;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.TestContextAnnotationUtils;

/** Starts a {@link LiquidTest}. */
final class LiquidTestBootstrapper extends SpringBootTestContextBootstrapper {
    @Override
    protected String[] getProperties(Class<?> testClass) {
        List<String> properties = new ArrayList<>(List.of("spring.main.lazy-initialization=true"));
        LiquidTest test = TestContextAnnotationUtils.findMergedAnnotation(testClass, LiquidTest.class);
        if (test != null) {
            properties.addAll(List.of(test.properties()));
        }
        return properties.toArray(String[]::new);
    }

    /** Boot's own annotation for such a filter is in another package in each of its versions. */
    @Override
    protected List<ContextCustomizerFactory> getContextCustomizerFactories() {
        List<ContextCustomizerFactory> factories = new ArrayList<>(super.getContextCustomizerFactories());
        factories.add((testClass, configuration) -> new TemplateComponents());
        return factories;
    }
}
