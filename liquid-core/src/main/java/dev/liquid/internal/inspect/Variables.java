package dev.liquid.internal.inspect;

import dev.liquid.internal.resolve.Local;
import dev.liquid.internal.resolve.Scope;
import dev.liquid.internal.types.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables that a run sees at the point that it has reached: locals, then assigned ones, then those from outside. */
final class Variables {
    /** A variable that was asked of the surroundings. */
    record Input(String name, boolean restricted) {}

    private final Run run;
    private final Surroundings outer;
    private final Doc doc;
    private final IdentityHashMap<Local, Type> locals = new IdentityHashMap<>();

    /** The answers of the surroundings. Another run of the body that would get the same ones has the same outcome. */
    final Map<Input, @Nullable Type> inputs = new HashMap<>();

    private boolean open;

    Variables(Run run, Surroundings outer, Doc doc) {
        this.run = run;
        this.outer = outer;
        this.doc = doc;
    }

    void declare(Local local, Type type) {
        locals.put(local, type);
    }

    Type of(Local local) {
        return locals.getOrDefault(local, Type.ANY);
    }

    /** Notes that any variable may have been assigned. */
    void open() {
        open = true;
    }

    boolean isOpen() {
        return open;
    }

    /** Returns the type of a variable that is no local, or null if nothing declares or assigns it. */
    @Nullable
    Type find(String name, boolean restricted) {
        Assignments.Binding binding = run.assignments.get(name);
        if (binding != null && binding.certain()) {
            return binding.type();
        }
        Type before = fromOutside(name, restricted);
        if (binding == null) {
            return before == null && open ? Type.ANY : before;
        }
        return binding.type().or(before != null ? before : open || !run.inspector.hasModel() ? Type.ANY : Type.NIL);
    }

    private @Nullable Type fromOutside(String name, boolean restricted) {
        Input input = new Input(name, restricted);
        Type type = inputs.get(input);
        if (type == null && !inputs.containsKey(input)) {
            run.inspector.allowance.work(1);
            type = outer.find(name, restricted);
            inputs.put(input, type);
        }
        Doc.Parameter parameter = doc.parameters().get(name);
        return parameter == null ? type : parameter.given(type, run.view);
    }

    /** Returns what a template sees by name where these locals are in sight. */
    Surroundings at(Scope scope) {
        return new Surroundings() {
            @Override
            public @Nullable Type find(String name, boolean restricted) {
                Local local = scope.find(name);
                return local != null ? of(local) : Variables.this.find(name, restricted);
            }

            @Override
            public Set<String> names(boolean restricted) {
                Set<String> names = new HashSet<>(outer.names(restricted));
                names.addAll(doc.parameters().keySet());
                names.addAll(run.assignments.all().keySet());
                scope.locals().forEach(local -> names.add(local.name));
                return names;
            }
        };
    }
}
