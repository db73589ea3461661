package dev.liquid.internal.reflect;

import dev.liquid.extensions.LiquidFilter;
import dev.liquid.internal.value.Conversions;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an application has registered about its types: adapters, members from outside, and filters that take them. */
public final class TypeRegistry {
    private final Map<Class<?>, Function<Object, @Nullable Object>> adapters = new LinkedHashMap<>();
    private final Map<List<Object>, MemberMethod> members = new LinkedHashMap<>();
    private final Set<Class<?>> filterClasses = new HashSet<>();

    /** Found when the first object is adapted. Threads that race find the same. */
    private volatile @Nullable Set<Class<?>> parameterTypes;

    public void addAll(TypeRegistry other) {
        adapters.putAll(other.adapters);
        members.putAll(other.members);
        filterClasses.addAll(other.filterClasses);
    }

    public <T> void addAdapter(Class<T> type, Function<? super T, ? extends @Nullable Object> adapter) {
        record Typed(Function<Object, @Nullable Object> function, TypedAdapter types)
                implements Function<Object, @Nullable Object>, TypedAdapter {
            @Override
            public @Nullable Object apply(Object value) {
                return function.apply(value);
            }

            @Override
            public Class<?> resultFor(Class<?> adapted) {
                return types.resultFor(adapted);
            }
        }
        Function<Object, @Nullable Object> function = value -> adapter.apply(type.cast(value));
        adapters.put(type, adapter instanceof TypedAdapter typed ? new Typed(function, typed) : function);
    }

    public void addMembers(Class<?> type, Supplier<?> target) {
        List<MemberMethod> methods = MemberMethod.allOf(type, target);
        if (methods.isEmpty()) {
            throw new IllegalArgumentException(type.getName()
                    + " adds no members. Put @LiquidMember on public methods that take an object, or a List of them.");
        }
        methods.forEach(method -> members.put(method.key(), method));
    }

    public void addFilterClass(Class<?> type) {
        filterClasses.add(type);
    }

    public boolean hasBatches() {
        for (MemberMethod member : members.values()) {
            if (member.isBatch()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the adapter of the most specific type. Of unrelated types, the later one wins. */
    @Nullable
    Function<Object, @Nullable Object> adapterOf(Class<?> type) {
        Class<?> best = null;
        for (Class<?> adapted : adapters.keySet()) {
            if (adapted.isAssignableFrom(type) && (best == null || !adapted.isAssignableFrom(best))) {
                best = adapted;
            }
        }
        return best == null ? null : adapters.get(best);
    }

    boolean adaptsSubtypeOf(Class<?> type) {
        return adapters.keySet().stream().anyMatch(type::isAssignableFrom);
    }

    /** Returns the members that a class is given from outside. Of two with one name, the same rule decides as for adapters. */
    Collection<MemberMethod> membersOf(Class<?> type) {
        Map<String, MemberMethod> byName = new LinkedHashMap<>();
        for (MemberMethod member : members.values()) {
            if (member.ownerType().isAssignableFrom(type)) {
                byName.merge(
                        member.name(),
                        member,
                        (earlier, later) -> later.ownerType().isAssignableFrom(earlier.ownerType()) ? earlier : later);
            }
        }
        return byName.values();
    }

    /** Whether a filter method takes objects of this class as they were before they were adapted. */
    boolean isTakenByFilter(Class<?> type) {
        Set<Class<?>> taken = parameterTypes;
        if (taken == null) {
            taken = filterClasses.stream()
                    .flatMap(each -> Handles.annotatedMethods(each, LiquidFilter.class).stream())
                    .flatMap(method -> Arrays.stream(method.getGenericParameterTypes()))
                    .flatMap(TypeRegistry::classesIn)
                    .filter(each -> !Conversions.creates(each))
                    .collect(Collectors.toUnmodifiableSet());
            parameterTypes = taken;
        }
        return taken.stream().anyMatch(parameter -> parameter.isAssignableFrom(type));
    }

    private static Stream<Class<?>> classesIn(Type type) {
        Class<?> raw = Conversions.rawClass(type);
        if (raw.isArray()) {
            return classesIn(raw.getComponentType());
        }
        return type instanceof ParameterizedType generic
                ? Stream.concat(
                        Stream.of(raw),
                        Arrays.stream(generic.getActualTypeArguments()).flatMap(TypeRegistry::classesIn))
                : Stream.of(raw);
    }
}
