package dev.liquid.internal.grammar;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.parboiled.Rule;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.ProxyMatcher;

/** Liqp's values. A condition is a value wherever it stands, parentheses group it, and comparisons chain. */
final class LiqpValueRules extends Rules {
    /** The comparisons, from those that bind most tightly. Each level groups from the left. */
    private static final List<Set<String>> PRECEDENCE =
            List.of(Set.of("<", "<=", ">", ">="), Set.of("==", "!=", "<>"), Set.of("contains"));

    /** A value without an operator outside its brackets. */
    final Rule term;

    final Rule expression;

    LiqpValueRules(boolean strict2) {
        super(true);
        ProxyMatcher recursion = new ProxyMatcher();
        term = term(deeper(recursion), strict2);
        Rule operator = token("a comparison", LiqpLexemes::comparison, Rules::name);
        expression = joinedByLogic(combine(Sequence(term, ZeroOrMore(operator, term)), LiqpValueRules::comparisons));
        recursion.arm((Matcher) expression);
    }

    private Rule term(Rule inner, boolean strict2) {
        Rule bracketed = combine(Sequence(token("", Lexemes.exactly("[")), inner, symbol("]")), Rules::bracketedKey);
        Rule dotted = Sequence(token("", Lexemes::dot), token("a name", LiqpLexemes::member, LiqpValueRules::key));
        Rule variable = token("a value", LiqpLexemes::name, LiqpValueRules::key);
        Rule path = Sequence(
                strict2 ? variable : FirstOf(variable, bracketed),
                ZeroOrMore(FirstOf(dotted, bracketed)),
                Optional(token("", Lexemes.exactly("?"))));
        // One rule reads a group and a range, as trying one after the other would double the work on each level.
        Rule parenthesized =
                Sequence(token("", Lexemes.exactly("(")), inner, Optional(symbol(".."), inner), symbol(")"));
        return FirstOf(
                token("", Lexemes::string, Rules::string),
                token("", LiqpLexemes::number, Rules::number),
                combine(path, Rules::pathOrReservedWord),
                combine(parenthesized, (in, parts) -> parts.size() == 1 ? nested(in, parts) : range(in, parts)));
    }

    private static Part key(MarkupInput in, int start, int end) {
        return dottedKey(in, start, withoutQuestionMark(in, end));
    }

    /** Reads the name of a variable that a tag defines. */
    static Part variableName(MarkupInput in, int start, int end) {
        return name(in, start, withoutQuestionMark(in, end));
    }

    /** Liqp allows a question mark after a name, and ignores it. */
    private static int withoutQuestionMark(MarkupInput in, int end) {
        return in.peek(end - 1) == '?' ? end - 1 : end;
    }

    /** Values with an operator between each two. */
    private static Part comparisons(MarkupInput in, List<Part> parts) {
        if (parts.size() <= 3) {
            return comparison(in, parts);
        }
        // Each link of a chain makes the tree one level deeper.
        in.chained += parts.size() / 2 - 1;
        if (in.chained > in.limits.nesting()) {
            in.abortAsTooDeep(parts.get(1).at());
            return new Expression.Missing(in.end);
        }
        List<Part> rest = parts;
        for (Set<String> level : PRECEDENCE) {
            List<Part> grouped = new ArrayList<>(rest.subList(0, 1));
            for (int i = 1; i < rest.size(); i += 2) {
                if (level.contains(nameOf(rest.get(i)))) {
                    Part left = grouped.remove(grouped.size() - 1);
                    grouped.add(comparison(in, List.of(left, rest.get(i), rest.get(i + 1))));
                } else {
                    grouped.addAll(rest.subList(i, i + 2));
                }
            }
            rest = grouped;
        }
        return rest.get(0);
    }
}
