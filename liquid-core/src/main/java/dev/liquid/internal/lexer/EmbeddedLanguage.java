package dev.liquid.internal.lexer;

/** The language of an attribute's value or of a raw-text element. */
public enum EmbeddedLanguage {
    PLAIN,
    URL,
    IMAGE_URL,
    IMAGE_URLS,
    /** The attribute's name is not known, so it may be a URL. */
    UNKNOWN,
    /** The {@code content} of a {@code meta}, while it may still be the delay of a refresh. */
    REFRESH,
    /** The address of a refresh, which may stand in quotes. */
    REFRESH_URL,
    SCRIPT,
    /** The rest of a {@code javascript:} URL. */
    SCRIPT_URL,
    /** An expression or JSON that Alpine, Vue or htmx evaluates. */
    BINDING,
    /** {@code hx-trigger}: names of events, with script in square brackets. */
    TRIGGER,
    STYLE,
    /** {@code srcdoc}. */
    DOCUMENT;

    public boolean isUrl() {
        return this == URL || this == IMAGE_URL || this == IMAGE_URLS || this == UNKNOWN || this == REFRESH_URL;
    }

    public boolean isCode() {
        return isScript() || this == STYLE || this == DOCUMENT;
    }

    public boolean isScript() {
        return this == SCRIPT || this == SCRIPT_URL || this == BINDING || this == TRIGGER;
    }
}
