package dev.liquid.internal.reflect;

import dev.liquid.drops.DropProxy;
import dev.liquid.drops.LiquidModel;
import dev.liquid.extensions.MemberResolver;
import dev.liquid.internal.adapters.Adapters;
import dev.liquid.internal.adapters.Conversion;
import dev.liquid.internal.adapters.ValueKind;
import dev.liquid.internal.batch.Batches;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.value.BuiltInDrop;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.BuiltMap;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.ObjectType;
import dev.liquid.internal.value.ObjectType.Adapter;
import dev.liquid.internal.value.Proxied;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Walks;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one engine knows of each class. It is not static, so that it keeps no discarded class loader alive. */
public final class Introspector implements ObjectType.Lookup {
    private static final int RECENT = 256;

    private final TypeRegistry registry;
    private final boolean hasBatches;
    private final EnumNames enums = new EnumNames();
    private final Map<Class<?>, ClassInfo> classes = new ConcurrentHashMap<>();
    private final Map<List<Object>, ClassInfo> proxied = new ConcurrentHashMap<>();
    /** A racy cache in front of the map. That is safe because a ClassInfo's fields are final. */
    private final @Nullable ClassInfo[] recent = new ClassInfo[RECENT];

    private final @Nullable MemberResolver resolver;

    public Introspector(TypeRegistry registry, @Nullable MemberResolver resolver) {
        this.registry = registry;
        this.hasBatches = registry.hasBatches();
        this.resolver = resolver;
    }

    @Override
    public @Nullable MemberResolver resolver() {
        return resolver;
    }

    @Override
    public @Nullable Object constantOf(String name) {
        return enums.constantOf(name);
    }

    @Override
    public @Nullable Walks newWalks(Values values) {
        return hasBatches ? new Batches(values) : null;
    }

    /** Returns what templates will see of the objects of a type, without needing one. */
    public JavaType typeOf(Type type) {
        return JavaType.resolve(type, Map.of(), this);
    }

    @Override
    public ClassInfo of(Class<?> type) {
        int index = type.hashCode() & (RECENT - 1);
        ClassInfo info = recent[index];
        if (info != null && info.type == type) {
            return info;
        }
        ClassInfo found = classes.get(type);
        if (found == null) {
            found = classes.computeIfAbsent(type, this::inspect);
        }
        if (info == null) {
            recent[index] = found;
        }
        return found;
    }

    private ClassInfo inspect(Class<?> type) {
        if (isEngineValue(type)) {
            return plain(type, null);
        }
        if (type == DropProxy.class) {
            return plain(type, (raw, values) -> proxiedDrop((DropProxy) raw));
        }
        Set<Class<?>> hierarchy = Frameworks.hierarchy(type);
        if (Frameworks.isGeneratedSubclass(type)
                && Frameworks.find(hierarchy, "org.hibernate.proxy.HibernateProxy") != null) {
            ClassInfo entity = inspect(Objects.requireNonNull(type.getSuperclass()));
            return HibernateProxies.inspect(type, entity, registry.adaptsSubtypeOf(entity.type));
        }
        Function<Object, @Nullable Object> custom = registry.adapterOf(type);
        boolean drop = DropMembers.isDrop(type);
        if (custom != null && drop && Frameworks.isGeneratedSubclass(type)) {
            // The adapter may unwrap the proxy. Checking the proxy as a drop first would refuse its fields.
            return plain(type, custom(custom, (raw, values) -> proxiedDrop(new DropProxy(raw, type))));
        }
        Conversion conversion = conversionOf(type, hierarchy, drop);
        MemberTable table = drop ? DropMembers.of(type, type, true) : membersOf(type, hierarchy, conversion);
        if (!Frameworks.isOfJdk(type) && type.isAnnotationPresent(LiquidModel.class)) {
            showVariables(table, type);
        }
        complete(table, type, type);
        Adapter adapter = conversion.adapter();
        if (drop && hierarchy.contains(Map.class)) {
            ClassInfo members = new ClassInfo(type, ValueKind.OBJECT, null, false, table);
            adapter = (raw, values) -> new Proxied(raw, members);
        } else if (adapter != null && needsOriginal(type, conversion.kind(), table)) {
            adapter = remembering(adapter);
        }
        if (adapter != null && conversion.readsGetters()) {
            Adapter unrestricted = adapter;
            adapter = (raw, values) -> values.isRestricted() ? raw : unrestricted.adapt(raw, values);
        }
        return custom == null
                ? new ClassInfo(type, conversion.kind(), adapter, false, table)
                : new ClassInfo(type, ValueKind.ANY, custom(custom, adapter), true, table);
    }

