package dev.liquid.internal.filters;

import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.expr.BoundArguments;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.reflect.Handles;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.signature.Signature;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Conversions;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One {@link LiquidFilter} method. Which argument goes to which parameter is settled when a template is bound. */
final class FilterMethod {
    /** Yields one parameter's value. */
    @FunctionalInterface
    private interface Supply {
        @Nullable
        Object get(@Nullable Object input, Frame frame);
    }

    final Signature signature;

    private final String name;
    private final Method method;
    private final Supplier<?> target;
    private final List<Parameter> parameters;
    /** The parameters that take the input and the positional arguments. */
    private final List<Parameter> positional;

    private final Map<Class<?>, MethodHandle> handles = new ConcurrentHashMap<>();

    FilterMethod(String name, Method method, Supplier<?> target) {
        this.name = name;
        this.method = method;
        this.target = target;
        this.parameters = List.of(method.getParameters());
        this.positional = parameters.stream()
                .filter(each -> each.getType() != RenderContext.class && keywordOf(each) == null)
                .toList();
        check(Modifier.isPublic(method.getModifiers()), "it is not public. Make it public");
        check(method.getReturnType() != void.class, "it returns nothing. Return the filtered value");
        check(
                !positional.isEmpty() && !positional.get(0).isVarArgs(),
                "it takes no input. Give it a first parameter for the filtered value");
        this.signature = MethodSignatures.of(name, method, positional);
        check(
                positional.stream().skip(1L + signature.least()).allMatch(FilterMethod::mayBeLeftOut),
                "a required argument follows an optional one. Put the Optional parameters last");
        check(
                parameters.stream().allMatch(each -> !"".equals(keywordOf(each)) || each.getType() == Map.class),
                "a @Keyword has no name. Name it, or make it a Map<String, Object>");
    }

    private void check(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(
                    "The filter " + method.getDeclaringClass().getName() + "." + method.getName()
                            + "() is wrongly declared: " + problem + ".");
        }
    }

    private static @Nullable String keywordOf(Parameter parameter) {
        Keyword keyword = parameter.getAnnotation(Keyword.class);
        return keyword == null ? null : keyword.value();
    }

    private static boolean mayBeLeftOut(Parameter parameter) {
        return parameter.getType() == Optional.class || parameter.isVarArgs();
    }

    boolean overlaps(FilterMethod other) {
        return signature.least() <= other.signature.most() && other.signature.least() <= signature.most();
    }

    FilterDefinition.Call bind(BoundArguments arguments) {
        Map<String, Expr> others = new LinkedHashMap<>(arguments.keywords());
        others.keySet().removeAll(signature.keywordNames());
        if (!others.isEmpty() && !signature.takesAnyKeyword()) {
            return UserFilters.failing(
                    signature.unknownKeyword(others.keySet().iterator().next()));
        }
        List<Supply> supplies = new ArrayList<>();
        for (Parameter parameter : parameters) {
            String keyword = keywordOf(parameter);
            if (keyword != null
                    && !keyword.isEmpty()
                    && !arguments.keywords().containsKey(keyword)
                    && !mayBeLeftOut(parameter)) {
                return UserFilters.failing(signature.missingKeyword(keyword));
            }
            supplies.add(supply(parameter, arguments, others));
        }
        return (input, frame) -> call(supplies, input, frame);
    }

    private Supply supply(Parameter parameter, BoundArguments arguments, Map<String, Expr> otherKeywords) {
        Type type = parameter.getParameterizedType();
        String keyword = keywordOf(parameter);
        int index = positional.indexOf(parameter);
        if (parameter.getType() == RenderContext.class) {
            return (input, frame) -> frame.values;
        }
        if (keyword != null) {
            return keyword.isEmpty()
                    ? (input, frame) -> new BoundArguments(List.of(), otherKeywords)
                            .export(frame)
                            .keywords()
                    : converted(
                            arguments.keywords().getOrDefault(keyword, Constant.NIL),
                            type,
                            "argument '" + keyword + "'");
        }
        if (index == 0) {
            return (input, frame) -> convert(input, type, "input", frame);
        }
        List<Expr> given = arguments.positional();
        if (!parameter.isVarArgs()) {
            return converted(index <= given.size() ? given.get(index - 1) : Constant.NIL, type, "argument " + index);
        }
        Class<?> itemType = parameter.getType().getComponentType();
        List<Supply> rest = IntStream.range(index - 1, given.size())
                .mapToObj(i -> converted(given.get(i), itemType, "argument " + (i + 1)))
                .toList();
        return (input, frame) -> Conversions.array(itemType, Arrays.asList(values(rest, input, frame)));
    }

    private Supply converted(Expr argument, Type type, String role) {
        return (input, frame) -> convert(argument.evaluate(frame), type, role, frame);
    }

    private @Nullable Object convert(@Nullable Object value, Type type, String role, Frame frame) {
        try {
            return Conversions.to(type, value, frame.values);
        } catch (Fault fault) {
            throw fault.limit() != null || fault.getCause() != null
                    ? fault
                    : Fault.of("wrong " + role + " for '" + name + "': " + fault.inlineText());
        }
    }

    private static @Nullable Object[] values(List<Supply> supplies, @Nullable Object input, Frame frame) {
        @Nullable Object[] values = new Object[supplies.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = supplies.get(i).get(input, frame);
        }
        return values;
    }

    private @Nullable Object call(List<Supply> supplies, @Nullable Object input, Frame frame) {
        @Nullable Object[] values = values(supplies, input, frame);
        return FilterDefinition.callUserCode(name, frame.values, () -> {
            Object receiver = Modifier.isStatic(method.getModifiers()) ? this : target.get();
            MethodHandle handle = handles.get(receiver.getClass());
            return (Object) (handle != null ? handle : handles.computeIfAbsent(receiver.getClass(), this::handleFor))
                    .invokeExact(receiver, values);
        });
    }

    private MethodHandle handleFor(Class<?> receiver) {
        return Handles.spreading(method, receiver, "The filter '" + name + "'");
    }
}
