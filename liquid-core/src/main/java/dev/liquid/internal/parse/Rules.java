package dev.liquid.internal.parse;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.parse.Lexemes.Lexeme;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parboiled.Action;
import org.parboiled.BaseParser;
import org.parboiled.Context;
import org.parboiled.MatcherContext;
import org.parboiled.Rule;
import org.parboiled.matchers.CustomMatcher;
import org.parboiled.support.ValueStack;

/**
 * The building blocks of the grammar: terminals that push terms, and actions that combine them. It is instantiated
 * directly, without parboiled's bytecode rewriting, so rules take their state from the context and can be shared.
 */
abstract class Rules extends BaseParser<Term> {
    /** Makes a term of the text that a terminal matched. */
    @FunctionalInterface
    interface Reading {
        Term of(Markup in, int start, int end);
    }

    /** Makes one term of those that a rule pushed. */
    @FunctionalInterface
    interface Combination {
        Term of(Markup in, List<Term> parts);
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
        return bare(Markup::skipSpace);
    }

    Rule end() {
        return token("the end of the markup", Lexemes::end);
    }

    /** Replaces the terms that a rule pushed by one. */
    Rule combine(Rule rule, Combination combination) {
        return new Step(rule) {
            @Override
            boolean step(MatcherContext<Term> context, Markup in, int at) {
                ValueStack<Term> stack = context.getValueStack();
                Object below = stack.takeSnapshot();
                if (!inner(context)) {
                    return false;
                }
                stack.push(combination.of(in, popSince(below, stack)));
                return true;
            }
        };
    }

    /** Pops the terms that were pushed since a snapshot, and returns them oldest first. */
    static List<Term> popSince(@Nullable Object snapshot, ValueStack<Term> stack) {
        List<Term> terms = new ArrayList<>(4);
        while (stack.takeSnapshot() != snapshot) {
            terms.add(stack.pop());
        }
        Collections.reverse(terms);
        return terms;
    }

    /** Counts a level of an expression against the nesting limit. */
    Rule deeper(Rule rule) {
        return new Step(rule) {
            @Override
            boolean step(MatcherContext<Term> context, Markup in, int at) {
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
            boolean step(MatcherContext<Term> context, Markup in, int at) {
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

    /** Applies a rule and then goes back to where it began, keeping its terms. */
    Rule thenRewind(Rule rule) {
        return new Step(rule) {
            @Override
            boolean step(MatcherContext<Term> context, Markup in, int at) {
                boolean matched = inner(context);
                context.setCurrentIndex(at - in.start);
                return matched;
            }
        };
    }

    /** Pushes nil, for a value that is left out. */
    Action<Term> nil() {
        return (Context<Term> context) -> {
            context.getValueStack()
                    .push(new Term.Literal(context.getInputBuffer().getOriginalIndex(context.getCurrentIndex()), null));
            return true;
        };
    }

    static Term name(Markup in, int start, int end) {
        return new Term.Name(start, in.text.substring(start, end));
    }

    static String nameOf(Term term) {
        return ((Term.Name) term).name();
    }

    static Term dottedKey(Markup in, int start, int end) {
        return new Term.Key(start, new Term.Literal(start, in.text.substring(start, end)), true);
    }

    static Term bracketedKey(Markup in, List<Term> parts) {
        return new Term.Key(parts.get(0).at(), parts.get(0), false);
    }

    static Term string(Markup in, int start, int end) {
        return new Term.Literal(start, in.text.substring(start + 1, end - 1));
    }

    /** A second dot ends a lax number, as it does for Ruby's {@code to_f}. */
    static Term number(Markup in, int start, int end) {
        if (end - start > in.limits.digits()) {
            in.abort(Fault.limit(Limit.DIGITS, in.limits.digits()).at(start, end - start));
            return new Term.Literal(start, null);
        }
        int valid = Lexemes.number(in, start);
        String digits = in.text.substring(start, valid);
        if (valid < end || digits.contains(".")) {
            return new Term.Literal(start, Double.parseDouble(digits));
        }
        BigInteger integer = new BigInteger(digits);
        return new Term.Literal(start, integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : integer);
    }

    /** Returns what a word such as {@code nil} means when it stands alone, or null if it names a variable. */
    static @Nullable Term reservedWord(int at, String word) {
        return switch (word) {
            case "nil", "null" -> new Term.Literal(at, null);
            case "true", "false" -> new Term.Literal(at, word.equals("true"));
            case "blank", "empty" -> new Term.Emptiness(at, word.equals("blank"));
            default -> null;
        };
    }

    static Term path(Markup in, List<Term> parts) {
        List<Term.Key> keys = new ArrayList<>(parts.size());
        parts.forEach(part -> keys.add((Term.Key) part));
        return new Term.Path(
                keys.get(0).dotted() ? keys.get(0).at() : keys.get(0).at() - 1, keys);
    }

    static Term range(Markup in, List<Term> parts) {
        return new Term.Range(parts.get(0).at() - 1, parts.get(0), parts.get(1));
    }

    static Term filter(Markup in, List<Term> parts) {
        return new Term.FilterUse(parts.get(0).at(), nameOf(parts.get(0)), parts.subList(1, parts.size()));
    }

    static Term keyword(Markup in, List<Term> parts) {
        return new Term.Keyword(parts.get(0).at(), nameOf(parts.get(0)), parts.get(1), false);
    }

    static Term option(Markup in, List<Term> parts) {
        return new Term.Keyword(parts.get(0).at(), nameOf(parts.get(0)), parts.size() > 1 ? parts.get(1) : null, true);
    }

    /** A lone value, or a value, an operator and a value. */
    static Term comparison(Markup in, List<Term> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Term.Comparison(parts.get(1).at(), nameOf(parts.get(1)), parts.get(0), parts.get(2));
    }

    static Term operator(Markup in, int start, int end) {
        return new Term.Operator(start, in.peek(start) == 'a');
    }

    /** A matcher of our own, in terms of offsets into the source. */
    private abstract static class Step extends CustomMatcher {
        Step(Rule inner) {
            super(inner, "step");
        }

        Step() {
            super("terminal");
        }

        abstract boolean step(MatcherContext<Term> context, Markup in, int at);

        final boolean inner(MatcherContext<Term> context) {
            return getChildren().get(0).getSubContext(context).runMatcher();
        }

        @Override
        @SuppressWarnings("unchecked") // Every run of this grammar has a stack of terms.
        public final <V> boolean match(MatcherContext<V> context) {
            Markup in = (Markup) context.getInputBuffer();
            return step((MatcherContext<Term>) context, in, in.start + context.getCurrentIndex());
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

    private static final class Terminal extends Step {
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
        boolean step(MatcherContext<Term> context, Markup in, int at) {
            int end = in.aborted() ? Lexemes.NONE : lexeme.end(in, at);
            if (end == Lexemes.NONE) {
                in.missed(at, description);
                return false;
            }
            if (reading != null) {
                context.getValueStack().push(reading.of(in, at, end));
            }
            context.setCurrentIndex((skipsSpace ? in.skipSpace(end) : end) - in.start);
            return true;
        }
    }
}
