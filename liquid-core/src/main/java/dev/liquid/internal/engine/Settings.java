package dev.liquid.internal.engine;

import dev.liquid.errors.Problem;
import dev.liquid.extensions.DateParser;
import dev.liquid.extensions.MemberResolver;
import dev.liquid.extensions.Tag;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.fuse.Fusing;
import dev.liquid.internal.loading.LoadSettings;
import dev.liquid.internal.reflect.TypeRegistry;
import dev.liquid.options.Delimiters;
import dev.liquid.options.Escaping;
import dev.liquid.options.Exposure;
import dev.liquid.options.Flavor;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.Syntax;
import dev.liquid.options.Whitespace;
import java.lang.reflect.Type;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that a builder collects. An engine keeps a copy of its own. */
public final class Settings {
    public Syntax syntax = Syntax.STRICT;
    public OnError onError = OnError.THROW;
    public boolean strictVariables;
    public boolean strictMembers;
    public boolean strictFilters = true;
    public Flavor flavor = Flavor.SHOPIFY;
    public Escaping escaping = Escaping.NONE;
    public Exposure exposure = Exposure.PROPERTIES;
    public boolean allUntrusted;
    public Limits limits = Limits.defaults();
    public Limits untrustedLimits = Limits.untrusted();
    public Whitespace whitespace = Whitespace.KEEP;
    public Delimiters delimiters = Delimiters.STANDARD;
    public Supplier<@Nullable String> tenant = () -> null;
    public @Nullable Clock clock;
    public Locale locale = Locale.ENGLISH;
    public @Nullable MemberResolver memberResolver;
    public Fusing fusing = Fusing.DEFAULT;
    public final LoadSettings loading = new LoadSettings();
    public final Map<String, @Nullable Object> globals = new HashMap<>();
    public final List<Consumer<Problem>> warningListeners = new ArrayList<>();
    public final Map<String, Type> declaredGlobals = new HashMap<>();
    public final Map<String, FilterDefinition> filters = new HashMap<>();
    public final Map<String, Tag> tags = new HashMap<>();
    public final TypeRegistry types = new TypeRegistry();

    public final Set<String> urlSchemes = new HashSet<>();
    public final List<DateParser> dateParsers = new ArrayList<>();
    public final Subset allowedTags = new Subset("tag");
    public final Subset allowedFilters = new Subset("filter");

    public Settings copy() {
        Settings copy = new Settings();
        copy.syntax = syntax;
        copy.onError = onError;
        copy.strictVariables = strictVariables;
        copy.strictMembers = strictMembers;
        copy.strictFilters = strictFilters;
        copy.flavor = flavor;
        copy.escaping = escaping;
        copy.exposure = exposure;
        copy.allUntrusted = allUntrusted;
        copy.limits = limits;
        copy.untrustedLimits = untrustedLimits;
        copy.whitespace = whitespace;
        copy.delimiters = delimiters;
        copy.tenant = tenant;
        copy.clock = clock;
        copy.locale = locale;
        copy.memberResolver = memberResolver;
        copy.fusing = fusing;
        copy.loading.copyFrom(loading);
        copy.globals.putAll(globals);
        copy.warningListeners.addAll(warningListeners);
        copy.declaredGlobals.putAll(declaredGlobals);
        copy.filters.putAll(filters);
        copy.tags.putAll(tags);
        copy.types.addAll(types);

        copy.urlSchemes.addAll(urlSchemes);
        copy.dateParsers.addAll(dateParsers);
        copy.allowedTags.copyFrom(allowedTags);
        copy.allowedFilters.copyFrom(allowedFilters);
        return copy;
    }
}
