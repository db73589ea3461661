package dev.liquid.internal.filters.jekyll;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.Language;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.parse.Diagnostics;
import dev.liquid.internal.parse.Dialect;
import dev.liquid.internal.parse.MarkupReader;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Locals;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Budget;
import dev.liquid.options.Limits;
import dev.liquid.options.Syntax;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The expressions that {@code where_exp} and its like get as strings, and so can parse only during a render. */
final class ItemExpressions {
    /** A parse cannot be stopped halfway, so it has to be short beside any time limit. */
    private static final int LONGEST = 10_000;

    private static final int CACHED_CHARACTERS = 200_000;
    private static final int ENTRY_WEIGHT = 100;

    /** Holds the limits that a parse depends on, so that a lenient render cannot parse for a restricted one. */
    private record Key(String variable, String text, Form form, int nesting, int digits) {}

    private record Bound(BoundTemplate template, Locals item, Expr value) {}

    private final Language language;
    private final Cache<Key, Bound> cache = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(CACHED_CHARACTERS)
            .<Key, Bound>weigher((key, bound) -> ENTRY_WEIGHT + key.variable.length() + key.text.length())
            .build();

    ItemExpressions(Language language) {
        this.language = language;
    }

    /** Returns the expression as a function of the item. It sees the caller's variables, and each call is a step. */
    UnaryOperator<@Nullable Object> over(String variable, String text, Form form, Frame caller) {
        Budget budget = caller.render.budget();
        Limits limits = budget.limits();
        if (Math.max(text.length(), variable.length()) > LONGEST) {
            throw Fault.of("An expression in a string cannot be longer than " + LONGEST + " characters.");
        }
        if (text.length() > limits.templateSize()) {
            throw Fault.limit(Limit.TEMPLATE_SIZE, limits.templateSize());
        }
        budget.work(text.length() + (long) variable.length());
        Bound bound = cache.get(new Key(variable, text, form, limits.nesting(), limits.digits()), key -> {
            budget.checkClock();
            return bind(key, limits);
        });
        Frame frame = Calls.forExpression(caller, bound.template);

        return item -> {
            budget.step();
            frame.declare(bound.item, item);
            try {
                return bound.value.evaluate(frame);
            } catch (Fault fault) {
                throw fault.unplaced();
            }
        };
    }

    private Bound bind(Key key, Limits limits) {
        Source source = new Source(null, key.text, 1);
        Diagnostics diagnostics = new Diagnostics(source);
        Binder binder = new Binder(source, language, limits, diagnostics);
        Token all = Token.of(Token.Kind.QUOTED, "", 0, source.text().length());
        try {
            Expression parsed =
                    new MarkupReader(source, dialect(key.form), limits, diagnostics).expression(all, key.form);
            Resolver.PerItem resolved = Resolver.resolve(key.variable, parsed);
            Locals item = binder.slots().local(resolved.item());
            Expr value = binder.add(resolved, key.form == Form.CONDITION);
            return new Bound(binder.finish(false), item, value);
        } catch (Fault fault) {
            throw fault.limit() != null
                    ? fault.unplaced()
                    : Fault.of("The expression '" + Strings.abbreviate(key.text) + "' cannot be read: "
                            + fault.explanation());
        }
    }

    /** Jekyll reads these conditions strictly in every mode. */
    private Dialect dialect(Form form) {
        Dialect own = language.dialect();
        return form == Form.CONDITION && own.syntax() == Syntax.LAX ? own.withSyntax(Syntax.STRICT) : own;
    }
}
