package dev.liquid.internal.grammar;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.grammar.Lexemes.Lexeme;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.parboiled.Action;
import org.parboiled.BaseParser;
import org.parboiled.Context;
import org.parboiled.MatcherContext;
import org.parboiled.Rule;
import org.parboiled.matchers.CustomMatcher;
import org.parboiled.support.ValueStack;

/**
 * The building blocks of the grammar: terminals that push parts, and actions that combine them. It is instantiated
 * directly, without parboiled's bytecode rewriting, so rules take their state from the context and can be shared.
 */
abstract class Rules extends BaseParser<Part> {
    /** Whether a {@code #} between two tokens starts a comment, as in Liqp. */
    private final boolean comments;

    Rules(boolean comments) {
        this.comments = comments;
    }

    /** Makes a part of the text that a terminal matched. */
    @FunctionalInterface
    interface Reading {
        Part of(MarkupInput in, int start, int end);
    }

    /** Makes one part of those that a rule pushed. */
    @FunctionalInterface
    interface Combination {
        Part of(MarkupInput in, List<Part> parts);
    }

    /** Matches a lexeme and the space after it. The label names it in messages, unless it is empty. */
    Rule token(String label, Lexeme lexeme) {
        return new Terminal(label, lexeme, null, true);
    }

    Rule token(String label, Lexeme lexeme, Reading reading) {
        return new Terminal(label, lexeme, reading, true);
    }

    Rule symbol(String text) {
        return token("'" + text + "'", Lexemes.exactly(text));
    }

    /** Matches a lexeme alone, for lax rules in which space counts. */
    Rule bare(Lexeme lexeme) {
        return new Terminal("", lexeme, null, false);
    }

    Rule bare(String label, Lexeme lexeme, Reading reading) {
        return new Terminal(label, lexeme, reading, false);
    }

    Rule space() {
        return bare(comments ? LiqpLexemes::space : MarkupInput::skipSpace);
    }

    Rule end() {
        return token("the end of the markup", Lexemes::end);
    }

    /** One condition, or several with {@code and} or {@code or} between them. */
    Rule joinedByLogic(Rule operand) {
        Rule operator = FirstOf(
                token("'and'", Lexemes.keyword("and"), Rules::operator),
                token("'or'", Lexemes.keyword("or"), Rules::operator));
        return combine(Sequence(operand, ZeroOrMore(operator, operand)), Rules::logic);
    }

    /** Replaces the parts that a rule pushed by one. */
    Rule combine(Rule rule, Combination combination) {
        return new Step(rule) {
            @Override
            boolean step(MatcherContext<Part> context, MarkupInput in, int at) {
                ValueStack<Part> stack = context.getValueStack();
                Object below = stack.takeSnapshot();
                if (!inner(context)) {
                    return false;
                }
                stack.push(combination.of(in, popSince(below, stack)));
                return true;
            }
        };
    }

    /** Pops the parts that were pushed since a snapshot, and returns them oldest first. */
    static List<Part> popSince(@Nullable Object snapshot, ValueStack<Part> stack) {
        List<Part> parts = new ArrayList<>(4);
        while (stack.takeSnapshot() != snapshot) {
            parts.add(stack.pop());
        }
        Collections.reverse(parts);
        return parts;
    }

    /** Counts a level of an expression against the nesting limit. */
    Rule deeper(Rule rule) {
        return new Step(rule) {
            @Override
            boolean step(MatcherContext<Part> context, MarkupInput in, int at) {
                if (++in.depth > in.limits.nesting()) {
                    in.abortAsTooDeep(at);
                }
                boolean matched = !in.aborted() && inner(context);
                in.depth--;
                return matched;
            }
        };
    }

