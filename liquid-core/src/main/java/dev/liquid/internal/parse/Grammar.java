package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Part;
import dev.liquid.options.Syntax;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.parboiled.Rule;
import org.parboiled.parserunners.BasicParseRunner;
import org.parboiled.support.ParsingResult;

/** The one grammar of Liquid's markup: which rules read each form in each syntax mode. */
final class Grammar {
    private static final Map<Syntax, Map<Form, Rule>> SHOPIFY = build(false);

    private Grammar() {}

    /** A class of its own, so that it is built only if an engine reads Liqp's flavor. */
    private static final class Liqp {
        static final Map<Syntax, Map<Form, Rule>> RULES = build(true);
    }

    private static Map<Syntax, Map<Form, Rule>> build(boolean conditionsAreValues) {
        StrictRules strict = new StrictRules(false, conditionsAreValues);
        StrictRules strict2 = new StrictRules(true, conditionsAreValues);
        LaxRules lax = new LaxRules();
        Map<Syntax, Map<Form, Rule>> rules = new EnumMap<>(Syntax.class);
        for (Syntax syntax : Syntax.values()) {
            Map<Form, Rule> forms = new EnumMap<>(Form.class);
            for (Form form : Form.values()) {
                Rule rule = syntax == Syntax.STRICT2
                        ? wellFormed(form, strict2)
                        : lenient(form, syntax == Syntax.LAX, strict, lax);
                // The actions build the tree, so parboiled need not build its own.
                forms.put(form, strict.Sequence(rule, strict.space()).suppressNode());
            }
            rules.put(syntax, forms);
        }
        return rules;
    }

    private static Rule wellFormed(Form form, StrictRules rules) {
        return switch (form) {
            case TEXT -> rules.space();
            case NOTHING -> rules.end();
            case OUTPUT -> rules.output();

            case CONDITION -> rules.condition();

            case ASSIGNMENT -> rules.assignment();
            case CAPTURE, COUNTER -> rules.singleName();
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
    private static Rule lenient(Form form, boolean laxMode, StrictRules strict, LaxRules lax) {
        Rule wellFormed = wellFormed(form, strict);
        return switch (form) {
            case OUTPUT -> laxMode ? lax.FirstOf(wellFormed, lax.output()) : wellFormed;
            case CONDITION ->
                !laxMode
                        ? wellFormed
                        : strict.conditionsAreValues ? lax.FirstOf(wellFormed, lax.condition()) : lax.condition();
            case FOR -> laxMode ? lax.forLoop() : wellFormed;
            case ASSIGNMENT -> lax.assignment(lenient(Form.OUTPUT, laxMode, strict, lax));

            case CAPTURE -> lax.capture();
            case COUNTER -> lax.counter();
            case CASE -> lax.caseValue();
            case WHEN -> lax.when();
            case CYCLE -> lax.cycle();
            case TABLEROW -> lax.tablerow();
            case INCLUDE -> lax.include();
            case RENDER -> lax.render();
            case TEXT, NOTHING, JEKYLL_INCLUDE, LAYOUT, BLOCK, ARGUMENTS -> wellFormed;
        };
    }

    /** Runs the grammar and leaves the outcome in the markup. */
    static void match(Form form, Syntax syntax, boolean conditionsAreValues, MarkupInput markup) {
        Map<Syntax, Map<Form, Rule>> rules = conditionsAreValues ? Liqp.RULES : SHOPIFY;
        Rule rule =
                Objects.requireNonNull(Objects.requireNonNull(rules.get(syntax)).get(form));
        ParsingResult<Part> result = new BasicParseRunner<Part>(rule).run(markup);
        markup.finish(result.matched ? Rules.popSince(null, result.valueStack) : null);
    }
}
