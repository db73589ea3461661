package dev.liquid.options;

import dev.liquid.extensions.Filter;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Settings for one render. What is not set comes from the engine. Immutable and reusable: each {@code with} method
 * returns a copy.
 */
public final class RenderOptions {
    private static final RenderOptions DEFAULTS = new RenderOptions();

    private @Nullable Locale locale;
    private @Nullable ZoneId zone;
    private @Nullable OnError onError;
    private @Nullable Boolean strictVariables;
    private @Nullable Escaping escaping;
    private @Nullable Limits limits;
    private boolean buffered;
    private Map<String, ?> globals = Map.of();
    private Map<String, Object> attributes = Map.of();
    private Map<String, Filter> filters = Map.of();

    private RenderOptions() {}

    /** Returns options that change nothing. */
    public static RenderOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the reader's locale for drops, filters and tags. The plain {@code date} filter keeps the engine's. */
    public RenderOptions withLocale(Locale value) {
        return copy(options -> options.locale = value);
    }

    /** Sets the zone in which dates without an offset of their own are shown. */
    public RenderOptions withZone(ZoneId value) {
        return copy(options -> options.zone = value);
    }

    /** Sets what a failing tag does. */
    public RenderOptions withOnError(OnError value) {
        return copy(options -> options.onError = value);
    }

    /** Sets whether an undefined variable or member is an error. */
    public RenderOptions withStrictVariables(boolean value) {
        return copy(options -> options.strictVariables = value);
    }

    /** Sets how values are escaped. */
    public RenderOptions withEscaping(Escaping value) {
        return copy(options -> options.escaping = value);
    }

    /** Sets the limits of the render. Those of parsing stay the engine's. */
    public RenderOptions withLimits(Limits value) {
        return copy(options -> options.limits = value);
    }

    /** If true, {@code renderTo} writes nothing until the render has succeeded, and then writes once. */
    public RenderOptions withBuffering(boolean value) {
        return copy(options -> options.buffered = value);
    }

    /** Sets variables that the page and all partials see. They hide the engine's globals. The map is not copied. */
    public RenderOptions withGlobals(Map<String, ?> value) {
        return copy(options -> options.globals = value);
    }

    /** Adds a value that drops, filters and tags can read and templates cannot. */
    public RenderOptions withAttribute(String name, Object value) {
        return copy(options -> options.attributes = plus(attributes, name, value));
    }

    /** Adds a filter for this render. It hides the engine's filter of that name. */
    public RenderOptions withFilter(String name, Filter filter) {
        return copy(options -> options.filters = plus(filters, name, filter));
    }

    /** Returns the locale, if set. */
    public Optional<Locale> locale() {
        return Optional.ofNullable(locale);
    }

    /** Returns the zone, if set. */
    public Optional<ZoneId> zone() {
        return Optional.ofNullable(zone);
    }

    /** Returns the error mode, if set. */
    public Optional<OnError> onError() {
        return Optional.ofNullable(onError);
    }

    /** Returns whether variables are strict, if set. */
    public Optional<Boolean> strictVariables() {
        return Optional.ofNullable(strictVariables);
    }

    /** Returns the escaping, if set. */
    public Optional<Escaping> escaping() {
        return Optional.ofNullable(escaping);
    }

    /** Returns the limits, if set. */
    public Optional<Limits> limits() {
        return Optional.ofNullable(limits);
    }

    /** Returns whether {@code renderTo} holds the output back until the end. */
    public boolean buffering() {
        return buffered;
    }

    /** Returns the globals of this render. */
    public Map<String, ?> globals() {
        return globals;
    }

    /** Returns the private attributes. */
    public Map<String, Object> attributes() {
        return attributes;
    }

    /** Returns the filters of this render. */
    public Map<String, Filter> filters() {
        return filters;
    }

    private RenderOptions copy(Consumer<RenderOptions> change) {
        RenderOptions copy = new RenderOptions();
        copy.locale = locale;
        copy.zone = zone;
        copy.onError = onError;
        copy.strictVariables = strictVariables;
        copy.escaping = escaping;
        copy.limits = limits;
        copy.buffered = buffered;
        copy.globals = globals;
        copy.attributes = attributes;
        copy.filters = filters;
        change.accept(copy);
        return copy;
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String name, V value) {
        if (map.isEmpty()) {
            return Map.of(name, value);
        }
        Map<String, V> extended = new HashMap<>(map);
        extended.put(name, value);
        return Map.copyOf(extended);
    }
}
