package dev.liquid.internal.escape;

/** The language of a page, which decides how static text moves a state. */
enum PageLanguage {
    NONE,
    HTML,
    SCRIPT,
    STYLE,
    XML,
    JSON,
    CSV;

    State read(State state, String text) {
        return switch (this) {
            case NONE, STYLE -> state;
            case HTML, SCRIPT, XML -> new MarkupLexer(state, this == XML).read(text);
            case JSON, CSV -> {
                Mode mode = state.mode();
                for (int i = 0; i < text.length(); i++) {
                    mode = this == JSON ? json(mode, text.charAt(i)) : csv(mode, text.charAt(i));
                }
                yield State.of(mode);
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
        return CsvEscaper.SEPARATORS.indexOf(c) >= 0 ? Mode.TEXT : Mode.FIELD;
    }
}
