package dev.liquid.internal.lexer;

import java.net.URL;
import java.util.Objects;

/**
 * One state of a lexer. Components that do not matter in a mode have their default, so equal states compare equal.
 *
 * @param tag the open tag, if its name matters
 * @param name the unfinished name, URL scheme or closing delimiter
 * @param dynamic whether a value precedes {@code name} in the same name
 * @param hidden in a script element, 1 after {@code <!--} and 2 after a further {@code <script}; in {@code srcdoc}, 1 once
 *     the inner document has left its text
 * @param conditional see {@link ConditionalComments}
 */
public record State(
        Mode mode,
        String tag,
        String name,
        boolean dynamic,
        EmbeddedLanguage content,
        UrlPart url,
        int hidden,
        ScriptLexer.ScriptState script,
        StyleLexer.StyleState style,
        int conditional,
        ForeignContent foreign) {
    /** Stands for the beginning of a scheme that is not known. */
    public static final String UNKNOWN_SCHEME = "+";

    public static State of(Mode mode, EmbeddedLanguage content) {
        return of(mode, "", content, ConditionalComments.OUTSIDE, ForeignContent.OUTSIDE);
    }

    public static State of(Mode mode) {
        return of(mode, EmbeddedLanguage.PLAIN);
    }

    /** The start of markup that is finished, and so is never refused. */
    public static State ofFinishedMarkup() {
        return of(Mode.TEXT).inForeign(ForeignContent.UNFOLLOWED);
    }

    private static State of(Mode mode, String tag, EmbeddedLanguage content, int conditional, ForeignContent foreign) {
        return new State(
                mode,
                tag,
                "",
                false,
                content,
                UrlPart.START,
                0,
                ScriptLexer.START,
                StyleLexer.START,
                conditional,
                foreign);
    }

    /** Returns a fresh state, which is inside a conditional comment or foreign content if this one is. */
    State plain(Mode newMode, String newTag) {
        return of(newMode, newTag, EmbeddedLanguage.PLAIN, Math.min(conditional, 0), foreign);
    }

    State holding(EmbeddedLanguage language) {
        return of(mode, tag, language, conditional, foreign);
    }

    State named(Mode newMode, String newName, boolean isDynamic) {
        return new State(
                newMode,
                tag,
                newName,
                isDynamic,
                content,
                url,
                hidden,
                script,
                style,
                Math.min(conditional, 0),
                foreign);
    }

    State at(UrlPart part, String scheme) {
        return new State(mode, tag, scheme, dynamic, content, part, hidden, script, style, conditional, foreign);
    }

    State at(ScriptLexer.ScriptState other) {
        return new State(mode, tag, name, dynamic, content, url, hidden, other, style, conditional, foreign);
    }

    State at(StyleLexer.StyleState other) {
        return new State(mode, tag, name, dynamic, content, url, hidden, script, other, conditional, foreign);
    }

    State inForeign(ForeignContent open) {
        return new State(mode, tag, name, dynamic, content, url, hidden, script, style, conditional, open);
    }

    /** Whether this is the page's own text, between its tags. */
    public boolean isElementText() {
        return mode == Mode.TEXT && !isConditional();
    }

    public boolean isConditional() {
        return conditional != ConditionalComments.OUTSIDE;
    }

    /** How many things are open: comments, tags, attribute values, scripts, styles, and the strings in those. */
    public int depth() {
        return (isConditional() ? 1 : 0) + depthOf(mode) + script.depth() + style.depth();
    }

    static int depthOf(Mode mode) {
        return switch (mode) {
            case TEXT, FILE -> 0;
            case BEFORE_VALUE, UNQUOTED, SINGLE_QUOTED, DOUBLE_QUOTED -> 2;
            default -> 1;
        };
    }

    public boolean isTagName() {
        return mode == Mode.TAG_OPEN || mode == Mode.END_TAG_OPEN || mode == Mode.TAG_NAME;
    }

    public boolean isBetweenAttributes() {
        return mode == Mode.BEFORE_ATTRIBUTE
                || mode == Mode.SELF_CLOSING
                || mode == Mode.ATTRIBUTE_NAME
                || mode == Mode.AFTER_ATTRIBUTE_NAME;
    }

    public boolean isUnquoted() {
        return mode == Mode.BEFORE_VALUE || mode == Mode.UNQUOTED;
    }

    public boolean isAttributeValue() {
        return isUnquoted() || mode == Mode.SINGLE_QUOTED || mode == Mode.DOUBLE_QUOTED;
    }

    // Written out, because a record's own methods take long to start.
    @Override
    public boolean equals(Object other) {
        return other instanceof State state
                && mode == state.mode
                && tag.equals(state.tag)
                && name.equals(state.name)
                && dynamic == state.dynamic
                && content == state.content
                && url == state.url
                && hidden == state.hidden
                && script.equals(state.script)
                && style.equals(state.style)
                && conditional == state.conditional
                && foreign.equals(state.foreign);
    }

    @Override
    public int hashCode() {
        return Objects.hash(mode, tag, name, dynamic, content, url, hidden, script, style, conditional, foreign);
    }

    public String describe() {
        return place() + (isConditional() ? " in a conditional comment" : "");
    }

    private String place() {
        return switch (mode) {
            case TEXT, FIELD, AFTER_STRING -> "text";
            case TAG_OPEN, END_TAG_OPEN, TAG_NAME -> "a tag name";
            case BEFORE_ATTRIBUTE, SELF_CLOSING, ATTRIBUTE_NAME, AFTER_ATTRIBUTE_NAME -> "an attribute name";
            case DECLARATION_OPEN, DECLARATION -> "a declaration";
            case COMMENT -> "a comment";
            case CDATA -> "a CDATA section";
            case RAW_TEXT -> "a <" + tag + "> element";
            case FILE -> content == EmbeddedLanguage.SCRIPT ? "a script" : "a style sheet";
            case STRING, STRING_ESCAPE -> "a quoted string";
            case BEFORE_VALUE, UNQUOTED, SINGLE_QUOTED, DOUBLE_QUOTED ->
                switch (content) {
                    case URL, IMAGE_URL, IMAGE_URLS, REFRESH_URL -> "a URL attribute";
                    case SCRIPT, SCRIPT_URL, BINDING, TRIGGER -> "a script attribute";
                    case STYLE -> "a style attribute";
                    case DOCUMENT -> "a srcdoc attribute";
                    case PLAIN, UNKNOWN, REFRESH -> isUnquoted() ? "an unquoted attribute" : "a quoted attribute";
                };
        };
    }
}
