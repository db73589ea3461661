package dev.liquid.internal.bind;

import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.expr.Relation;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.parse.Dialect;
import dev.liquid.internal.share.Interner;
import dev.liquid.internal.syntax.Statement;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The tags, filters and operators of one engine.
 *
 * @param tags makes the visitor that adds the node of each statement to a body
 * @param hasBatches whether some member is loaded in batches
 * @param expressions finds the bound expressions that its templates have in common
 */
public record Language(
        Dialect dialect,
        BiFunction<Binder, Nodes.Builder, Statement.Visitor> tags,
        Map<String, FilterDefinition> filters,
        Function<String, Relation> relations,
        boolean hasBatches,
        Interner expressions) {}
