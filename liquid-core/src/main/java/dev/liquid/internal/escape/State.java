package dev.liquid.internal.escape;

import java.net.URL;

/**
 * One state of a lexer. Components that do not matter in a mode have their default, so equal states compare equal.
 *
 * @param tag the open tag, if its name matters
 * @param name the unfinished name, URL scheme or closing delimiter
 * @param dynamic whether a value precedes {@code name} in the same name
 * @param hidden in a script element, 1 after {@code <!--} and 2 after a further {@code <script}; in {@code srcdoc}, 1 once
 *     the inner document has left its text
 */
record State(
        Mode mode,
        String tag,
        String name,
        boolean dynamic,
        EmbeddedLanguage content,
        UrlPart url,
        int hidden,
        ScriptLexer.ScriptState script) {
    static State of(Mode mode, String tag, EmbeddedLanguage content) {
        return new State(mode, tag, "", false, content, UrlPart.START, 0, ScriptLexer.START);
    }

    static State of(Mode mode) {
        return of(mode, "", EmbeddedLanguage.PLAIN);
    }

    State named(Mode newMode, String newName, boolean isDynamic) {
        return new State(newMode, tag, newName, isDynamic, content, url, hidden, script);
    }

    State at(UrlPart part, String scheme) {
        return new State(mode, tag, scheme, dynamic, content, part, hidden, script);
    }

    State at(ScriptLexer.ScriptState scriptState) {
        return new State(mode, tag, name, dynamic, content, url, hidden, scriptState);
    }

    boolean isTagName() {
        return mode == Mode.TAG_OPEN || mode == Mode.END_TAG_OPEN || mode == Mode.TAG_NAME;
    }

    boolean isBetweenAttributes() {
        return mode == Mode.BEFORE_ATTRIBUTE
                || mode == Mode.SELF_CLOSING
                || mode == Mode.ATTRIBUTE_NAME
                || mode == Mode.AFTER_ATTRIBUTE_NAME;
    }

    boolean isUnquoted() {
        return mode == Mode.BEFORE_VALUE || mode == Mode.UNQUOTED;
    }

    boolean isAttributeValue() {
        return isUnquoted() || mode == Mode.SINGLE_QUOTED || mode == Mode.DOUBLE_QUOTED;
    }

    String describe() {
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
                    case URL, IMAGE_URL, IMAGE_URLS -> "a URL attribute";
                    case SCRIPT, SCRIPT_URL -> "a script attribute";
                    case STYLE -> "a style attribute";
                    case DOCUMENT -> "a srcdoc attribute";
                    case PLAIN, UNKNOWN -> isUnquoted() ? "an unquoted attribute" : "a quoted attribute";
                };
        };
    }
}
