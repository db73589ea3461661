package dev.liquid.internal.lexer;

import java.util.List;

/**
 * Follows CSS far enough to tell values from strings, comments and addresses. Data never holds a bare semicolon or brace in
 * any of them, so a wrong guess can spoil a value but cannot add a declaration.
 */
public final class StyleLexer {
    public static final StyleState START = new StyleState(Token.CODE, Address.NONE, false);

    private static final List<String> LOADING_FUNCTIONS = List.of("image-set", "image", "src");

    public enum Token {
        CODE,
        SINGLE,
        DOUBLE,
        COMMENT,
        /** The inside of {@code url(…)} without quotes. */
        URL
    }

    public enum Address {
        NONE,
        /** A string here would be loaded, as after {@code @import}. */
        EXPECTED,
        /** In an address whose scheme is still open. */
        START,
        /** After one slash alone. */
        ROOT,
        REST
    }

    public record StyleState(Token token, Address address, boolean escaped) {
        // Written out, because a record's own methods take long to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof StyleState state
                    && token == state.token
                    && address == state.address
                    && escaped == state.escaped;
        }

        @Override
        public int hashCode() {
            return 31 * token.hashCode() + address.hashCode() + (escaped ? 1 : 0);
        }

        int depth() {
            return token == Token.CODE ? 0 : 1;
        }
    }

    private Token token;
    private Address address;
    private boolean escaped;
    private int lowest;

    StyleLexer(StyleState state) {
        token = state.token;
        address = state.address;
        escaped = state.escaped;
        lowest = state.depth();
    }

    StyleState state() {
        return new StyleState(token, address, escaped);
    }

    int lowest() {
        return lowest;
    }

    void read(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (escaped) {
                escaped = false;
            } else if (token == Token.COMMENT) {
                if (text.startsWith("*/", i)) {
                    close();
                    i++;
                }
            } else if (c == '\\') {
                escaped = true;
            } else if (token != Token.CODE) {
                inside(c);
            } else if (text.startsWith("/*", i)) {
                token = Token.COMMENT;
                i++;
            } else {
                code(c, text, i);
            }
        }
    }

    private void code(char c, String text, int at) {
        if (c == '\'' || c == '"') {
            token = c == '"' ? Token.DOUBLE : Token.SINGLE;
            address = address == Address.EXPECTED ? Address.START : Address.NONE;
        } else if (c == '(' && endsWith(text, at, "url")) {
            token = Token.URL;
            address = Address.START;
        } else if (c == ';' || c == '}') {
            address = Address.NONE;
        } else if ((c == '(' && LOADING_FUNCTIONS.stream().anyMatch(name -> endsWith(text, at, name)))
                || (c == '@' && text.regionMatches(true, at, "@import", 0, "@import".length()))) {
            address = Address.EXPECTED;
        }
    }

    private void inside(char c) {
        if (token == Token.URL && address == Address.START && (c == '\'' || c == '"')) {
            token = c == '"' ? Token.DOUBLE : Token.SINGLE;
        } else if (token == Token.URL ? c == ')' : c == '\n' || c == (token == Token.DOUBLE ? '"' : '\'')) {
            close();
            address = Address.NONE;
        } else if (address == Address.ROOT || (address == Address.START && ":/?#".indexOf(c) >= 0)) {
            address = address == Address.START && c == '/' ? Address.ROOT : Address.REST;
        }
    }

    private void close() {
        token = Token.CODE;
        lowest = 0;
    }

    private static boolean endsWith(String text, int end, String word) {
        return text.regionMatches(true, end - word.length(), word, 0, word.length());
    }
}
