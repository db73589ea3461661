package dev.liquid.internal.bind;

import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.expr.Relation;
import dev.liquid.internal.parse.Dialect;
import java.util.Map;
import java.util.function.Function;

/** The tags, filters and operators of one engine. */
public record Language(
        Dialect dialect,
        Map<String, TagDefinition> tags,
        Map<String, FilterDefinition> filters,
        Function<String, Relation> relations) {}
