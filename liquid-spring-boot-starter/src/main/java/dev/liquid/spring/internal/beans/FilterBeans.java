package dev.liquid.spring.internal.beans;

import dev.liquid.Liquid;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.spring.internal.startup.StartupException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.springframework.core.annotation.AnnotationUtils;

/** Makes the {@code @LiquidFilter} methods of beans filters. */
final class FilterBeans {
    private final Map<String, BeanRef> owners = new HashMap<>();

    static Set<String> filterNames(Class<?> type) {
        Set<String> names = new TreeSet<>();
        for (Method method : BeanRef.annotatedMethods(type, LiquidFilter.class)) {
            String given = Objects.requireNonNull(AnnotationUtils.findAnnotation(method, LiquidFilter.class))
                    .value();
            names.add(given.isEmpty() ? snakeCase(method.getName()) : given);
        }
        return names;
    }

    private static String snakeCase(String name) {
        return name.replaceAll("([a-z0-9])([A-Z])", "$1_$2").toLowerCase(Locale.ROOT);
    }

    void register(BeanRef bean, Set<String> names, Liquid.Builder builder) {
        for (String name : names) {
            BeanRef other = owners.putIfAbsent(name, bean);
            if (other != null) {
                throw new StartupException(
                        "Two beans have a filter named '" + name + "': " + other + " and " + bean + ".",
                        "Give one of them another name, as in @LiquidFilter(\"other_name\").");
            }
        }
        try {
            builder.filters(bean.type(), bean.lazily(UnaryOperator.identity()));
        } catch (IllegalArgumentException wrong) {
            throw new StartupException(
                    "The bean " + bean + " has a wrongly declared filter: " + wrong.getMessage(),
                    "Correct the method, or remove @LiquidFilter.");
        }
    }
}
