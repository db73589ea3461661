package dev.liquid.analysis;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The types of a page's variables, for a page that has more than one model class can say. Immutable. */
public final class Inputs {
    private static final Inputs UNKNOWN = new Inputs(null, List.of(), Map.of(), null, Map.of());

    private final @Nullable Class<?> model;
    private final List<Class<?>> others;
    private final Map<String, Type> variables;
    private final @Nullable String partial;
    private final Map<String, Inputs> pages;

    private Inputs(
            @Nullable Class<?> model,
            List<Class<?>> others,
            Map<String, Type> variables,
            @Nullable String partial,
            Map<String, Inputs> pages) {
        this.model = model;
        this.others = others;
        this.variables = variables;
        this.partial = partial;
        this.pages = pages;
    }

    /** Returns the inputs of a page that may have any variable. */
    public static Inputs unknown() {
        return UNKNOWN;
    }

    /** Returns the inputs of a page that has the members of its model, the globals, and only what is added here. */
    public static Inputs of(Class<?> model) {
        return new Inputs(Objects.requireNonNull(model, "model"), List.of(), Map.of(), null, Map.of());
    }

    /**
     * Returns the inputs of a partial or layout. Its {@code doc} can name the classes that some pages reach. Completions and
     * a reference also follow the first twenty of those pages into it, to find the variables that they give it.
     *
     * @param name the partial's name in its loader
     * @param pages the names and inputs of pages that may lead to it; one that does not, or is broken, gives it nothing
     */
    public static Inputs ofPartial(String name, Map<String, Inputs> pages) {
        return new Inputs(
                null,
                List.of(),
                Map.of(),
                Objects.requireNonNull(name, "name"),
                Collections.unmodifiableMap(new LinkedHashMap<>(pages)));
    }

    /** Adds a variable, unless the model has one of that name. */
    public Inputs with(String name, Type type) {
        Map<String, Type> more = new LinkedHashMap<>(variables);
        more.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(type, "type"));
        return new Inputs(model, others, Collections.unmodifiableMap(more), partial, pages);
    }

    /**
     * Adds a variable for each component or getter of a class. As in a model, a record's getters obey the exposure, and all
     * the others show under either.
     */
    public Inputs withMembersOf(Class<?> type) {
        List<Class<?>> more = new ArrayList<>(others);
        more.add(type);
        return new Inputs(model, List.copyOf(more), variables, partial, pages);
    }

    /** Returns the model's class, if it is declared. */
    public Optional<Class<?>> model() {
        return Optional.ofNullable(model);
    }

    /** Returns the classes that {@link #withMembersOf} added. */
    public List<Class<?>> otherClasses() {
        return others;
    }

    /** Returns the variables that {@link #with} added. */
    public Map<String, Type> variables() {
        return variables;
    }

    /** Returns the name that {@link #ofPartial} was given. */
    public Optional<String> partial() {
        return Optional.ofNullable(partial);
    }

    /** Returns the pages that {@link #ofPartial} was given. */
    public Map<String, Inputs> pages() {
        return pages;
    }
}
