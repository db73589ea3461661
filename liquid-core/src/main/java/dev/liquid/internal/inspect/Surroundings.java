package dev.liquid.internal.inspect;

import dev.liquid.internal.types.Type;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables that a template has from outside: from its caller, the model or the globals. */
interface Surroundings {
    /** Where every variable exists and can be anything. */
    Surroundings UNKNOWN = new Surroundings() {
        @Override
        public Type find(String name, boolean restricted) {
            return Type.ANY;
        }

        @Override
        public Set<String> names(boolean restricted) {
            return Set.of();
        }
    };

    /**
     * Returns null for a variable that is not declared.
     *
     * @param restricted whether the template that asks sees only drops
     */
    @Nullable
    Type find(String name, boolean restricted);

    Set<String> names(boolean restricted);

    /** Returns these surroundings behind some arguments. */
    default Surroundings behind(Map<String, Type> arguments) {
        Surroundings outer = this;
        return new Surroundings() {
            @Override
            public @Nullable Type find(String name, boolean restricted) {
                Type argument = arguments.get(name);
                if (argument != null && !argument.shapes().isEmpty()) {
                    return argument;
                }
                // A global shows through a nil.
                Type further = outer.find(name, restricted);
                return further != null ? further : argument;
            }

            @Override
            public Set<String> names(boolean restricted) {
                Set<String> names = new HashSet<>(outer.names(restricted));
                names.addAll(arguments.keySet());
                return names;
            }
        };
    }
}
