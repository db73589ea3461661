package dev.liquid.internal.value;

import dev.liquid.drops.DropProxy;
import dev.liquid.extensions.MemberResolver;
import dev.liquid.internal.output.Marked;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one engine knows of each class. It is not static, so that it keeps no discarded class loader alive. */
public final class Shapes {
    private static final int RECENT = 256;

    private final Map<Class<?>, Function<Object, @Nullable Object>> adapters;
    private final Map<Class<?>, Shape> shapes = new ConcurrentHashMap<>();
    private final Map<List<Object>, Shape> proxied = new ConcurrentHashMap<>();
    /** A racy cache in front of the map. That is safe because a shape's fields are final. */
    private final @Nullable Shape[] recent = new Shape[RECENT];

    final @Nullable MemberResolver resolver;

    public Shapes(Map<Class<?>, Function<Object, @Nullable Object>> adapters, @Nullable MemberResolver resolver) {
        this.adapters = adapters;
        this.resolver = resolver;
    }

    Shape of(Class<?> type) {
        int index = type.hashCode() & (RECENT - 1);
        Shape shape = recent[index];
        if (shape != null && shape.type == type) {
            return shape;
        }
        Shape found = shapes.get(type);
        if (found == null) {
            found = shapes.computeIfAbsent(type, this::inspect);
        }
        if (shape == null) {
            recent[index] = found;
        }
        return found;
    }

    private Shape inspect(Class<?> type) {
        if (isOurs(type)) {
            return Shape.plain(type, null);
        }
        if (type == DropProxy.class) {
            return Shape.plain(type, (raw, values) -> proxiedDrop((DropProxy) raw));
        }
        Function<Object, @Nullable Object> adapter = adapterOf(type);
        if (adapter != null && Platform.isGeneratedSubclass(type) && DropMembers.isDrop(type)) {
            // An adapter may unwrap a proxy, whose own fields could not be read. So they are looked at only if it does
            // not.
            return Shape.plain(type, adapting(adapter, (raw, values) -> proxiedDrop(new DropProxy(raw, type))));
        }
        Shape shape = DropMembers.isDrop(type) ? DropMembers.shapeOf(type, type, true) : shapeOfOther(type);
        return adapter == null ? shape : shape.presentedBy(adapting(adapter, shape.presenter));
    }

    private static boolean isOurs(Class<?> type) {
        Class<?> outer = type.getNestHost();
        return outer == Marked.class
                || outer == IntRange.class
                || outer == ProxiedDrop.class
                || outer == BuiltList.class
                || outer == BuiltMap.class
                || outer == LazyList.class
                || BuiltInDrop.class.isAssignableFrom(type);
    }

    private static Shape shapeOfOther(Class<?> type) {
        boolean ownIterable = Iterable.class.isAssignableFrom(type)
                && !Collection.class.isAssignableFrom(type)
                && !JsonNodes.isNode(type);
        return Presenters.covers(type) && !ownIterable
                ? Shape.plain(type, Presenters.of(type))
                : BeanMembers.shapeOf(type, Presenters.of(type));
    }

    private ProxiedDrop proxiedDrop(DropProxy drop) {
        Class<?> proxyType = drop.proxy().getClass();
        return new ProxiedDrop(
                drop.proxy(),
                proxied.computeIfAbsent(
                        List.of(proxyType, drop.targetType(), drop.cacheable()),
                        key -> DropMembers.shapeOf(proxyType, drop.targetType(), drop.cacheable())));
    }

    private @Nullable Function<Object, @Nullable Object> adapterOf(Class<?> type) {
        Class<?> best = null;
        for (Class<?> adapted : adapters.keySet()) {
            if (adapted.isAssignableFrom(type) && (best == null || !adapted.isAssignableFrom(best))) {
                best = adapted;
            }
        }
        return best == null ? null : adapters.get(best);
    }

    private static Presenter adapting(Function<Object, @Nullable Object> adapter, @Nullable Presenter usual) {
        return (raw, values) ->
                values.once(raw, "The adapter for " + raw.getClass().getSimpleName(), () -> {
                    Object adapted = adapter.apply(raw);
                    if (adapted == null || adapted.getClass() != raw.getClass()) {
                        return values.adapt(adapted);
                    }
                    return usual == null ? adapted : usual.present(adapted, values);
                });
    }
}
