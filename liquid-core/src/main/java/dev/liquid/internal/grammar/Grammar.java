package dev.liquid.internal.grammar;

import dev.liquid.internal.syntax.Part;
import dev.liquid.options.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.parboiled.Rule;
import org.parboiled.parserunners.BasicParseRunner;
import org.parboiled.support.ParsingResult;

/** The one grammar of Liquid's markup: which rules read each form in each syntax mode. */
public final class Grammar {
    /** Building a rule loads classes, so each is built when it is first needed. */
    private static final Map<List<Object>, Rule> RULES = new ConcurrentHashMap<>();

    private static final Map<List<Boolean>, StrictRules> STRICT = new HashMap<>();
    private static @Nullable LaxRules lax;

    private Grammar() {}

    private static Rule rule(Form form, Syntax syntax, boolean liqp) {
        List<Object> key = List.of(form, syntax, liqp);
        Rule rule = RULES.get(key);
        if (rule == null) {
            rule = build(form, syntax, liqp);
            RULES.put(key, rule);
        }
        return rule;
    }

    private static synchronized Rule build(Form form, Syntax syntax, boolean liqp) {
        boolean strict2 = syntax == Syntax.STRICT2;
        StrictRules rules = strict(strict2, liqp);
        // Markup that Liqp's rules refuse is read as in Shopify's flavor.
        Rule rule = liqp
                ? rules.FirstOf(rules.Sequence(rules.space(), wellFormed(form, rules)), rule(form, syntax, false))
                : rules.Sequence(
                        strict2 ? wellFormed(form, rules) : lenient(form, syntax == Syntax.LAX, rules), rules.space());
        // The actions build the tree, so parboiled need not build its own.
        return rule.suppressNode();
    }

    private static StrictRules strict(boolean strict2, boolean liqp) {
        List<Boolean> key = List.of(strict2, liqp);
        if (!STRICT.containsKey(key)) {
            STRICT.put(key, new StrictRules(strict2, liqp));
        }
        return Objects.requireNonNull(STRICT.get(key));
    }

    private static LaxRules lax() {
        if (lax == null) {
            lax = new LaxRules();
        }
        return lax;
    }

    private static Rule wellFormed(Form form, StrictRules rules) {
        return switch (form) {
            case TEXT -> rules.space();
            case NOTHING -> rules.end();
            case OUTPUT -> rules.output();

            case CONDITION -> rules.condition();

            case ASSIGNMENT -> rules.assignment();
            case CAPTURE -> rules.capture();
            case COUNTER -> rules.singleName();
            case CASE -> rules.singleValue();
            case WHEN -> rules.when();
            case CYCLE -> rules.cycle();
            case FOR -> rules.forLoop();
            case TABLEROW -> rules.tablerow();
            case INCLUDE -> rules.include();
            case RENDER -> rules.render();
            case JEKYLL_INCLUDE -> rules.jekyllInclude();
            case LAYOUT -> rules.layout();
            case BLOCK -> rules.block();
            case ARGUMENTS -> rules.tagArguments();
        };
    }

    /** Shopify's strict mode is strict only about outputs, conditions and {@code for}. */
    private static Rule lenient(Form form, boolean laxMode, StrictRules strict) {
        return switch (form) {
            case OUTPUT -> laxMode ? lax().FirstOf(wellFormed(form, strict), lax().output()) : wellFormed(form, strict);
            case CONDITION -> laxMode ? lax().condition() : wellFormed(form, strict);
            case FOR -> laxMode ? lax().forLoop() : wellFormed(form, strict);
            case ASSIGNMENT -> lax().assignment(lenient(Form.OUTPUT, laxMode, strict));

            case CAPTURE -> lax().capture();
            case COUNTER -> lax().counter();
            case CASE -> lax().caseValue();
            case WHEN -> lax().when();
            case CYCLE -> lax().cycle();
            case TABLEROW -> lax().tablerow();
            case INCLUDE -> lax().include();
            case RENDER -> lax().render();
            case TEXT, NOTHING, JEKYLL_INCLUDE, LAYOUT, BLOCK, ARGUMENTS -> wellFormed(form, strict);
        };
    }

    /** Runs the grammar and leaves the outcome in the markup. */
    public static void match(Form form, Syntax syntax, boolean liqp, MarkupInput markup) {
        Rule rule = rule(form, syntax, liqp);
        ParsingResult<Part> result = new BasicParseRunner<Part>(rule).run(markup);
        markup.finish(result.matched ? Rules.popSince(null, result.valueStack) : null);
    }
}
