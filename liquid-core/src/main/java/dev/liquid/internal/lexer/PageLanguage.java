package dev.liquid.internal.lexer;

/** The language of a page, which decides how static text moves a state. */
public enum PageLanguage {
    NONE,
    HTML,
    SCRIPT,
    STYLE,
    XML,
    /** XML that a browser shows, such as SVG. Its links, scripts and styles are those of HTML. */
    WEB_XML,
    JSON,
    CSV,
    /** The body of a capture, which is escaped only when it is printed. */
    CAPTURE,
    /** The body of a capture that is a piece of a JSON page. */
    JSON_CAPTURE;

    public static final String CSV_SEPARATORS = ",;\t\r\n";

    public boolean isXml() {
        return this == XML || this == WEB_XML;
    }

    public Reading read(State state, String text) {
        return switch (this) {
            case NONE, CAPTURE -> new Reading(state, 0);
            case HTML, SCRIPT, STYLE, XML, WEB_XML -> MarkupLexer.read(state, text, this);
            case JSON, JSON_CAPTURE, CSV -> {
                Mode mode = state.mode();
                for (int i = 0; i < text.length(); i++) {
                    mode = this == CSV ? csv(mode, text.charAt(i)) : json(mode, text.charAt(i));
                }
                yield new Reading(State.of(mode), 0);
            }
        };
    }

    private static Mode json(Mode mode, char c) {
        return switch (mode) {
            case STRING -> c == '"' ? Mode.TEXT : c == '\\' ? Mode.STRING_ESCAPE : mode;
            case STRING_ESCAPE -> Mode.STRING;
            default -> c == '"' ? Mode.STRING : mode;
        };
    }

    private static Mode csv(Mode mode, char c) {
        if (mode == Mode.STRING) {
            return c == '"' ? Mode.AFTER_STRING : mode;
        }
        if (c == '"' && mode != Mode.FIELD) {
            return Mode.STRING;
        }
        if (c == ' ' || c == 0xFEFF) {
            return mode;
        }
        return CSV_SEPARATORS.indexOf(c) >= 0 ? Mode.TEXT : Mode.FIELD;
    }
}
