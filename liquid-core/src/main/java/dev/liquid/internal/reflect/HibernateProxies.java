package dev.liquid.internal.reflect;

import dev.liquid.internal.adapters.LibraryMethod;
import dev.liquid.internal.adapters.ValueKind;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Json;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.ObjectType;
import dev.liquid.internal.value.Proxied;
import dev.liquid.internal.value.Values;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hibernate's lazy proxies. One stays unloaded while a template only tests it, passes it on or reads its id. */
final class HibernateProxies implements ObjectType {
    private static final Set<String> ID_ANNOTATIONS = Set.of(
            "jakarta.persistence.Id",
            "jakarta.persistence.EmbeddedId",
            "javax.persistence.Id",
            "javax.persistence.EmbeddedId");

    private final ClassInfo entity;
    private final String idName;
    private final LibraryMethod initializerOf;
    private final LibraryMethod isUninitialized;
    private final LibraryMethod implementation;
    private final LibraryMethod identifier;

    private HibernateProxies(Class<?> proxyType, ClassInfo entity) {
        this.entity = entity;
        this.idName = idName(entity.type);
        initializerOf = LibraryMethod.of(
                Objects.requireNonNull(
                        Frameworks.find(Frameworks.hierarchy(proxyType), "org.hibernate.proxy.HibernateProxy")),
                "getHibernateLazyInitializer");
        Class<?> initializer = initializerOf.method().getReturnType();
        isUninitialized = LibraryMethod.of(initializer, "isUninitialized");
        implementation = LibraryMethod.of(initializer, "getImplementation");
        identifier = LibraryMethod.of(initializer, "getIdentifier");
    }

    /** An entity that is adapted, or may turn out to be of a subclass that is, has to be loaded at once. */
    static ClassInfo inspect(Class<?> proxyType, ClassInfo entity, boolean subclassIsAdapted) {
        HibernateProxies proxies = new HibernateProxies(proxyType, entity);
        boolean lazy = entity.adapter() == null && entity.kind == ValueKind.OBJECT && !subclassIsAdapted;
        // A batch gets the proxies as they are, and finds its member here.
        MemberTable table = new MemberTable();
        entity.members.forEach((name, property) -> {
            if (property.batch != null) {
                table.byName.put(name, property);
            }
        });
        Adapter adapter = (raw, values) -> values.once(
                raw,
                "Loading the entity",
                () -> lazy && proxies.isUnloaded(raw) ? new Proxied(raw, proxies) : proxies.loaded(raw, values));
        return new ClassInfo(proxyType, ValueKind.OBJECT, adapter, false, table);
    }

    /** A mapping in XML has no annotation, and mostly calls it {@code id}. */
    private static String idName(Class<?> type) {
        for (Class<?> each : Frameworks.hierarchy(type)) {
            for (Field field : each.getDeclaredFields()) {
                if (isId(field)) {
                    return field.getName();
                }
            }
            for (Method method : each.getDeclaredMethods()) {
                if (isId(method)) {
                    return MethodName.of(method).name();
                }
            }
        }
        return "id";
    }

    private static boolean isId(AnnotatedElement member) {
        return Arrays.stream(member.getDeclaredAnnotations())
                .anyMatch(annotation ->
                        ID_ANNOTATIONS.contains(annotation.annotationType().getName()));
    }

    private boolean isUnloaded(Object proxy) {
        return isUninitialized.test(initializerOf.get(proxy));
    }

    private @Nullable Object loaded(Object proxy, Values values) {
        Object initializer = initializerOf.get(proxy);
        Object object;
        try {
            object = implementation.invoke(initializer);
        } catch (Fault fault) {
            throw fault.getCause() == null
                    ? fault
                    : Fault.thrownBy("Loading the " + entity.type.getSimpleName(), fault.getCause());
        }
        values.budget().checkClock();
        return values.adapt(object);
    }

    @Override
    public @Nullable Object load(Proxied proxy, Values values) {
        return loaded(proxy.target(), values);
    }

    @Override
    public @Nullable Object read(Object proxy, @Nullable Object key, Values values) {
        Property property = key instanceof String name ? entity.member(name, values.isRestricted()) : null;
        if (property != null && property.batch != null) {
            return property.read(proxy, entity, values);
        }
        if (property != null && isUnloaded(proxy)) {
            // The fields of a proxy are null. Hibernate answers the id's getter itself, unless that is final.
            if (property.source instanceof Field field && field.getName().equals(idName)) {
                return values.adapt(identifier.invoke(initializerOf.get(proxy)));
            }
            if (property.source instanceof Method getter
                    && MethodName.of(getter).name().equals(idName)
                    && !Modifier.isFinal(getter.getModifiers())) {
                return property.read(proxy, entity, values);
            }
        }
        Object object = loaded(proxy, values);
        return object == null ? Members.UNDEFINED : values.typeOf(object).read(object, key, values);
    }

    @Override
    public @Nullable Adapter adapter() {
        return null;
    }

    @Override
    public boolean isDrop() {
        return entity.drop;
    }

    @Override
    public boolean isPrintable() {
        return false;
    }

    @Override
    public boolean isIdentifier() {
        return false;
    }

    @Override
    public boolean hasMembers() {
        return entity.hasMembers();
    }

    @Override
    public boolean showsWhenAdapted(String name, Values values) {
        return false;
    }

    @Override
    public List<String> names(Values values) {
        return entity.names(values);
    }

    @Override
    public @Nullable Map<String, Json.Keys> jsonMembers(Json.Keys kept, Values values) {
        return entity.jsonMembers(kept, values);
    }
}
