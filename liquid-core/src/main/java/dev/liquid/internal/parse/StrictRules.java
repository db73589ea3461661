package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.parboiled.Rule;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.ProxyMatcher;

/** The rules of well-formed markup, for Shopify's strict mode or its second one. */
final class StrictRules extends Rules {
    final boolean conditionsAreValues;
    private final boolean strict2;
    private final Rule value;
    private final Rule identifier = token("a name", Lexemes::identifier, Rules::name);
    private final Rule comma = symbol(",");
    private final Rule colon = symbol(":");
    private final Rule keywordArgument;

    StrictRules(boolean strict2, boolean conditionsAreValues) {
        this.conditionsAreValues = conditionsAreValues;
        this.strict2 = strict2;
        ProxyMatcher recursion = new ProxyMatcher();
        this.value = value(deeper(recursion));
        recursion.arm((Matcher) value);
        this.keywordArgument = combine(
                Sequence(token("", Lexemes::identifier, Rules::name), token("", Lexemes.exactly(":")), value),
                Rules::keyword);
    }

    private Rule value(Rule inner) {
        Rule bracketed = combine(Sequence(token("", Lexemes.exactly("[")), inner, symbol("]")), Rules::bracketedKey);
        Rule dotted = Sequence(token("", Lexemes::dot), token("a name", Lexemes::identifier, Rules::dottedKey));
        Rule variable = token("a value", Lexemes::identifier, Rules::dottedKey);
        Rule path = Sequence(strict2 ? variable : FirstOf(variable, bracketed), ZeroOrMore(FirstOf(dotted, bracketed)));
        return FirstOf(
                token("", Lexemes::string, Rules::string),
                token("", Lexemes::number, Rules::number),
                combine(path, StrictRules::pathOrReservedWord),
                combine(
                        Sequence(token("", Lexemes.exactly("(")), inner, symbol(".."), inner, symbol(")")),
                        Rules::range));
    }

    private static Part pathOrReservedWord(MarkupInput in, List<Part> parts) {
        Part.Key first = (Part.Key) parts.get(0);
        Part word = parts.size() == 1 && first.dotted()
                ? reservedWord(first.at(), Objects.requireNonNull(first.name()))
                : null;
        return word != null ? word : path(in, parts);
    }

    private Rule word(String word) {
        return token("'" + word + "'", Lexemes.keyword(word), Rules::name);
    }

    private Rule skippedWord(String word) {
        return token("'" + word + "'", Lexemes.keyword(word));
    }

    private Rule arguments() {
        Rule argument = FirstOf(keywordArgument, value);
        Rule list = Sequence(argument, ZeroOrMore(comma, argument));
        return strict2 ? Optional(list, Optional(comma)) : list;
    }

    private Rule filters() {
        Rule name = token("a filter's name", Lexemes::identifier, Rules::name);
        return ZeroOrMore(symbol("|"), combine(Sequence(name, Optional(colon, arguments())), Rules::filter));
    }

    Rule output() {
        return output(conditionsAreValues ? groupedConditions() : value);
    }

    private Rule output(Rule input) {
        return combine(Sequence(space(), Optional(input, filters()), end()), Rules::filtered);
    }

    private Rule groupedConditions() {
        ProxyMatcher recursion = new ProxyMatcher();
        Rule group = combine(Sequence(token("", Lexemes.exactly("(")), deeper(recursion), symbol(")")), Rules::nested);
        // No range starts with two parentheses, and trying one on each level would read the innermost part each time.
        Rule open = token("", Lexemes.exactly("("));
        Rule conditions = conditions(FirstOf(Sequence(TestNot(open, open), value), group));
        recursion.arm((Matcher) conditions);
        return conditions;
    }

