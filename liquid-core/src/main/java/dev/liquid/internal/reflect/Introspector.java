package dev.liquid.internal.reflect;

import dev.liquid.drops.DropProxy;
import dev.liquid.extensions.MemberResolver;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.value.BuiltInDrop;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.BuiltMap;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.ObjectType;
import dev.liquid.internal.value.ObjectType.Adapter;
import dev.liquid.internal.value.ProxiedDrop;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one engine knows of each class. It is not static, so that it keeps no discarded class loader alive. */
public final class Introspector implements ObjectType.Lookup {
    private static final int RECENT = 256;

    private final Map<Class<?>, Function<Object, @Nullable Object>> adapters;
    private final Map<Class<?>, ClassInfo> classes = new ConcurrentHashMap<>();
    private final Map<List<Object>, ClassInfo> proxied = new ConcurrentHashMap<>();
    /** A racy cache in front of the map. That is safe because a ClassInfo's fields are final. */
    private final @Nullable ClassInfo[] recent = new ClassInfo[RECENT];

    private final @Nullable MemberResolver resolver;

    public Introspector(Map<Class<?>, Function<Object, @Nullable Object>> adapters, @Nullable MemberResolver resolver) {
        this.adapters = adapters;
        this.resolver = resolver;
    }

    @Override
    public @Nullable MemberResolver resolver() {
        return resolver;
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
            return ClassInfo.plain(type, null);
        }
        if (type == DropProxy.class) {
            return ClassInfo.plain(type, (raw, values) -> proxiedDrop((DropProxy) raw));
        }
        Function<Object, @Nullable Object> custom = customAdapterOf(type);
        if (custom != null && Frameworks.isGeneratedSubclass(type) && DropMembers.isDrop(type)) {
            // The adapter may unwrap the proxy. Checking the proxy as a drop first would refuse its fields.
            return ClassInfo.plain(type, adapting(custom, (raw, values) -> proxiedDrop(new DropProxy(raw, type))));
        }
        ClassInfo info = DropMembers.isDrop(type) ? DropMembers.inspect(type, type, true) : inspectOther(type);
        return custom == null ? info : info.adaptedBy(adapting(custom, info.adapter));
    }

    private static boolean isEngineValue(Class<?> type) {
        Class<?> outer = type.getNestHost();
        return outer == Marked.class
                || outer == IntRange.class
                || outer == ProxiedDrop.class
                || outer == BuiltList.class
                || outer == BuiltMap.class
                || outer == LazyList.class
                || BuiltInDrop.class.isAssignableFrom(type);
    }

    private static ClassInfo inspectOther(Class<?> type) {
        boolean ownIterable = Iterable.class.isAssignableFrom(type)
                && !Collection.class.isAssignableFrom(type)
                && !JsonNodes.isNode(type);
        return Adapters.covers(type) && !ownIterable
                ? ClassInfo.plain(type, Adapters.of(type))
                : BeanMembers.inspect(type, Adapters.of(type));
    }

    private ProxiedDrop proxiedDrop(DropProxy drop) {
        Class<?> proxyType = drop.proxy().getClass();
        return new ProxiedDrop(
                drop.proxy(),
                proxied.computeIfAbsent(
                        List.of(proxyType, drop.targetType(), drop.cacheable()),
                        key -> DropMembers.inspect(proxyType, drop.targetType(), drop.cacheable())));
    }

    private @Nullable Function<Object, @Nullable Object> customAdapterOf(Class<?> type) {
        Class<?> best = null;
        for (Class<?> adapted : adapters.keySet()) {
            if (adapted.isAssignableFrom(type) && (best == null || !adapted.isAssignableFrom(best))) {
                best = adapted;
            }
        }
        return best == null ? null : adapters.get(best);
    }

    private static Adapter adapting(Function<Object, @Nullable Object> custom, @Nullable Adapter usual) {
        return (raw, values) ->
                values.once(raw, "The adapter for " + raw.getClass().getSimpleName(), () -> {
                    Object adapted = custom.apply(raw);
                    if (adapted == null || adapted.getClass() != raw.getClass()) {
                        return values.adapt(adapted);
                    }
                    return usual == null ? adapted : usual.adapt(adapted, values);
                });
    }
}
