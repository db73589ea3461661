package dev.liquid.internal.grammar;

import dev.liquid.internal.syntax.Expression;
import java.util.Optional;
import org.parboiled.Rule;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.ProxyMatcher;

/** The rules of well-formed markup, for Shopify's strict mode or its second one, with Shopify's values or Liqp's. */
final class StrictRules extends Rules {
    private final boolean strict2;
    private final boolean liqp;
    private final Rule value;

    /** A value where {@code or} or a space starts the next one. For Shopify that is any value. */
    private final Rule term;

    private final Rule identifier;
    private final Rule comma = symbol(",");
    private final Rule colon = symbol(":");
    private final Rule keywordArgument;

    StrictRules(boolean strict2, boolean liqp) {
        super(liqp);
        this.strict2 = strict2;
        this.liqp = liqp;
        if (liqp) {
            LiqpValueRules values = new LiqpValueRules(strict2);
            this.value = values.expression;
            this.term = values.term;
            this.identifier = token("a name", LiqpLexemes::name, LiqpValueRules::variableName);
        } else {
            ProxyMatcher recursion = new ProxyMatcher();
            this.value = value(deeper(recursion));
            recursion.arm((Matcher) value);
            this.term = value;
            this.identifier = token("a name", Lexemes::identifier, Rules::name);
        }
        this.keywordArgument = keywordArgument(value);
    }

    private Rule name(String label) {
        return token(label, liqp ? LiqpLexemes::name : Lexemes::identifier, Rules::name);
    }

    private Rule keywordArgument(Rule argument) {
        return combine(Sequence(name(""), token("", Lexemes.exactly(":")), argument), Rules::keyword);
    }

    private Rule value(Rule inner) {
        Rule bracketed = combine(Sequence(token("", Lexemes.exactly("[")), inner, symbol("]")), Rules::bracketedKey);
        Rule dotted = Sequence(token("", Lexemes::dot), token("a name", Lexemes::identifier, Rules::dottedKey));
        Rule variable = token("a value", Lexemes::identifier, Rules::dottedKey);
        Rule path = Sequence(strict2 ? variable : FirstOf(variable, bracketed), ZeroOrMore(FirstOf(dotted, bracketed)));
        return FirstOf(
                token("", Lexemes::string, Rules::string),
                token("", Lexemes::number, Rules::number),
                combine(path, Rules::pathOrReservedWord),
                combine(
                        Sequence(token("", Lexemes.exactly("(")), inner, symbol(".."), inner, symbol(")")),
                        Rules::range));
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
        Rule name = name("a filter's name");
        return ZeroOrMore(symbol("|"), combine(Sequence(name, Optional(colon, arguments())), Rules::filter));
    }

    Rule output() {
        return combine(Sequence(space(), Optional(value, filters()), end()), Rules::filtered);
    }

    Rule condition() {
        Rule comparison = combine(
                Sequence(value, Optional(token("a comparison", Lexemes::comparison, Rules::name), value)),
                Rules::comparison);
        return Sequence(space(), liqp ? value : joinedByLogic(comparison), end());
    }

    Rule assignment() {
        return Sequence(identifier, symbol("="), output());
    }

    Rule singleName() {
        return Sequence(identifier, end());
    }

    Rule capture() {
        return liqp ? Sequence(FirstOf(identifier, quotedName()), end()) : singleName();
    }

    private Rule quotedName() {
        return token("", Lexemes::string, (in, start, end) -> name(in, start + 1, end - 1));
    }

    Rule singleValue() {
        return Sequence(value, end());
    }

    Rule when() {
        return Sequence(term, ZeroOrMore(FirstOf(comma, skippedWord("or")), term), end());
    }

    Rule cycle() {
        Rule group = combine(Sequence(value, colon), Rules::cycleGroup);
        return Sequence(Optional(group), value, ZeroOrMore(comma, value), Optional(comma), end());
    }

    private Rule attribute(Rule name) {
        return combine(Sequence(name, colon, value), Rules::keyword);
    }

    Rule forLoop() {
        Rule attribute = attribute(liqp ? identifier : FirstOf(word("limit"), word("offset")));
        return Sequence(
                identifier,
                skippedWord("in"),
                value,
                Optional(combine(word("reversed"), Rules::option)),
                ZeroOrMore(Optional(comma), attribute),
                end());
    }

    Rule tablerow() {
        Rule attribute =
                attribute(liqp ? identifier : FirstOf(word("cols"), word("limit"), word("offset"), word("range")));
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
        return Sequence(FirstOf(token("a name", Lexemes::segment, Rules::name), quotedName()), end());
    }

    Rule tagArguments() {
        return Sequence(space(), ZeroOrMore(FirstOf(keywordArgument(term), term), Optional(comma)), end());
    }

    /** A file name in which outputs may stand, and then {@code key=value} pairs. */
    Rule jekyllInclude() {
        Rule output = within("", (in, at) -> in.skip(at, c -> c != '}'), output());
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
                Sequence(token("a parameter", Lexemes::segment, Rules::name), symbol("="), FirstOf(text, term)),
                Rules::keyword);
        return Sequence(OneOrMore(FirstOf(computed, fixed)), space(), ZeroOrMore(parameter), end());
    }
}
