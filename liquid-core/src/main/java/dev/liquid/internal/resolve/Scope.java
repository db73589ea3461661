package dev.liquid.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The locals in sight at a point of a template.
 *
 * @param innermost the last local of the running frame
 * @param enclosing inside a block or an application's tag, which run in frames of their own, the scope around that
 */
public record Scope(@Nullable Local innermost, @Nullable Scope enclosing) {
    /** Whether a loop of the running frame is open. */
    public boolean isInLoop() {
        return innermost != null && innermost.inLoop;
    }

    /** Returns the innermost local of a name. */
    public @Nullable Local find(String name) {
        for (Scope scope = this; scope != null; scope = scope.enclosing) {
            for (Local local = scope.innermost; local != null; local = local.outer) {
                if (local.name.equals(name)) {
                    return local;
                }
            }
        }
        return null;
    }

    /** Returns all the locals, innermost first. */
    public List<Local> locals() {
        List<Local> locals = new ArrayList<>();
        for (Scope scope = this; scope != null; scope = scope.enclosing) {
            for (Local local = scope.innermost; local != null; local = local.outer) {
                locals.add(local);
            }
        }
        return locals;
    }
}
