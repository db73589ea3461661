package dev.liquid.internal.grammar;

import dev.liquid.internal.grammar.Lexemes.Lexeme;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.text.Strings;
import java.util.Objects;
import java.util.Optional;
import org.parboiled.Rule;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.ProxyMatcher;

/**
 * The alternatives that read markup as Shopify's lax parser does. It searches for fragments and passes over whatever
 * lies between them. Even its strict mode reads most tags this way.
 */
final class LaxRules extends Rules {
    private final Rule anyCharacter = bare((in, at) -> at < in.end ? at + 1 : Lexemes.NONE);
    private final Rule someSpace = bare(Lexemes.run(Strings::isSpace));
    private final Rule value;
    private final Rule fragment;
    private final Rule fragments;
    private final Rule attributes;

    LaxRules() {
        super(false);
        ProxyMatcher recursion = new ProxyMatcher();
        value = value(deeper(recursion));
        recursion.arm((Matcher) value);
        fragment = within("a value", Lexemes::fragment, value);
        fragments = within("a value", Lexemes::fragments, value);
        attributes = all(attribute(fragment), attributeName());
    }

    /** Reads the whole of a fragment. Whatever is no literal is a path of the words and brackets in it. */
    private Rule value(Rule inner) {
        Lexeme quoted = (in, at) ->
                in.end - at > 1 && (in.peek(at) == '\'' || in.peek(at) == '"') && in.peek(in.end - 1) == in.peek(at)
                        ? in.end
                        : Lexemes.NONE;
        Lexeme number = (in, at) ->
                Lexemes.number(in, at) != Lexemes.NONE && in.skip(at + 1, c -> c == '.' || Strings.isDigit(c)) == in.end
                        ? in.end
                        : Lexemes.NONE;
        Lexeme reserved = (in, at) -> at < in.end
                        && in.end - at <= "false".length()
                        && reservedWord(at, in.text.substring(at, in.end)) != null
                ? in.end
                : Lexemes.NONE;
        Rule range = Sequence(
                text("("),
                space(),
                within("", Lexemes::rangeStart, inner),
                space(),
                text(".."),
                space(),
                within("", Lexemes::rangeEnd, inner),
                space(),
                text(")"),
                bare(Lexemes::end));
        Rule bracketed = combine(
                Sequence(text("["), within("", Lexemes::insideBrackets, inner), text("]")), Rules::bracketedKey);
        Rule keys = ZeroOrMore(FirstOf(bare("", Lexemes::segment, Rules::dottedKey), bracketed, anyCharacter));
        return Sequence(
                space(),
                FirstOf(
                        bare("", quoted, Rules::string),
                        bare("", number, Rules::number),
                        bare(
                                "",
                                reserved,
                                (in, start, end) ->
                                        Objects.requireNonNull(reservedWord(start, in.text.substring(start, end)))),
                        // The test looks at the shape first, so that a failed range does not read its parts twice on
                        // each level.
                        Sequence(Test(rangeShape()), combine(range, Rules::range)),
                        combine(
                                keys,
                                (in, parts) ->
                                        parts.isEmpty() ? new Expression.Literal(in.end, null) : path(in, parts))));
    }

    private Rule rangeShape() {
        return Sequence(
                text("("),
                space(),
                bare(Lexemes::rangeStart),
                space(),
                text(".."),
                space(),
                bare(Lexemes::rangeEnd),
                space(),
                text(")"),
                bare(Lexemes::end));
    }

    private Rule text(String text) {
        return bare(Lexemes.exactly(text));
    }

    private Rule word(String word) {
        return bare("", Lexemes.exactly(word), Rules::name);
    }

    /** Passes over markup up to the first place where a rule matches. {@code skip} keeps that linear. */
    private Rule first(Rule start, Lexeme skip) {
        return ZeroOrMore(TestNot(start), FirstOf(bare(skip), anyCharacter));
    }

    private Rule firstFragment() {
        return Sequence(ZeroOrMore(TestNot(bare(Lexemes::fragment)), anyCharacter), fragment);
    }

    /** Matches a rule wherever it can in the rest of the markup. */
    private Rule all(Rule rule, Lexeme skip) {
        return ZeroOrMore(FirstOf(rule, bare(skip), anyCharacter));
    }

    private static Lexeme attributeName() {
        return (in, at) -> Strings.isWord(in.peek(at)) ? in.skip(at, Lexemes::isSegment) : Lexemes.NONE;
    }

    private Rule attribute(Rule attributeValue) {
        return combine(
                Sequence(bare("", attributeName(), Rules::name), space(), text(":"), space(), attributeValue),
                Rules::keyword);
    }

