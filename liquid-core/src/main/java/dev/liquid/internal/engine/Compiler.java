package dev.liquid.internal.engine;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.Language;
import dev.liquid.internal.loading.TemplateCompiler;
import dev.liquid.internal.parse.Cursor;
import dev.liquid.internal.parse.Diagnostics;
import dev.liquid.internal.parse.TreeBuilder;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.share.Interner;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes a source through parsing and binding. */
final class Compiler implements TemplateCompiler {
    private final Language language;
    private final Limits limits;
    private final Limits untrustedLimits;
    private final Interner templates = new Interner();

    Compiler(Language language, Limits limits, Limits untrustedLimits) {
        this.language = language;
        this.limits = limits;
        this.untrustedLimits = untrustedLimits;
    }

    @Override
    public Limits limits(boolean untrusted) {
        return untrusted ? untrustedLimits : limits;
    }

    /** A template with an application's tag is never shared, because the tag may keep something of its tenant. */
    @Override
    public BoundTemplate compileOnce(Source source, boolean untrusted) {
        BoundTemplate template = templates.find(BoundTemplate.class, BoundTemplate.partsOf(source, untrusted));
        if (template != null) {
            return template;
        }
        template = compile(source, untrusted);
        return template.hasUserTags() ? template : templates.intern(template);
    }

    BoundTemplate compile(Source source, boolean untrusted) {
        Diagnostics diagnostics = new Diagnostics(source);
        Binder binder = new Binder(source, language, limits(untrusted), diagnostics);
        parse(source, limits(untrusted), diagnostics, binder::add);
        return binder.finish(untrusted);
    }

    /** Parses a template again, because few are analyzed and all would have to keep their trees. */
    List<Statement> syntaxTree(BoundTemplate template) {
        List<Statement> statements = new ArrayList<>();
        Diagnostics diagnostics = new Diagnostics(template.source());
        parse(template.source(), limits(template.untrusted()), diagnostics, statements::add);
        diagnostics.failIfAny();
        return statements;
    }

    /** Parses a source that is being typed, whatever its errors. Returns null if the cursor is in plain text. */
    @Nullable
    Cursor parseUnfinished(Source source, boolean untrusted, int offset, Consumer<Statement> next) {
        Limits own = limits(untrusted);
        return within(own, source, () -> TreeBuilder.buildUnfinished(source, language.dialect(), own, offset, next))
                .orElse(null);
    }

    private void parse(Source source, Limits own, Diagnostics diagnostics, Consumer<Statement> next) {
        within(own, source, () -> {
            TreeBuilder.build(source, language.dialect(), own, diagnostics, next);
            return source;
        });
    }

    private static <T> T within(Limits own, Source source, Supplier<T> parse) {
        String text = source.text();
        if (text.length() > own.templateSize()
                || (text.length() * 3L > own.templateSize() && Strings.utf8Length(text) > own.templateSize())) {
            throw Fault.limit(Limit.TEMPLATE_SIZE, own.templateSize())
                    .toException(new Source(source.name(), "", 1), List.of());
        }
        try {
            return parse.get();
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
