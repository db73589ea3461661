package dev.liquid.internal.lexer;

import dev.liquid.internal.lexer.ScriptLexer.ScriptState;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The states that may follow text which is unknown until the render. */
public final class Successors {
    private Successors() {}

    /** Returns the state after a piece of escaped data. */
    public static State afterData(State state, boolean empty, PageLanguage language) {
        if (state.isTagName()) {
            return inTagName(state);
        }
        if (state.isBetweenAttributes()) {
            boolean code = state.mode() == Mode.ATTRIBUTE_NAME && Names.holdsCode(state.name());
            return code ? state : state.named(Mode.ATTRIBUTE_NAME, "", true);
        }
        if (language == PageLanguage.CSV) {
            return state;
        }
        if (state.content().isUrl()) {
            State begun = state.isUnquoted() ? state.named(Mode.UNQUOTED, "", false) : state;
            boolean settled = state.url() == UrlPart.QUERY || state.url() == UrlPart.FRAGMENT;
            return settled ? begun : begun.at(UrlPart.AFTER_VALUE, "");
        }
        // Escaped text moves the lexer as a digit does. In code it counts as an operand even when empty.
        State filled = language.read(state, "0").end();
        if (!empty || state.mode() == Mode.BEFORE_VALUE) {
            return filled;
        }
        boolean operand = state.script().isCode() || state.script().token() == ScriptLexer.Token.SLASH;
        return operand ? state.at(filled.script()) : state;
    }

    /** Returns the states after an output, which may print data or, after a tag's name, the author's attributes. */
    public static List<State> afterValue(State state, PageLanguage language) {
        State filled = afterData(state, false, language);
        if (state.isTagName()) {
            String tag = !filled.dynamic() && Names.isSpecialTag(filled.name()) ? filled.name() : "";
            return List.of(
                    filled,
                    afterName(state, language).plain(Mode.ATTRIBUTE_NAME, tag).named(Mode.ATTRIBUTE_NAME, "", true));
        }
        return List.of(filled, afterData(state, true, language));
    }

    public static List<State> afterFragment(State state, PageLanguage language) {
        List<State> next = new ArrayList<>(List.of(state));
        if (state.isTagName() || state.isBetweenAttributes()) {
            if (state.isTagName()) {
                next.add(inTagName(state));
            }
            if (state.mode() == Mode.TAG_NAME || state.isBetweenAttributes()) {
                String tag = state.isTagName() && Names.isSpecialTag(state.name()) ? state.name() : state.tag();
                State between = afterName(state, language).plain(Mode.BEFORE_ATTRIBUTE, tag);
                next.add(between);
                next.add(between.named(Mode.ATTRIBUTE_NAME, "", true));
            }
        } else if (state.content().isUrl()) {
            State begun = state.isUnquoted() ? state.named(Mode.UNQUOTED, "", false) : state;
            if (state.url() == UrlPart.START) {
                next.add(begun.at(UrlPart.START, State.UNKNOWN_SCHEME));
            }
            next.add(begun.at(state.url() == UrlPart.FRAGMENT ? UrlPart.FRAGMENT : UrlPart.QUERY, ""));
        } else {
            next.addAll(afterValue(state, language));
        }
        if (state.mode() == Mode.BEFORE_VALUE) {
            next.add(state.plain(Mode.BEFORE_ATTRIBUTE, state.tag()));
        }
        return next;
    }

    /**
     * Whether text and outputs that are safe after the {@code assumed} states are safe after {@code end}. A partial or
     * capture may leave an {@code <svg>} open, as it may any other element.
     */
    public static boolean isCovered(State end, Set<State> assumed) {
        return assumed.contains(end)
                || assumed.stream()
                        .map(State::foreign)
                        .distinct()
                        .anyMatch(open -> isCoveredInPlace(end.inForeign(open), assumed));
    }

    private static boolean isCoveredInPlace(State end, Set<State> assumed) {
        if (assumed.contains(end)) {
            return true;
        }
        if (end.mode() == Mode.FIELD || end.mode() == Mode.AFTER_STRING || end.mode() == Mode.TEXT) {
            return assumed.contains(end.plain(Mode.TEXT, "")) || assumed.contains(State.of(Mode.FIELD));
        }
        if (end.isBetweenAttributes()) {
            return !Names.holdsCode(end.name())
                    && !(end.dynamic() && Names.mayCompleteAttribute(end.name()))
                    && assumed.stream()
                            .anyMatch(state -> state.mode() == Mode.ATTRIBUTE_NAME
                                    && state.dynamic()
                                    && state.name().isEmpty()
                                    && state.conditional() == end.conditional()
                                    && (state.tag().equals(end.tag())
                                            || !(Names.isRawText(state.tag()) || Names.isRawText(end.tag()))));
        }
        if (end.mode() == Mode.TAG_NAME) {
            return !Names.isRawText(end.name())
                    && !(end.dynamic() && Names.mayCompleteTag(end.name()))
                    && assumed.contains(end.named(Mode.TAG_NAME, "", true));
        }
        if (end.tag().startsWith("meta")
                && !end.content().isScript()
                && assumed.contains(end.holding(EmbeddedLanguage.REFRESH))) {
            return true;
        }
        if (end.content().isUrl()) {
            // A query's escaper is the strongest, and covers every other part.
            return assumed.contains(end.at(UrlPart.QUERY, ""));
        }
        if (end.content() == EmbeddedLanguage.STYLE) {
            // Data adds no declaration in any state of a style.
            return assumed.stream().anyMatch(state -> state.at(end.style()).equals(end));
        }
        // Whether a slash would divide is a guess in any case.
        ScriptState script = end.script();
        ScriptState other = new ScriptState(script.token(), !script.afterOperand(), script.escaped(), script.nesting());
        return end.content().isScript()
                && script.token() != ScriptLexer.Token.LINE_COMMENT
                && assumed.contains(end.at(other));
    }

    /** As {@link #isCovered} for the end of an output, which may stop in any part of an address, as data may. */
    public static boolean isCoveredAsValue(State end, Set<State> assumed) {
        return (isCovered(end, assumed) && !end.style().escaped())
                || (end.content().isUrl()
                        && assumed.stream()
                                .anyMatch(state -> state.equals(
                                        end.at(state.url(), state.name()).inForeign(state.foreign()))));
    }

    /** The tag's name may end where an output or a partial begins, as in {@code <svg{{ attributes }}>}. */
    private static State afterName(State state, PageLanguage language) {
        boolean root = state.mode() == Mode.TAG_NAME && !state.dynamic() && ForeignContent.ROOTS.contains(state.name());
        return root && !language.isXml() ? state.inForeign(state.foreign().afterStartTagName(state.name())) : state;
    }

    private static State inTagName(State state) {
        if (state.mode() == Mode.END_TAG_OPEN) {
            return state.named(Mode.TAG_NAME, Names.ORDINARY, false);
        }
        boolean settled = state.name().equals(Names.ORDINARY) || (!state.dynamic() && Names.isSpecialTag(state.name()));
        return settled ? state : state.named(Mode.TAG_NAME, "", true);
    }
}
