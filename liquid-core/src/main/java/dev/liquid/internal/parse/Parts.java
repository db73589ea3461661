package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the grammar read of some markup. A tag picks its parts by their types. */
record Parts(List<Part> parts) {
    static final Parts NONE = new Parts(List.of());

    <T extends Part> List<T> all(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).toList();
    }

    <T extends Part> @Nullable T optional(Class<T> type) {
        for (Part part : parts) {
            if (type.isInstance(part)) {
                return type.cast(part);
            }
        }
        return null;
    }

    Expression value() {
        return Objects.requireNonNull(optional(Expression.class));
    }

    Part.Name name() {
        return Objects.requireNonNull(optional(Part.Name.class));
    }

    /** Returns the named arguments. */
    List<Part.Argument> arguments() {
        return all(Part.Argument.class);
    }
}