    /** A model's components, or the getters of one that is no record, are variables under either exposure. */
    private static void showVariables(MemberTable table, Class<?> model) {
        if (!model.isRecord()) {
            table.byName.values().forEach(property -> property.alwaysVisible = true);
            return;
        }
        Arrays.stream(model.getRecordComponents())
                .map(component -> table.byName.get(component.getName()))
                .filter(Objects::nonNull)
                .forEach(property -> property.alwaysVisible = true);
    }

    /** Returns what an adapter says that it makes of a class, or null. */
    @Nullable
    Class<?> adapterResultOf(Class<?> type) {
        return registry.adapterOf(type) instanceof TypedAdapter typed ? typed.resultFor(type) : null;
    }

    private static boolean isEngineValue(Class<?> type) {
        Class<?> outer = type.getNestHost();
        return outer == Marked.class
                || outer == IntRange.class
                || outer == Proxied.class
                || outer == BuiltList.class
                || outer == BuiltMap.class
                || outer == LazyList.class
                || BuiltInDrop.class.isAssignableFrom(type);
    }

    private static ClassInfo plain(Class<?> type, @Nullable Adapter adapter) {
        return new ClassInfo(type, ValueKind.ANY, adapter, false, new MemberTable());
    }

    private Conversion conversionOf(Class<?> type, Set<Class<?>> hierarchy, boolean drop) {
        if (hierarchy.contains(Enum.class)) {
            return type == Enum.class
                    ? new Conversion(ValueKind.TEXT, null, false)
                    : new Conversion(ValueKind.ENUM, enums.adapterOf(type), true);
        }
        if (drop) {
            return hierarchy.contains(Iterable.class)
                    ? new Conversion(ValueKind.LIST, Adapters::iterable, true)
                    : Conversion.OBJECT;
        }
        Conversion conversion = Adapters.of(type, hierarchy);
        if (conversion.kind() == ValueKind.OBJECT
                && conversion.adapter() == null
                && conversion.keepsMembers()
                && JavaMethod.kotlinMetadata(type) != null) {
            return KotlinMembers.conversionOf(type);
        }
        return type.getName().equals("com.google.protobuf.DynamicMessage")
                ? DynamicMessages.conversion(type)
                : conversion;
    }

    private static MemberTable membersOf(Class<?> type, Set<Class<?>> hierarchy, Conversion conversion) {
        if (!conversion.keepsMembers()) {
            return hierarchy.contains(Map.Entry.class) && conversion.kind() == ValueKind.LIST
                    ? BeanMembers.ofMapEntry(type)
                    : new MemberTable();
        }
        if (Frameworks.find(hierarchy, "com.google.protobuf.MessageLiteOrBuilder") != null) {
            return ProtobufMembers.of(type);
        }
        MemberTable table = BeanMembers.of(type, hierarchy);
        if (conversion.kind() == ValueKind.ANY && JavaMethod.kotlinMetadata(type) != null) {
            KotlinMembers.addComputedProperties(type, table);
        }
        return table;
    }

    private void complete(MemberTable table, Class<?> receiver, Class<?> declared) {
        registry.membersOf(receiver).forEach(member -> table.override(member.toProperty(table.cachedMembers++)));
        OwnMembers.addTo(table, receiver, declared);
        table.addAliases();
    }

    /** An enum's name, and a list that has members, lead back to their original by themselves. */
    private boolean needsOriginal(Class<?> type, ValueKind kind, MemberTable table) {
        return kind != ValueKind.ENUM
                && kind != ValueKind.OBJECT
                && ((kind != ValueKind.LIST && !table.byName.isEmpty()) || registry.isTakenByFilter(type));
    }

    private Proxied proxiedDrop(DropProxy drop) {
        Class<?> proxyType = drop.proxy().getClass();
        return new Proxied(
                drop.proxy(), proxied.computeIfAbsent(List.of(proxyType, drop.targetType(), drop.cacheable()), key -> {
                    MemberTable table = DropMembers.of(proxyType, drop.targetType(), drop.cacheable());
                    complete(table, proxyType, drop.targetType());
                    return new ClassInfo(proxyType, ValueKind.OBJECT, null, false, table);
                }));
    }

    private static Adapter remembering(Adapter adapter) {
        return (raw, values) -> values.originals().remember(raw, adapter.adapt(raw, values));
    }

    private static Adapter custom(Function<Object, @Nullable Object> custom, @Nullable Adapter usual) {
        return (raw, values) ->
                values.once(raw, "The adapter for " + raw.getClass().getSimpleName(), () -> {
                    Object adapted = custom.apply(raw);
                    if (adapted == null || adapted.getClass() != raw.getClass()) {
                        return values.originals().remember(raw, values.adapt(adapted));
                    }
                    return usual == null ? adapted : usual.adapt(adapted, values);
                });
    }
}
