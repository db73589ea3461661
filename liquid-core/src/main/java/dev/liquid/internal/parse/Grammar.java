package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Part;
import dev.liquid.options.Syntax;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.parboiled.Rule;
import org.parboiled.parserunners.BasicParseRunner;
import org.parboiled.support.ParsingResult;

/** The one grammar of Liquid's markup: which rules read each form in each syntax mode. */
final class Grammar {
    private static final Map<Syntax, Map<Form, Rule>> SHOPIFY = shopify();

    private Grammar() {}

    /** A class of its own, so that it is built only if an engine reads Liqp's flavor. */
    private static final class Liqp {
        static final Map<Syntax, Map<Form, Rule>> RULES = liqp();
    }

    private static Map<Syntax, Map<Form, Rule>> shopify() {
        StrictRules strict = new StrictRules(false, false);
        StrictRules strict2 = new StrictRules(true, false);
        LaxRules lax = new LaxRules();
        return table((syntax, form) -> strict.Sequence(
                syntax == Syntax.STRICT2 ? wellFormed(form, strict2) : lenient(form, syntax == Syntax.LAX, strict, lax),
                strict.space()));
    }

    /** Markup that Liqp's rules refuse is read as in Shopify's flavor. */
    private static Map<Syntax, Map<Form, Rule>> liqp() {
        StrictRules strict = new StrictRules(false, true);
        StrictRules strict2 = new StrictRules(true, true);
        return table((syntax, form) -> strict.FirstOf(
                strict.Sequence(strict.space(), wellFormed(form, syntax == Syntax.STRICT2 ? strict2 : strict)),
                rule(SHOPIFY, syntax, form)));
    }

    private static Map<Syntax, Map<Form, Rule>> table(BiFunction<Syntax, Form, Rule> rule) {
        Map<Syntax, Map<Form, Rule>> rules = new EnumMap<>(Syntax.class);
        for (Syntax syntax : Syntax.values()) {
            Map<Form, Rule> forms = new EnumMap<>(Form.class);
            for (Form form : Form.values()) {
                // The actions build the tree, so parboiled need not build its own.
                forms.put(form, rule.apply(syntax, form).suppressNode());
            }
            rules.put(syntax, forms);
        }
        return rules;
    }

    private static Rule rule(Map<Syntax, Map<Form, Rule>> rules, Syntax syntax, Form form) {
        return Objects.requireNonNull(Objects.requireNonNull(rules.get(syntax)).get(form));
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
    private static Rule lenient(Form form, boolean laxMode, StrictRules strict, LaxRules lax) {
        Rule wellFormed = wellFormed(form, strict);
        return switch (form) {
            case OUTPUT -> laxMode ? lax.FirstOf(wellFormed, lax.output()) : wellFormed;
            case CONDITION -> laxMode ? lax.condition() : wellFormed;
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
    static void match(Form form, Syntax syntax, boolean liqp, MarkupInput markup) {
        Rule rule = rule(liqp ? Liqp.RULES : SHOPIFY, syntax, form);
        ParsingResult<Part> result = new BasicParseRunner<Part>(rule).run(markup);
        markup.finish(result.matched ? Rules.popSince(null, result.valueStack) : null);
    }
}
