package dev.liquid.internal.escape;

import dev.liquid.internal.escape.ScriptLexer.ScriptState;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The states that may follow text which is unknown until the render. */
final class Successors {
    private Successors() {}

    static List<State> afterValue(State state, PageLanguage language) {
        if (state.isTagName()) {
            return List.of(inTagName(state));
        }
        if (state.isBetweenAttributes()) {
            boolean code = state.mode() == Mode.ATTRIBUTE_NAME && Names.holdsCode(state.name());
            return List.of(code ? state : state.named(Mode.ATTRIBUTE_NAME, "", true));
        }
        if (language == PageLanguage.CSV) {
            return List.of(state);
        }
        if (state.content().isUrl()) {
            State begun = state.isUnquoted() ? state.named(Mode.UNQUOTED, "", false) : state;
            boolean settled = state.url() == UrlPart.QUERY || state.url() == UrlPart.FRAGMENT;
            return List.of(settled ? begun : begun.at(UrlPart.AFTER_VALUE, ""));
        }
        // Escaped text moves the lexer as a digit does. In code it counts as an operand even when empty.
        State filled = language.read(state, "0");
        if (state.mode() == Mode.BEFORE_VALUE) {
            return List.of(filled);
        }
        boolean operand = state.script().isCode() || state.script().token() == ScriptLexer.Token.SLASH;
        return List.of(filled, operand ? state.at(filled.script()) : state);
    }

    static List<State> afterFragment(State state, PageLanguage language) {
        List<State> next = new ArrayList<>(List.of(state));
        if (state.isTagName() || state.isBetweenAttributes()) {
            if (state.isTagName()) {
                next.add(inTagName(state));
            }
            if (state.mode() == Mode.TAG_NAME || state.isBetweenAttributes()) {
                String tag = state.isTagName() && Names.isSpecialTag(state.name()) ? state.name() : state.tag();
                State between = State.of(Mode.BEFORE_ATTRIBUTE, tag, EmbeddedLanguage.PLAIN);
                next.add(between);
                next.add(between.named(Mode.ATTRIBUTE_NAME, "", true));
            }
        } else if (state.content().isUrl()) {
            State begun = state.isUnquoted() ? state.named(Mode.UNQUOTED, "", false) : state;
            if (state.url() == UrlPart.START) {
                next.add(begun.at(UrlPart.START, Scheme.UNKNOWN));
            }
            next.add(begun.at(state.url() == UrlPart.FRAGMENT ? UrlPart.FRAGMENT : UrlPart.QUERY, ""));
        } else {
            next.addAll(afterValue(state, language));
        }
        if (state.mode() == Mode.BEFORE_VALUE) {
            next.add(State.of(Mode.BEFORE_ATTRIBUTE, state.tag(), EmbeddedLanguage.PLAIN));
        }
        return next;
    }

    /** Whether text and outputs that are safe after the {@code assumed} states are safe after {@code end}. */
    static boolean isCovered(State end, Set<State> assumed) {
        if (assumed.contains(end)) {
            return true;
        }
        if (end.mode() == Mode.FIELD || end.mode() == Mode.AFTER_STRING || end.mode() == Mode.TEXT) {
            return assumed.contains(State.of(Mode.TEXT)) || assumed.contains(State.of(Mode.FIELD));
        }
        if (end.isBetweenAttributes()) {
            return !Names.holdsCode(end.name())
                    && assumed.contains(State.of(Mode.ATTRIBUTE_NAME, end.tag(), EmbeddedLanguage.PLAIN)
                            .named(Mode.ATTRIBUTE_NAME, "", true));
        }
        if (end.mode() == Mode.TAG_NAME) {
            return !Names.isRawText(end.name()) && assumed.contains(end.named(Mode.TAG_NAME, "", true));
        }
        if (end.content().isUrl()) {
            // A query's escaper is the strongest, and covers every other part.
            return assumed.contains(end.at(UrlPart.QUERY, ""));
        }
        // Whether a slash would divide is a guess in any case.
        ScriptState scriptState = end.script();
        ScriptState other = new ScriptState(
                scriptState.token(), !scriptState.afterOperand(), scriptState.escaped(), scriptState.nesting());
        if (scriptState.token() == ScriptLexer.Token.LINE_COMMENT) {
            return false;
        }
        return end.content().isScript() && assumed.contains(end.at(other));
    }

    private static State inTagName(State state) {
        if (state.mode() == Mode.END_TAG_OPEN) {
            return state.named(Mode.TAG_NAME, Names.ORDINARY, false);
        }
        boolean settled = state.name().equals(Names.ORDINARY) || (!state.dynamic() && Names.isSpecialTag(state.name()));
        return settled ? state : state.named(Mode.TAG_NAME, "", true);
    }
}