    private Rule conditions(Rule side) {
        Rule operand = combine(
                Sequence(side, Optional(token("a comparison", Lexemes::comparison, Rules::name), side)),
                Rules::comparison);
        Rule operator = FirstOf(
                token("'and'", Lexemes.keyword("and"), Rules::operator),
                token("'or'", Lexemes.keyword("or"), Rules::operator));
        return combine(Sequence(operand, ZeroOrMore(operator, operand)), Rules::logic);
    }

    Rule condition() {
        return Sequence(space(), conditionsAreValues ? groupedConditions() : conditions(value), end());
    }

    Rule assignment() {
        return Sequence(identifier, symbol("="), output());
    }

    Rule singleName() {
        return Sequence(identifier, end());
    }

    Rule singleValue() {
        return Sequence(value, end());
    }

    Rule when() {
        return Sequence(value, ZeroOrMore(FirstOf(comma, skippedWord("or")), value), end());
    }

    Rule cycle() {
        Rule group = combine(Sequence(value, colon), Rules::cycleGroup);
        return Sequence(Optional(group), value, ZeroOrMore(comma, value), Optional(comma), end());
    }

    private Rule attribute(Rule name) {
        return combine(Sequence(name, colon, value), Rules::keyword);
    }

    Rule forLoop() {
        Rule attribute = attribute(FirstOf(word("limit"), word("offset")));
        return Sequence(
                identifier,
                skippedWord("in"),
                value,
                Optional(combine(word("reversed"), Rules::option)),
                ZeroOrMore(Optional(comma), attribute),
                end());
    }

    Rule tablerow() {
        Rule attribute = attribute(FirstOf(word("cols"), word("limit"), word("offset"), word("range")));
        return Sequence(identifier, skippedWord("in"), value, attributesToEnd(attribute));
    }

    private Rule attributesToEnd(Rule attribute) {
        return Sequence(Optional(comma), ZeroOrMore(attribute, Optional(comma)), end());
    }

    Rule include() {
        return partial(value);
    }

    Rule render() {
        return partial(token("a quoted name", Lexemes::string, Rules::string));
    }

    private Rule partial(Rule name) {
        Rule bound = combine(Sequence(FirstOf(word("with"), word("for")), value), Rules::option);
        return Sequence(
                name, Optional(bound), Optional(skippedWord("as"), identifier), attributesToEnd(attribute(identifier)));
    }

    Rule layout() {
        return Sequence(value, attributesToEnd(attribute(identifier)));
    }

    Rule block() {
        Rule quoted = token("", Lexemes::string, (in, start, end) -> name(in, start + 1, end - 1));
        return Sequence(FirstOf(token("a name", Lexemes::segment, Rules::name), quoted), end());
    }

    Rule tagArguments() {
        return Sequence(space(), ZeroOrMore(FirstOf(keywordArgument, value), Optional(comma)), end());
    }

    /** A file name in which outputs may stand, and then {@code key=value} pairs. */
    Rule jekyllInclude() {
        Rule output = within("", (in, at) -> in.skip(at, c -> c != '}'), output(value));
        Rule computed = combine(
                Sequence(bare(Lexemes.exactly("{{")), Test(space(), value), output, bare(Lexemes.exactly("}}"))),
                Rules::nested);
        Rule fixed = bare(
                "a file name",
                Lexemes.run(c -> Lexemes.isSegment(c) || c >= 0x80 || "/.()+~#@".indexOf(c) >= 0),
                (in, start, end) -> new Expression.Literal(start, in.text.substring(start, end)));
        Rule text = token("", Lexemes::stringWithEscapes, (in, start, end) -> {
            String quote = in.text.substring(start, start + 1);
            return new Expression.Literal(
                    start, in.text.substring(start + 1, end - 1).replace("\\" + quote, quote));
        });
        Rule parameter = combine(
                Sequence(token("a parameter", Lexemes::segment, Rules::name), symbol("="), FirstOf(text, value)),
                Rules::keyword);
        return Sequence(OneOrMore(FirstOf(computed, fixed)), space(), ZeroOrMore(parameter), end());
    }
}
