package dev.liquid.internal.reflect;

import dev.liquid.drops.Drop;
import dev.liquid.internal.value.MemberResults;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.ObjectType;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How the objects of one class appear to templates. */
final class ClassInfo implements ObjectType {
    final Class<?> type;
    /** Null if an object is its own value. */
    final @Nullable Adapter adapter;

    final Map<String, Property> members;
    final int memberCount;
    /** A drop shows its members under every exposure. */
    final boolean drop;
    /** For a {@link Drop}, whether its answers are kept. */
    final boolean cacheable;

    final boolean printable;

    ClassInfo(
            Class<?> type,
            @Nullable Adapter adapter,
            Map<String, Property> members,
            boolean drop,
            boolean cacheable,
            boolean printable) {
        this.type = type;
        this.adapter = adapter;
        this.members = members;
        this.memberCount = members.values().stream()
                .mapToInt(member -> member.index + 1)
                .max()
                .orElse(0);
        this.drop = drop;
        this.cacheable = cacheable;
        this.printable = printable;
    }

    static ClassInfo plain(Class<?> type, @Nullable Adapter adapter) {
        return new ClassInfo(type, adapter, Map.of(), false, false, false);
    }

    ClassInfo adaptedBy(Adapter other) {
        return new ClassInfo(type, other, members, drop, cacheable, printable);
    }

    @Override
    public @Nullable Adapter adapter() {
        return adapter;
    }

    @Override
    public boolean isDrop() {
        return drop;
    }

    @Override
    public boolean isPrintable() {
        return printable;
    }

    @Override
    public boolean hasMembers() {
        return !members.isEmpty();
    }

    @Override
    public @Nullable Object read(Object target, @Nullable Object key, Values values) {
        Property property = shows(values) && key instanceof String name ? members.get(name) : null;
        if (property != null) {
            return property.read(target, this, values);
        }
        if (!(target instanceof Drop dynamic) || !(key instanceof String || key instanceof Number)) {
            return Members.UNDEFINED;
        }
        String name = Printing.text(key, values);
        Supplier<@Nullable Object> ask =
                () -> Members.call(type.getSimpleName() + ".get()", () -> dynamic.get(name, values), values);
        return cacheable
                ? values.resultsOf(target, memberCount).byKey(MemberResults.DYNAMIC, name, name.length(), values, ask)
                : ask.get();
    }

    private boolean shows(Values values) {
        return drop || !values.isRestricted();
    }

    @Override
    public List<String> names(boolean keyed, Values values) {
        return members.values().stream()
                .filter(member -> shows(values) && (keyed || !member.takesKey()))
                .map(member -> member.name)
                .distinct()
                .toList();
    }
}
