package dev.liquid.internal.runtime;

import dev.liquid.internal.value.BuiltInDrop;
import dev.liquid.internal.value.Members;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code self}: the variables of one page or partial, by name, also when it is handed to another. */
final class SelfDrop extends BuiltInDrop {
    private final Frame root;

    SelfDrop(Frame root) {
        this.root = root;
    }

    @Override
    public @Nullable Object member(String name) {
        Frame innermost = root.render.frame;
        while (innermost != null && innermost.root != root) {
            innermost = innermost.caller;
        }
        Object value = Objects.requireNonNullElse(innermost, root).find(name);
        return value == Members.UNDEFINED ? null : value;
    }

    @Override
    public String toString() {
        return "Liquid::SelfDrop";
    }
}
