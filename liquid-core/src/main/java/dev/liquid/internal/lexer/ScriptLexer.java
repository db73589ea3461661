package dev.liquid.internal.lexer;

import java.util.Set;

/** Follows JavaScript far enough to tell code from strings, comments and regular expressions. */
public final class ScriptLexer {
    static final ScriptState START = new ScriptState(Token.CODE, false, false, "");
    private static final int DEEPEST_NESTING = 256;
    private static final Set<String> BEFORE_EXPRESSION = Set.of(
            "return",
            "typeof",
            "case",
            "in",
            "of",
            "delete",
            "void",
            "throw",
            "new",
            "else",
            "do",
            "instanceof",
            "yield",
            "await");

    public enum Token {
        CODE,
        SLASH,
        SINGLE,
        DOUBLE,
        TEMPLATE,
        DOLLAR,
        LINE_COMMENT,
        BLOCK_COMMENT,
        STAR,
        REGEX,
        REGEX_CLASS
    }

    /**
     * A state of the lexer.
     *
     * @param afterOperand whether a slash would divide
     * @param nesting the open substitutions of template literals, and the open braces inside them
     */
    public record ScriptState(Token token, boolean afterOperand, boolean escaped, String nesting) {
        // Written out, because a record's own methods take long to start.
        @Override
        public boolean equals(Object other) {
            return other instanceof ScriptState state
                    && token == state.token
                    && afterOperand == state.afterOperand
                    && escaped == state.escaped
                    && nesting.equals(state.nesting);
        }

        @Override
        public int hashCode() {
            return 31 * token.hashCode() + nesting.hashCode() + (afterOperand ? 1 : 0) + (escaped ? 2 : 0);
        }

        public boolean isCode() {
            return token == Token.CODE || (token == Token.SLASH && afterOperand);
        }

        /** Whether a value here, or the lack of one, decides what a slash means. */
        public boolean decidesSlash() {
            return token == Token.CODE || token == Token.SLASH;
        }

        int depth() {
            return ScriptLexer.depth(token, nesting);
        }
    }

    private Token token;
    private boolean afterOperand;
    private boolean escaped;
    private String nesting;
    private int lowest;
    private char previous;
    private boolean signAfterOperand;
    private final StringBuilder word = new StringBuilder();

    ScriptLexer(ScriptState scriptState) {
        token = scriptState.token();
        afterOperand = scriptState.afterOperand();
        escaped = scriptState.escaped();
        nesting = scriptState.nesting();
        lowest = scriptState.depth();
    }

    private static int depth(Token token, String nesting) {
        return nesting.length() + (token == Token.CODE || token == Token.SLASH ? 0 : 1);
    }

    int lowest() {
        return lowest;
    }

    ScriptState state() {
        endWord();
        return new ScriptState(token, afterOperand, escaped, nesting);
    }

    void read(char c) {
        step(c);
        lowest = Math.min(lowest, depth(token, nesting));
    }

    private void step(char c) {
        if (escaped) {
            escaped = c == '\r';
            return;
        }
        boolean newline = c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
        switch (token) {
            case CODE -> code(c);
            case SLASH -> afterSlash(c);
            // Ending a broken string with its line keeps one stray quote from misleading the rest.
            case SINGLE -> literal(c, c == '\'' || c == '\n');
            case DOUBLE -> literal(c, c == '"' || c == '\n');
            case TEMPLATE, DOLLAR -> template(c);
            case LINE_COMMENT -> token = newline ? Token.CODE : token;
            case BLOCK_COMMENT, STAR ->
                token = c == '*' ? Token.STAR : token == Token.STAR && c == '/' ? Token.CODE : Token.BLOCK_COMMENT;
            case REGEX -> {
                token = c == '[' ? Token.REGEX_CLASS : token;
                literal(c, c == '/' || newline);
            }
            case REGEX_CLASS -> {
                token = c == ']' ? Token.REGEX : token;
                literal(c, newline);
            }
        }
    }

    private void code(char c) {
        if (Character.isLetterOrDigit(c) || c == '_' || c == '$' || c == '.') {
            word.append(c);
            previous = c;
            return;
        }
        endWord();
        switch (c) {
            case '/' -> token = Token.SLASH;
            case '\'' -> open(Token.SINGLE);
            case '"' -> open(Token.DOUBLE);
            case '`' -> open(Token.TEMPLATE);
            case '{' -> {
                if (!nesting.isEmpty()) {
                    nest('{');
                }
                afterOperand = false;
            }
            case '}' -> {
                open(nesting.endsWith("$") ? Token.TEMPLATE : Token.CODE);
                nesting = nesting.substring(0, Math.max(0, nesting.length() - 1));
            }
            case ')', ']' -> afterOperand = true;
            case '+', '-' -> {
                // Only after an operand does "++" end one.
                boolean postfix = previous == c && signAfterOperand;
                signAfterOperand = afterOperand && previous != c;
                afterOperand = postfix;
            }
            default -> afterOperand &= Character.isWhitespace(c);
        }
        previous = c;
    }

    private void afterSlash(char c) {
        if (c == '/' || c == '*') {
            token = c == '/' ? Token.LINE_COMMENT : Token.BLOCK_COMMENT;
        } else {
            open(afterOperand ? Token.CODE : Token.REGEX);
            read(c);
        }
    }

    private void template(char c) {
        if (token == Token.DOLLAR && c == '{') {
            nest('$');
            token = Token.CODE;
        } else {
            token = c == '$' ? Token.DOLLAR : Token.TEMPLATE;
            literal(c, c == '`');
        }
    }

    private void literal(char c, boolean ends) {
        escaped = c == '\\';
        if (ends) {
            token = Token.CODE;
            afterOperand = true;
        }
    }

    private void open(Token next) {
        token = next;
        afterOperand = false;
    }

    private void nest(char opener) {
        if (nesting.length() >= DEEPEST_NESTING) {
            throw new Unescapable("A template literal nests too deeply to follow", "simplify the script");
        }
        nesting += opener;
    }

    private void endWord() {
        if (!word.isEmpty()) {
            afterOperand = !BEFORE_EXPRESSION.contains(word.toString());
            word.setLength(0);
        }
    }
}
