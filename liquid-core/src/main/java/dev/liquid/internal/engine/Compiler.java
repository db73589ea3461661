package dev.liquid.internal.engine;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.Language;
import dev.liquid.internal.parse.Diagnostics;
import dev.liquid.internal.parse.TreeBuilder;
import dev.liquid.internal.render.Compiled;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Limits;
import java.util.List;
import java.util.Objects;

/** Takes a source through parsing and binding. */
final class Compiler {
    /** A bound template with its syntax tree. Only analysis keeps the tree. */
    record Result(Compiled template, List<Item> items) {}

    private final Language language;
    private final Limits limits;
    private final Limits untrustedLimits;

    Compiler(Language language, Limits limits, Limits untrustedLimits) {
        this.language = language;
        this.limits = limits;
        this.untrustedLimits = untrustedLimits;
    }

    Limits limits(boolean untrusted) {
        return untrusted ? untrustedLimits : limits;
    }

    Result compile(Source source, boolean untrusted) {
        Limits own = limits(untrusted);
        String text = source.text();
        if (text.length() > own.templateSize()
                || (text.length() * 3L > own.templateSize() && Strings.utf8Length(text) > own.templateSize())) {
            throw Fault.limit(Limit.TEMPLATE_SIZE, own.templateSize())
                    .toException(new Source(source.name(), "", 1), List.of());
        }
        try {
            Diagnostics diagnostics = new Diagnostics(source);
            List<Item> items = TreeBuilder.build(source, language.dialect(), own, diagnostics);
            return new Result(new Binder(source, language, own, diagnostics).template(items, untrusted), items);
        } catch (RuntimeException | StackOverflowError e) {
            // The stack runs out only under a raised limit or on a very small thread. parboiled wraps the error.
            Throwable cause = e instanceof LiquidException ? null : Objects.requireNonNullElse(e.getCause(), e);
            if (cause instanceof StackOverflowError) {
                throw Fault.limit(Limit.NESTING, own.nesting()).toException(source, List.of());
            }
            throw e;
        }
    }
}