    /** Cuts out a lexeme and applies a rule to it as if it were all the markup. The rule need not reach its end. */
    Rule within(String label, Lexeme lexeme, Rule rule) {
        return new Step(rule) {
            @Override
            boolean step(MatcherContext<Part> context, MarkupInput in, int at) {
                int end = in.aborted() ? Lexemes.NONE : lexeme.end(in, at);
                if (end == Lexemes.NONE) {
                    in.missed(at, label);
                    return false;
                }
                int outerEnd = in.end;
                in.end = Strings.strippedEnd(in.text, at, end);
                boolean matched = inner(context);
                in.end = outerEnd;
                context.setCurrentIndex(end - in.start);
                return matched;
            }
        };
    }

    /** Applies a rule and then goes back to where it began, keeping its parts. */
    Rule thenRewind(Rule rule) {
        return new Step(rule) {
            @Override
            boolean step(MatcherContext<Part> context, MarkupInput in, int at) {
                boolean matched = inner(context);
                context.setCurrentIndex(at - in.start);
                return matched;
            }
        };
    }

    /** Pushes nil, for a value that is left out. */
    Action<Part> nil() {
        return (Context<Part> context) -> {
            context.getValueStack()
                    .push(new Expression.Literal(
                            context.getInputBuffer().getOriginalIndex(context.getCurrentIndex()), null));
            return true;
        };
    }

    static Part name(MarkupInput in, int start, int end) {
        return new Part.Name(start, in.text.substring(start, end));
    }

    static String nameOf(Part part) {
        return ((Part.Name) part).name();
    }

    static Expression valueOf(Part part) {
        return (Expression) part;
    }

    static Part dottedKey(MarkupInput in, int start, int end) {
        return new Part.Key(start, new Expression.Literal(start, in.text.substring(start, end)), true);
    }

    static Part bracketedKey(MarkupInput in, List<Part> parts) {
        return new Part.Key(parts.get(0).at(), valueOf(parts.get(0)), false);
    }

    static Part string(MarkupInput in, int start, int end) {
        return new Expression.Literal(start, in.text.substring(start + 1, end - 1));
    }

    /** A second dot ends a lax number, as it does for Ruby's {@code to_f}. */
    static Part number(MarkupInput in, int start, int end) {
        if (end - start > in.limits.digits()) {
            in.abort(Fault.limit(Limit.DIGITS, in.limits.digits()).at(start, end - start));
            return new Expression.Literal(start, null);
        }
        int valid = Lexemes.number(in, start);
        String digits = in.text.substring(start, valid);
        if (valid < end || digits.contains(".")) {
            return new Expression.Literal(start, Double.parseDouble(digits));
        }
        BigInteger integer = new BigInteger(digits);
        return new Expression.Literal(start, integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : integer);
    }

    /** Returns what a word such as {@code nil} means when it stands alone, or null if it names a variable. */
    static @Nullable Part reservedWord(int at, String word) {
        return switch (word) {
            case "nil", "null" -> new Expression.Literal(at, null);
            case "true", "false" -> new Expression.Literal(at, word.equals("true"));
            case "blank", "empty" -> new Expression.Emptiness(at, word.equals("blank"));
            default -> null;
        };
    }

    static Part path(MarkupInput in, List<Part> parts) {
        List<Part.Key> keys = new ArrayList<>(parts.size());
        for (Part part : parts) {
            keys.add((Part.Key) part);
        }
        return new Expression.Path(
                keys.get(0).dotted() ? keys.get(0).at() : keys.get(0).at() - 1, List.copyOf(keys));
    }

    static Part pathOrReservedWord(MarkupInput in, List<Part> parts) {
        Part.Key first = (Part.Key) parts.get(0);
        Part word = parts.size() == 1 && first.dotted()
                ? reservedWord(first.at(), Objects.requireNonNull(first.name()))
                : null;
        return word != null ? word : path(in, parts);
    }

    static Part range(MarkupInput in, List<Part> parts) {
        return new Expression.Range(parts.get(0).at() - 1, valueOf(parts.get(0)), valueOf(parts.get(1)));
    }

    static Part nested(MarkupInput in, List<Part> parts) {
        return new Expression.Nested(parts.get(0).at(), valueOf(parts.get(0)));
    }

