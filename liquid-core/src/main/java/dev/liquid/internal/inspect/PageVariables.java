package dev.liquid.internal.inspect;

import dev.liquid.analysis.Inputs;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.Named;
import dev.liquid.internal.types.PathShape;
import dev.liquid.internal.types.Type;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the application gives a page. A {@code render}ed partial has only the globals.
 *
 * @param view sees all that a trusted template may
 */
record PageVariables(Inputs inputs, Map<String, java.lang.reflect.Type> globals, JavaTypes view)
        implements Surroundings {
    /** Where each variable is known only as the start of a path. */
    static final Surroundings PATHS = new Surroundings() {
        @Override
        public Type find(String name, boolean restricted) {
            return PathShape.ofVariable(name);
        }

        @Override
        public Set<String> names(boolean restricted) {
            return Set.of();
        }
    };

    PageVariables onlyGlobals() {
        return new PageVariables(Inputs.unknown(), globals, view);
    }

    Type model() {
        return inputs.model().map(view::of).orElse(Type.NIL);
    }

    @Override
    public @Nullable Type find(String name, boolean restricted) {
        Type type = inputs.model().isPresent() ? model().member(name, false, view.restrictedIf(restricted)) : null;
        for (Class<?> other : inputs.otherClasses()) {
            type = type != null || !shows(other, name, restricted)
                    ? type
                    : view.of(other).member(name, false, view.unrestricted());
        }
        java.lang.reflect.Type declared = inputs.variables().get(name);
        type = type != null || declared == null ? type : view.of(declared);
        java.lang.reflect.Type global = globals.get(name);
        return type != null || global == null ? type : view.of(global);
    }

    @Override
    public Set<String> names(boolean restricted) {
        Set<String> names = new HashSet<>(model().memberNames(view.restrictedIf(restricted)));
        for (Class<?> other : inputs.otherClasses()) {
            view.of(other).memberNames(view.unrestricted()).stream()
                    .filter(name -> shows(other, name, restricted))
                    .forEach(names::add);
        }
        names.addAll(inputs.variables().keySet());
        names.addAll(globals.keySet());
        return names;
    }

    /** Returns the variables that are members of a class, by each of their spellings. */
    Map<String, Named> listing(boolean restricted) {
        Map<String, Named> byName = new HashMap<>();
        model().listing(view.restrictedIf(restricted)).forEach(member -> byName.put(member.name(), member));
        for (Class<?> other : inputs.otherClasses()) {
            for (Named member : view.of(other).listing(view.unrestricted(), view.restrictedIf(restricted))) {
                if (shows(other, member.name(), restricted)) {
                    byName.putIfAbsent(member.name(), member);
                }
            }
        }
        return byName;
    }

    /** A record's components arrive as variables. What it computes is read from the record, and so obeys the exposure. */
    private boolean shows(Class<?> other, String name, boolean restricted) {
        return !other.isRecord()
                || view.of(other).member(name, false, view.restrictedIf(restricted)) != null
                || Arrays.stream(other.getRecordComponents())
                        .map(RecordComponent::getName)
                        .anyMatch(component -> name.equals(component) || name.equals(Strings.snakeCase(component)));
    }

    /** Returns the types of the model and of all variables, and for a partial those of its pages. */
    Collection<Type> types(boolean restricted) {
        List<Type> types = new ArrayList<>(List.of(model()));
        for (String name : names(restricted)) {
            Type type = find(name, restricted);
            types.add(type == null ? Type.NIL : type);
        }
        inputs.pages()
                .values()
                .forEach(page -> types.addAll(new PageVariables(page, Map.of(), view).types(restricted)));
        return types;
    }
}
