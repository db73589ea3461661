package dev.liquid.internal.engine;

import dev.liquid.internal.text.Suggestions;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which tags or filters an engine keeps. */
public final class Subset {
    private final String kind;
    private final Set<String> removed = new HashSet<>();
    private @Nullable Set<String> kept;

    Subset(String kind) {
        this.kind = kind;
    }

    public void remove(String name) {
        removed.add(name);
    }

    public void keepOnly(List<String> names) {
        removed.removeAll(names);
        kept = Set.copyOf(names);
    }

    /** Lets a name that is defined again count, also after it was removed. */
    public void restore(Collection<String> names) {
        removed.removeAll(names);
        if (kept != null) {
            kept = new HashSet<>(kept);
            kept.addAll(names);
        }
    }

    void copyFrom(Subset other) {
        removed.addAll(other.removed);
        kept = other.kept;
    }

    /** A misspelt name would leave the real one in place, so it is refused. */
    void applyTo(Set<String> names) {
        for (Set<String> named : List.of(removed, Objects.requireNonNullElse(kept, Set.<String>of()))) {
            for (String name : named) {
                if (!names.contains(name)) {
                    throw new IllegalArgumentException(
                            "There is no " + kind + " '" + name + "'." + Suggestions.didYouMean(name, names));
                }
            }
        }
        names.removeAll(removed);
        if (kept != null) {
            names.retainAll(kept);
        }
    }
}
