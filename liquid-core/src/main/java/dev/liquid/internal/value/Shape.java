package dev.liquid.internal.value;

import dev.liquid.drops.Drop;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the objects of one class appear to templates. */
final class Shape {
    final Class<?> type;
    /** Null if an object is its own value. */
    final @Nullable Presenter presenter;

    final Map<String, Property> members;
    final int memberCount;
    /** A drop shows its members under every exposure. */
    final boolean drop;
    /** For a {@link Drop}, whether its answers are kept. */
    final boolean cacheable;

    final boolean printable;

    Shape(
            Class<?> type,
            @Nullable Presenter presenter,
            Map<String, Property> members,
            boolean drop,
            boolean cacheable,
            boolean printable) {
        this.type = type;
        this.presenter = presenter;
        this.members = members;
        this.memberCount = members.values().stream()
                .mapToInt(member -> member.index + 1)
                .max()
                .orElse(0);
        this.drop = drop;
        this.cacheable = cacheable;
        this.printable = printable;
    }

    static Shape plain(Class<?> type, @Nullable Presenter presenter) {
        return new Shape(type, presenter, Map.of(), false, false, false);
    }

    Shape presentedBy(Presenter other) {
        return new Shape(type, other, members, drop, cacheable, printable);
    }

    boolean hasMembers() {
        return !members.isEmpty();
    }

    boolean shows(Values values) {
        return drop || !values.restricted;
    }

    /** Returns the names that templates may know of, one for each member. */
    List<String> visibleNames(Values values) {
        return shows(values)
                ? members.values().stream()
                        .map(member -> member.name)
                        .distinct()
                        .toList()
                : List.of();
    }
}
