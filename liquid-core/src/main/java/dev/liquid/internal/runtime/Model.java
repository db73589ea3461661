package dev.liquid.internal.runtime;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Members;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables that come from the application: the model of one render, and the globals behind it. */
final class Model {
    private final @Nullable Object model;
    private final @Nullable Map<?, ?> entries;
    private final @Nullable LayeredModel layers;
    private final Map<String, ?> renderGlobals;
    private final Render render;

    Model(@Nullable Object raw, Map<String, ?> renderGlobals, Render render) {
        this.layers = raw instanceof LayeredModel layered ? layered : null;
        this.model = render.values.adapt(layers == null ? raw : layers.entries());
        this.entries = model instanceof Map<?, ?> map ? map : null;
        this.renderGlobals = renderGlobals;
        this.render = render;
    }

    /** Whether a variable keeps its value through the render. The member of a bean or drop need not. */
    boolean isSteady() {
        return entries != null || model == null;
    }

    /** Returns the model's own variable, or {@link Members#UNDEFINED}. */
    @Nullable
    Object own(String name) {
        if (entries == null) {
            return Members.read(model, name, false, render.values);
        }
        Object member = layers == null ? Members.UNDEFINED : member(layers, name);
        if (member != null && member != Members.UNDEFINED) {
            return member;
        }
        Object entry = entry(entries, name);
        return entry == Members.UNDEFINED ? member : entry;
    }

    private @Nullable Object member(LayeredModel from, String name) {
        Object owner;
        try {
            owner = from.ownerOf(name, type -> render.values.shows(type, name));
        } catch (IllegalStateException failed) {
            throw Fault.thrownBy("The model", failed);
        }
        return Members.read(render.values.adapt(owner), name, false, render.values);
    }

    /** A nil in the model lets a global of that name through, as in Shopify's Liquid. */
    @Nullable
    Object find(String name, boolean onlyGlobals) {
        Object own = onlyGlobals ? Members.UNDEFINED : own(name);
        if (own != null && own != Members.UNDEFINED) {
            return own;
        }
        Object global = entry(renderGlobals, name);
        if (global == Members.UNDEFINED) {
            global = entry(render.environment.globals(), name);
        }
        return global == Members.UNDEFINED ? own : global;
    }

    private @Nullable Object entry(Map<?, ?> variables, String name) {
        Object value = Maps.get(variables, name);
        if (value != null) {
            return render.values.adapt(value);
        }
        return render.strictVariables && Members.isNilEntry(variables, name, render.values) ? null : Members.UNDEFINED;
    }

    Set<String> names(boolean onlyGlobals) {
        Set<String> names = new HashSet<>(render.environment.globals().keySet());
        names.addAll(Members.names(renderGlobals, render.values));
        names.addAll(Members.names(onlyGlobals ? null : model, render.values));
        return names;
    }
}
