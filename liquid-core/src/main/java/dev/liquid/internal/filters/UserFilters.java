package dev.liquid.internal.filters;

import dev.liquid.extensions.Filter;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.internal.expr.BoundArguments;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.reflect.Handles;
import dev.liquid.internal.signature.CheckedFilters;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.signature.Signature;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes definitions of an application's lambdas and annotated methods. */
public final class UserFilters {
    private static final Pattern NAME = Pattern.compile("[a-zA-Z_][\\w-]*\\??");

    private UserFilters() {}

    public static FilterDefinition of(String name, Filter filter) {
        return FilterDefinition.of(checked(name), Objects.requireNonNull(filter, "filter"));
    }

    public static FilterDefinition withoutArguments(String name, Function<@Nullable Object, @Nullable Object> filter) {
        Objects.requireNonNull(filter, "filter");
        FilterDefinition definition = of(name, (input, arguments, context) -> filter.apply(input));
        List<Signature> signatures =
                List.of(new Signature(name, Takes.ANY, List.of(), List.of(), Gives.ANY, Help.NONE, null));
        return FilterDefinition.signed(
                signatures,
                arguments -> arguments.withTrailingHash().isEmpty()
                        ? definition.bind(arguments)
                        : failing(Signature.takes(signatures)));
    }

    public static Map<String, FilterDefinition> ofMethods(Class<?> type, Supplier<?> target) {
        Map<String, List<FilterMethod>> byName = new LinkedHashMap<>();
        for (Method method : Handles.annotatedMethods(type, LiquidFilter.class)) {
            String given = Objects.requireNonNull(method.getAnnotation(LiquidFilter.class))
                    .value();
            String name = checked(given.isEmpty() ? Strings.snakeCase(method.getName()) : given);
            FilterMethod filter = new FilterMethod(name, method, target);
            List<FilterMethod> overloads = byName.computeIfAbsent(name, key -> new ArrayList<>());
            if (overloads.stream().anyMatch(filter::overlaps)) {
                throw new IllegalArgumentException("Two @LiquidFilter methods of " + type.getName() + " are named '"
                        + name + "' and take the same number of arguments. Rename one.");
            }
            overloads.add(filter);
        }
        if (byName.isEmpty()) {
            throw new IllegalArgumentException(
                    type.getName() + " has no filters. Put @LiquidFilter on its public methods.");
        }
        Map<String, FilterDefinition> filters = new LinkedHashMap<>();
        Supplier<CheckedFilters> check =
                CheckedFilters.class.isAssignableFrom(type) ? () -> (CheckedFilters) target.get() : () -> use -> {};
        byName.forEach((name, overloads) -> filters.put(
                name,
                FilterDefinition.signed(signaturesOf(overloads), check, arguments -> choose(overloads, arguments))));
        return filters;
    }

    private static List<Signature> signaturesOf(List<FilterMethod> overloads) {
        return overloads.stream().map(method -> method.signature).toList();
    }

    private static FilterDefinition.Call choose(List<FilterMethod> overloads, BoundArguments arguments) {
        int given = arguments.positional().size();
        for (FilterMethod method : overloads) {
            if (method.signature.takesCount(given, false)) {
                return method.bind(arguments);
            }
        }
        return failing("wrong number of arguments (given " + given + "): " + Signature.takes(signaturesOf(overloads)));
    }

    static FilterDefinition.Call failing(String message) {
        return (input, frame) -> {
            throw Fault.of(message);
        };
    }

    private static String checked(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("No template could call the filter '" + name
                    + "'. Use letters, digits, _ and -, and start with a letter or _.");
        }
        return name;
    }
}
