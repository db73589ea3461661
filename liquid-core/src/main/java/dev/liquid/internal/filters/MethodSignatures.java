package dev.liquid.internal.filters;

import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.signature.Parameter;
import dev.liquid.internal.signature.Signature;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.value.Conversions;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads the signature of a {@link LiquidFilter} method. */
final class MethodSignatures {
    private MethodSignatures() {}

    /** The positional parameters begin with the one for the input. */
    static Signature of(String name, Method method, List<java.lang.reflect.Parameter> positional) {
        List<Parameter> keywords = new ArrayList<>();
        boolean anyKeyword = false;
        for (java.lang.reflect.Parameter parameter : method.getParameters()) {
            Keyword keyword = parameter.getAnnotation(Keyword.class);
            if (keyword != null && keyword.value().isEmpty()) {
                anyKeyword = true;
            } else if (keyword != null) {
                keywords.add(parameter(keyword.value(), parameter));
            }
        }
        LiquidFilter filter = Objects.requireNonNull(method.getAnnotation(LiquidFilter.class));
        Type input = positional.get(0).getParameterizedType();
        return new Signature(
                name,
                takes(input),
                positional.stream()
                        .skip(1)
                        .map(each -> parameter(each.getName(), each))
                        .toList(),
                List.copyOf(keywords),
                gives(input, method.getGenericReturnType(), onlyInputHasVariable(method, positional.get(0))),
                new Help(filter.description(), filter.example(), filter.output()),
                new Signature.JavaMethod(input, method.getGenericReturnType(), method.isVarArgs(), anyKeyword));
    }

    private static Parameter parameter(String name, java.lang.reflect.Parameter parameter) {
        boolean optional = parameter.getType() == Optional.class || parameter.isVarArgs();
        Type type = parameter.isVarArgs() ? parameter.getType().getComponentType() : parameter.getParameterizedType();
        return new Parameter(name, takes(type), !optional, null);
    }

    private static Takes takes(Type type) {
        Class<?> raw = MethodType.methodType(Conversions.rawClass(withoutOptional(type)))
                .wrap()
                .returnType();
        if (CharSequence.class.isAssignableFrom(raw) || raw.isEnum()) {
            return Takes.TEXT;
        }
        if (TemporalAccessor.class.isAssignableFrom(raw) || raw == Date.class) {
            return Takes.DATE;
        }
        if (raw.isArray() || Iterable.class.isAssignableFrom(raw)) {
            return Takes.LIST;
        }
        return Number.class.isAssignableFrom(raw) ? Takes.NUMBER : raw == Boolean.class ? Takes.BOOLEAN : Takes.ANY;
    }

    /** A generic method can hand on its input or its input's items. */
    private static Gives gives(Type input, Type declared, boolean fromInputAlone) {
        Type result = withoutOptional(declared);
        if (!fromInputAlone) {
            return Gives.ANY;
        }
        if (result instanceof TypeVariable<?>) {
            return result.equals(input) ? Gives.INPUT : result.equals(itemOf(input)) ? Gives.ENTRY : Gives.ANY;
        }
        return itemOf(result) instanceof TypeVariable<?> item && item.equals(itemOf(input)) ? Gives.ENTRIES : Gives.ANY;
    }

    /** Otherwise the result can also come from an argument. */
    private static boolean onlyInputHasVariable(Method method, java.lang.reflect.Parameter input) {
        for (java.lang.reflect.Parameter parameter : method.getParameters()) {
            Type type = withoutOptional(parameter.getParameterizedType());
            if (!parameter.equals(input)
                    && (type instanceof TypeVariable<?> || itemOf(type) instanceof TypeVariable<?>)) {
                return false;
            }
        }
        return true;
    }

    private static Type withoutOptional(Type type) {
        return type instanceof ParameterizedType generic && generic.getRawType() == Optional.class
                ? generic.getActualTypeArguments()[0]
                : type;
    }

    private static Type itemOf(Type type) {
        if (type instanceof GenericArrayType array) {
            return array.getGenericComponentType();
        }
        if (type instanceof ParameterizedType generic
                && Iterable.class.isAssignableFrom(Conversions.rawClass(type))
                && generic.getActualTypeArguments().length == 1) {
            Type item = generic.getActualTypeArguments()[0];
            return item instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : item;
        }
        return Object.class;
    }
}
