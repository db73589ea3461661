package dev.liquid.internal.reflect;

import dev.liquid.drops.Drop;
import dev.liquid.internal.adapters.ValueKind;
import dev.liquid.internal.value.Json;
import dev.liquid.internal.value.MemberResults;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.ObjectType;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How the objects of one class appear to templates. Renders and the type checker both go by it. */
final class ClassInfo implements ObjectType {
    final Class<?> type;
    final ValueKind kind;

    /** Each member under each of its spellings. */
    final Map<String, Property> members;

    final int memberCount;
    final boolean drop;

    /** Whether the application has an adapter for the class, which hides the members that the class has by itself. */
    final boolean customAdapter;

    private final @Nullable Adapter adapter;
    private final boolean cacheable;
    private final boolean printable;
    private final boolean hasOwnMembers;

    // Found at first use. Threads that race find the same.
    private volatile @Nullable Boolean identifier;
    private volatile @Nullable Accessor noMember;
    private volatile @Nullable List<JsonMembers.Entry> jsonMembers;
    private volatile Json.@Nullable Keys jsonKeys;

    ClassInfo(Class<?> type, ValueKind kind, @Nullable Adapter adapter, boolean customAdapter, MemberTable table) {
        this.type = type;
        this.kind = kind;
        this.adapter = adapter;
        this.customAdapter = customAdapter;
        this.members = table.byName;
        this.memberCount = table.cachedMembers;
        this.drop = table.drop;
        this.cacheable = table.cacheable;
        this.printable = table.printable;
        boolean own = false;
        for (Property member : members.values()) {
            own |= !member.added || member.source != null;
        }
        this.hasOwnMembers = own;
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
    public boolean isIdentifier() {
        Boolean known = identifier;
        if (known == null) {
            known = printable && BeanMembers.isSmallValue(type);
            identifier = known;
        }
        return known;
    }

    @Override
    public boolean hasMembers() {
        return hasOwnMembers;
    }

    /** Returns how a name is read. All names that are no member have one accessor, so templates cannot make this grow. */
    Accessor accessor(String name) {
        Property property = members.get(name);
        Accessor known = property == null ? noMember : property.accessor;
        if (known != null && equals(known.info())) {
            return known;
        }
        Accessor accessor = Accessor.of(this, property);
        if (property == null) {
            noMember = accessor;
        } else {
            property.accessor = accessor;
        }
        return accessor;
    }

    boolean shows(Property property, boolean restricted) {
        return drop || !restricted || property.alwaysVisible;
    }

    /** Returns the member of this name, if a render may see it. */
    @Nullable
    Property member(String name, boolean restricted) {
        Property property = members.get(name);
        return property != null && shows(property, restricted) ? property : null;
    }

    @Override
    public boolean showsWhenAdapted(String name, Values values) {
        Property property = member(name, values.isRestricted());
        return customAdapter
                ? property != null && property.added
                : property != null || (drop && Drop.class.isAssignableFrom(type));
    }

    @Override
    public @Nullable Object read(Object target, @Nullable Object key, Values values) {
        Property property = key instanceof String name ? member(name, values.isRestricted()) : null;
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

    @Override
    public List<String> names(Values values) {
        return members.values().stream()
                .filter(member -> shows(member, values.isRestricted()))
                .map(member -> member.name)
                .distinct()
                .toList();
    }

    @Override
    public Json.Keys jsonKeys() {
        Json.Keys keys = jsonKeys;
        if (keys == null) {
            keys = JsonMembers.keysOf(type);
            jsonKeys = keys;
        }
        return keys;
    }

    @Override
    public @Nullable Map<String, Json.Keys> jsonMembers(Json.Keys kept, Values values) {
        List<JsonMembers.Entry> entries = jsonMembers;
        if (entries == null) {
            entries = JsonMembers.of(this);
            jsonMembers = entries;
        }
        Map<String, Json.Keys> written = null;
        for (JsonMembers.Entry entry : entries) {
            if (shows(entry.property(), values.isRestricted())) {
                written = written == null ? new LinkedHashMap<>() : written;
                if (!entry.ignored() && kept.keep(entry.spellings())) {
                    written.putIfAbsent(entry.property().name, entry.keysOfValue());
                }
            }
        }
        return written;
    }
}
