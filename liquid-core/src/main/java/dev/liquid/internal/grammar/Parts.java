package dev.liquid.internal.grammar;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the grammar read of some markup. A tag picks its parts by their types. */
public record Parts(List<Part> parts) {
    public static final Parts NONE = new Parts(List.of());

    public <T extends Part> List<T> all(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Part part : parts) {
            if (type.isInstance(part)) {
                found.add(type.cast(part));
            }
        }
        return List.copyOf(found);
    }

    public <T extends Part> @Nullable T optional(Class<T> type) {
        for (Part part : parts) {
            if (type.isInstance(part)) {
                return type.cast(part);
            }
        }
        return null;
    }

    public Expression value() {
        return Objects.requireNonNull(optional(Expression.class));
    }

    public Part.Name name() {
        return Objects.requireNonNull(optional(Part.Name.class));
    }

    /** Returns the named arguments. */
    public List<Part.Argument> arguments() {
        return all(Part.Argument.class);
    }

    /** Makes positional arguments of the values among the named ones. */
    public List<Part.Argument> allAsArguments() {
        List<Part.Argument> arguments = new ArrayList<>(parts.size());
        for (Part part : parts) {
            arguments.add(
                    part instanceof Part.Argument named
                            ? named
                            : new Part.Argument(part.at(), null, (Expression) part));
        }
        return List.copyOf(arguments);
    }
}