    static Part filter(MarkupInput in, List<Part> parts) {
        return new Part.FilterCall(
                parts.get(0).at(), nameOf(parts.get(0)), new Parts(parts.subList(1, parts.size())).allAsArguments());
    }

    /** Nothing, or a value with any number of filters. */
    static Part filtered(MarkupInput in, List<Part> parts) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? new Expression.Missing(in.end) : parts.get(0);
        }
        return new Expression.Filtered(
                parts.get(0).at(), valueOf(parts.get(0)), new Parts(parts).all(Part.FilterCall.class));
    }

    static Part keyword(MarkupInput in, List<Part> parts) {
        return new Part.Argument(parts.get(0).at(), nameOf(parts.get(0)), valueOf(parts.get(1)));
    }

    static Part option(MarkupInput in, List<Part> parts) {
        int at = parts.get(0).at();
        return new Part.Option(
                at, nameOf(parts.get(0)), parts.size() > 1 ? valueOf(parts.get(1)) : new Expression.Missing(at));
    }

    static Part cycleGroup(MarkupInput in, List<Part> parts) {
        return new Part.Option(parts.get(0).at(), "group", valueOf(parts.get(0)));
    }

    /** A lone value, or a value, an operator and a value. */
    static Part comparison(MarkupInput in, List<Part> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Expression.Comparison(
                        parts.get(1).at(), nameOf(parts.get(1)), valueOf(parts.get(0)), valueOf(parts.get(2)));
    }

    /** A lone condition, or several with operators between them. */
    static Part logic(MarkupInput in, List<Part> parts) {
        Parts all = new Parts(parts);
        return parts.size() == 1
                ? parts.get(0)
                : new Expression.Logic(parts.get(0).at(), all.all(Expression.class), all.all(Part.Operator.class));
    }

    static Part operator(MarkupInput in, int start, int end) {
        return new Part.Operator(start, in.peek(start) == 'a');
    }

    /** A matcher of our own, in parts of offsets into the source. */
    private abstract static class Step extends CustomMatcher {
        Step(Rule inner) {
            super(inner, "step");
        }

        Step() {
            super("terminal");
        }

        abstract boolean step(MatcherContext<Part> context, MarkupInput in, int at);

        final boolean inner(MatcherContext<Part> context) {
            return getChildren().get(0).getSubContext(context).runMatcher();
        }

        @Override
        @SuppressWarnings("unchecked") // Every run of this grammar has a stack of parts.
        public final <V> boolean match(MatcherContext<V> context) {
            MarkupInput in = (MarkupInput) context.getInputBuffer();
            return step((MatcherContext<Part>) context, in, in.start + context.getCurrentIndex());
        }

        // Only parboiled's error recovery asks the following, and the grammar runs without it.

        @Override
        public final boolean isSingleCharMatcher() {
            return false;
        }

        @Override
        public final boolean canMatchEmpty() {
            return true;
        }

        @Override
        public final boolean isStarterChar(char c) {
            return true;
        }

        @Override
        public final char getStarterChar() {
            return ' ';
        }
    }

    private final class Terminal extends Step {
        private final String description;
        private final Lexeme lexeme;
        private final @Nullable Reading reading;
        private final boolean skipsSpace;

        Terminal(String description, Lexeme lexeme, @Nullable Reading reading, boolean skipsSpace) {
            this.description = description;
            this.lexeme = lexeme;
            this.reading = reading;
            this.skipsSpace = skipsSpace;
        }

        @Override
        boolean step(MatcherContext<Part> context, MarkupInput in, int at) {
            int end = in.aborted() ? Lexemes.NONE : lexeme.end(in, at);
            if (end == Lexemes.NONE) {
                in.missed(at, description);
                return false;
            }
            if (reading != null) {
                context.getValueStack().push(reading.of(in, at, end));
            }
            if (skipsSpace) {
                end = comments ? LiqpLexemes.space(in, end) : in.skipSpace(end);
            }
            context.setCurrentIndex(end - in.start);
            return true;
        }
    }
}