    Rule output() {
        Lexeme word = Lexemes.run(Strings::isWord);
        Rule keyword = attribute(Sequence(Test(bare(Lexemes::fragments), bare(Lexemes::end)), value));
        Rule argument = Sequence(
                FirstOf(text(":"), text(",")), space(), within("", Lexemes::laxArgument, FirstOf(keyword, value)));
        Rule name = thenRewind(Sequence(
                bare((in, at) -> in.skip(at, c -> !Strings.isWord(c))), bare("", word, Rules::name)));
        Rule filter =
                within("", Lexemes::laxFilter, Optional(combine(Sequence(name, all(argument, word)), Rules::filter)));
        Rule toPipe = bare((in, at) -> in.skip(at, c -> c != '|'));
        return combine(Optional(firstFragment(), toPipe, ZeroOrMore(FirstOf(filter, anyCharacter))), Rules::filtered);
    }

    /** Any run of operator characters or small letters is an operator. An unknown one fails when it is reached. */
    Rule condition() {
        Rule operator = bare("", Lexemes.run(c -> (c >= 'a' && c <= 'z') || "=!<>_".indexOf(c) >= 0), Rules::name);
        Rule comparison = Sequence(firstFragment(), Optional(space(), operator, space(), FirstOf(fragment, nil())));
        Rule operand = Sequence(
                space(), within("a value", Lexemes::laxOperand, combine(comparison, Rules::comparison)), space());
        return combine(
                Sequence(operand, ZeroOrMore(bare("", Lexemes::logicalWord, Rules::operator), operand), end()),
                Rules::logic);
    }

    Rule assignment(Rule output) {
        Rule target = Sequence(bare("a name", Lexemes::signature, Rules::name), space(), symbol("="));
        return Sequence(first(target, Lexemes::signature), target, output);
    }

    Rule capture() {
        Rule name = bare("a name", Lexemes::signature, Rules::name);
        return Sequence(first(name, Lexemes::signature), name);
    }

    Rule counter() {
        return bare("", (in, at) -> Strings.strippedEnd(in.text, at, in.end), Rules::name);
    }

    Rule caseValue() {
        return firstFragment();
    }

    Rule when() {
        Rule separator = FirstOf(Sequence(someSpace, text("or"), someSpace), Sequence(space(), text(","), space()));
        return Sequence(firstFragment(), ZeroOrMore(separator, fragment));
    }

    /** The values are split at every comma, even inside quotes, and a nil among them is dropped. */
    Rule cycle() {
        Rule group = combine(
                Sequence(within("", Lexemes::fragmentBeforeColon, value), space(), text(":")), Rules::cycleGroup);
        Rule notNil = Sequence(firstFragment(), dropNil());
        Rule values = ZeroOrMore(FirstOf(within("", Lexemes.run(c -> c != ','), Optional(notNil)), anyCharacter));
        return Sequence(FirstOf(group, Test(token("a value", Lexemes::fragment))), values);
    }

    private org.parboiled.Action<Part> dropNil() {
        return context ->
                !(context.getValueStack().peek() instanceof Expression.Literal literal && literal.value() == null);
    }

    private Rule loop(Lexeme variable) {
        return Sequence(
                bare("a name", variable, Rules::name),
                someSpace,
                token("'in'", (in, at) -> in.has("in", at) && Strings.isSpace(in.peek(at + 2)) ? at + 2 : Lexemes.NONE),
                fragments);
    }

    Rule forLoop() {
        Rule reversed = Optional(space(), combine(word("reversed"), Rules::option));
        return Sequence(thenRewind(Sequence(loop(Lexemes.run(Lexemes::isSegment)), reversed)), attributes);
    }

    Rule tablerow() {
        Lexeme word = Lexemes.run(Strings::isWord);
        return Sequence(thenRewind(Sequence(first(loop(word), word), loop(word))), attributes);
    }

    Rule include() {
        return partial(Lexemes::fragments, "a template's name");
    }

    Rule render() {
        Lexeme strings = (in, at) -> {
            int end = Lexemes.string(in, at);
            while (end != Lexemes.NONE && Lexemes.string(in, end) != Lexemes.NONE) {
                end = Lexemes.string(in, end);
            }
            return end;
        };
        return partial(strings, "a quoted name");
    }

    private Rule partial(Lexeme name, String label) {
        Rule bound = Optional(
                someSpace, combine(Sequence(FirstOf(word("with"), word("for")), someSpace, fragments), Rules::option));
        Rule alias = Optional(someSpace, text("as"), someSpace, bare("", Lexemes.run(Lexemes::isSegment), Rules::name));
        Rule toName = ZeroOrMore(TestNot(bare(name)), anyCharacter);
        return Sequence(thenRewind(Sequence(toName, within(label, name, value), bound, alias)), attributes);
    }
}
