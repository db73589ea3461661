package dev.liquid.internal.reflect;

import dev.liquid.drops.Drop;
import dev.liquid.drops.DropProxy;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidModel;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the members of a drop, and refuses one that is wrongly declared. */
public final class DropMembers {
    private final Class<?> receiver;
    private final Class<?> declared;
    private final boolean cacheable;
    private final MemberTable table = new MemberTable();
    private final Function<Method, JavaMethod> reader;

    private DropMembers(Class<?> receiver, Class<?> declared, boolean mayCache) {
        this.receiver = receiver;
        this.declared = declared;
        this.reader = JavaMethod.readerFor(Frameworks.hierarchy(declared), true);
        this.cacheable = mayCache
                && Frameworks.hierarchy(declared).stream()
                        .map(type -> type.getAnnotation(LiquidDrop.class))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(LiquidDrop::cacheable)
                        .orElse(true);
    }

    public static boolean isDrop(Class<?> type) {
        for (Class<?> each : Frameworks.hierarchy(type)) {
            if (each == Drop.class || (!Frameworks.contains(each) && isAnnotated(each))) {
                return true;
            }
        }
        return false;
    }

    /** Whether templates see the class's own members under either exposure. */
    public static boolean isShownEverywhere(Class<?> type) {
        return type.isAnnotationPresent(LiquidModel.class) || isDrop(type);
    }

    private static boolean isAnnotated(Class<?> type) {
        return type.isAnnotationPresent(LiquidDrop.class)
                || anyMarked(type.getDeclaredMethods())
                || anyMarked(type.getDeclaredFields());
    }

    private static boolean anyMarked(AnnotatedElement[] members) {
        for (AnnotatedElement member : members) {
            if (member.isAnnotationPresent(LiquidProperty.class)) {
                return true;
            }
        }
        return false;
    }

    /** Throws {@link IllegalArgumentException} if a class is no good as a drop. */
    public static void check(Class<?> type) {
        check(type, type);
    }

    /** Checks a value if it is a drop. */
    public static void checkValue(@Nullable Object value) {
        if (value instanceof DropProxy drop) {
            check(drop.proxy().getClass(), drop.targetType());
        } else if (value != null && isDrop(value.getClass())) {
            check(value.getClass());
        }
    }

    private static void check(Class<?> receiver, Class<?> declared) {
        try {
            OwnMembers.addTo(of(receiver, declared, true), receiver, declared);
        } catch (Fault fault) {
            throw new IllegalArgumentException(fault.explanation());
        }
    }

    static MemberTable of(Class<?> receiver, Class<?> declared, boolean mayCache) {
        DropMembers drop = new DropMembers(receiver, declared, mayCache);
        drop.collect();
        boolean showsMore = Drop.class.isAssignableFrom(receiver) || Enum.class.isAssignableFrom(receiver);
        if (drop.table.byName.isEmpty()
                && !showsMore
                && OwnMembers.methodsOf(declared).isEmpty()) {
            throw drop.wrong(
                    "it exposes nothing. Put @LiquidProperty on the public methods that templates may read, or implement Drop");
        }
        drop.table.drop = true;
        drop.table.cacheable = drop.cacheable;
        return drop.table;
    }

    private void collect() {
        List<Method> components = !declared.isRecord()
                ? List.of()
                : Arrays.stream(declared.getRecordComponents())
                        .map(RecordComponent::getAccessor)
                        .toList();
        for (Method accessor : components) {
            add(
                    accessor.getAnnotation(LiquidProperty.class),
                    accessor.getName(),
                    (name, javaName) ->
                            JavaMethod.of(accessor).toProperty(javaName, name, handle(accessor), Property.NOT_CACHED));
        }
        Set<String> seen = components.stream().map(Method::getName).collect(Collectors.toCollection(HashSet::new));
        for (Method method : Handles.annotatedMethods(declared, LiquidProperty.class)) {
            if (method.getParameterCount() > 0 || seen.add(method.getName())) {
                addMethod(method);
            }
        }
        if (!declared.isRecord()) {
            Frameworks.hierarchy(declared).stream()
                    .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                    .filter(field -> field.isAnnotationPresent(LiquidProperty.class))
                    .forEach(this::addField);
        }
    }

    private void addMethod(Method method) {
        String description = Property.describe(method);
        requirePublicInstance(description, method.getModifiers());
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        int contexts = Collections.frequency(parameters, RenderContext.class);
        if (method.getReturnType() == void.class) {
            throw wrong(description + " returns nothing. Return a value, or remove @LiquidProperty");
        }
        if (contexts > 1 || parameters.size() - contexts > 1) {
            throw wrong(
                    description
                            + " has too many parameters. It may take one key and one RenderContext; for more, write a @LiquidFilter");
        }
        if (Modifier.isFinal(method.getModifiers()) && Frameworks.isGeneratedSubclass(receiver)) {
            throw wrong(description + " is final, so a proxy cannot pass the call on. Remove 'final'");
        }
        LiquidProperty annotation = Objects.requireNonNull(method.getAnnotation(LiquidProperty.class));
        int index = cacheable && annotation.cacheable() ? table.cachedMembers++ : Property.NOT_CACHED;
        JavaMethod declaration = reader.apply(method);
        add(
                annotation,
                declaration.name().name(),
                (name, javaName) -> declaration.toProperty(javaName, name, handle(method), index));
    }

    private void addField(Field field) {
        String description = Property.describe(field);
        requirePublicInstance(description, field.getModifiers());
        MethodHandle getter = Handles.of(field);
        if (getter == null || !declared.isAssignableFrom(receiver) || Frameworks.isGeneratedSubclass(receiver)) {
            throw wrong(
                    description
                            + " cannot be read through a proxy or from a closed module. Put @LiquidProperty on a getter instead");
        }
        add(
                field.getAnnotation(LiquidProperty.class),
                field.getName(),
                (name, javaName) -> Property.field(name, javaName, field, getter));
    }

    private void requirePublicInstance(String description, int modifiers) {
        if (!BeanMembers.isPublicInstance(modifiers)) {
            throw wrong(description
                    + (Modifier.isStatic(modifiers)
                            ? " is static. Make it an instance member"
                            : " is not public. Make it public, or put @LiquidProperty on a public getter"));
        }
    }

    private MethodHandle handle(Method method) {
        MethodHandle handle = Handles.of(method, receiver);
        if (handle == null) {
            throw wrong(
                    Property.describe(method)
                            + " cannot be called. Declare it in an interface that the proxy has, or open its package to dev.liquid");
        }
        return handle;
    }

    private void add(
            @Nullable LiquidProperty annotation, String javaName, BiFunction<String, String, Property> create) {
        boolean renamed = annotation != null && !annotation.value().isEmpty();
        String written = annotation != null && renamed ? annotation.value() : javaName;
        Property property = create.apply(renamed ? written : Strings.snakeCase(written), written);
        for (String name : new LinkedHashSet<>(List.of(property.name, written))) {
            Property other = table.byName.put(name, property);
            if (other != null) {
                throw wrong(other.description + " and " + property.description + " are both named '" + name
                        + "'. Rename one with @LiquidProperty(\"...\")");
            }
        }
    }

    private Fault wrong(String what) {
        return Fault.internal("The drop " + declared.getName() + " is wrongly declared: " + what + ".", null);
    }
}
