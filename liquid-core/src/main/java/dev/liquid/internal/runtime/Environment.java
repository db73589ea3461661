package dev.liquid.internal.runtime;

import dev.liquid.extensions.DateParser;
import dev.liquid.internal.reflect.Introspector;
import dev.liquid.internal.time.EngineClock;
import dev.liquid.internal.types.MissingMembers;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all renders of one engine share. */
public record Environment(
        Introspector shapes,
        Map<String, @Nullable Object> globals,
        Set<String> filterNames,
        List<DateParser> dateParsers,
        EngineClock clock,
        Locale locale,
        OnError onError,
        boolean strictVariables,
        boolean strictMembers,
        MissingMembers missingMembers,
        boolean strictFilters,
        boolean annotatedOnly,
        boolean allUntrusted,
        Set<String> urlSchemes,
        Limits limits,
        Limits untrustedLimits) {}
