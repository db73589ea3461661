package dev.liquid.internal.escape;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.liquid.internal.lexer.ScriptLexer;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import dev.liquid.internal.text.Html;

/**
 * The plan takes an output in a script's code for an operand, so that a slash after it divides. After a value that is empty
 * or ends in an operator, a browser would begin a regular expression or a comment there, and could find code in a later
 * string. So the missing operand is filled in.
 */
final class OperandGuard extends Escaper {
    private final Escaper inner;
    private final boolean afterOperand;
    private final char end;

    /**
     * @param afterOperand whether the template's text before the output ends in an operand
     * @param end the quote of the attribute, or a line break in an element
     */
    OperandGuard(Escaper inner, boolean afterOperand, char end) {
        this.inner = inner;
        this.afterOperand = afterOperand;
        this.end = end;
    }

    @Override
    public void write(String text, Output out) {
        writeMarked(Mark.Kind.DATA, text, out);
    }

    @Override
    public boolean joinsLists() {
        return false;
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        // Values that follow each other make one operand.
        Operand operand = out.watcher() instanceof Operand begun ? begun : new Operand(out.lastByte());
        if (out.watcher() instanceof Operand) {
            out.watch(null);
        }
        inner.writeMarked(kind, text, out);
        if (out.watcher() == null) {
            operand.add(kind.hasReferences() ? Html.decode(text) : text);
            out.watch(operand);
        }
    }

    private final class Operand implements Watcher {
        private static final int LONGER_THAN_KEYWORDS = 12;

        private final StringBuilder word = new StringBuilder();
        private boolean missing = !afterOperand;

        Operand(int lastByte) {
            // The value only completes a name of the template's.
            if (Character.isLetterOrDigit(lastByte) || lastByte == '_' || lastByte == '$' || lastByte == '.') {
                word.append('_');
            }
        }

        /** Other punctuation is escaped, and so is part of a name. */
        void add(String value) {
            for (int i = 0; i < value.length(); i++) {
                char c = value.charAt(i);
                if (" ,-.".indexOf(c) >= 0) {
                    endWord();
                    missing |= c != ' ';
                } else if (word.length() < LONGER_THAN_KEYWORDS) {
                    word.append(c);
                    missing = false;
                }
            }
        }

        private void endWord() {
            missing |= ScriptLexer.precedesExpression(word.toString());
            word.setLength(0);
        }

        @Override
        public boolean before(byte[] bytes, int from, int to, Output out) {
            endWord();
            if (!missing) {
                return isBlank(bytes, from, to);
            }
            String text = new String(bytes, from, to - from, ISO_8859_1);
            int next = skipNeutral(text);
            if ((out.lastByte() == '/' && (text.startsWith("*") || text.startsWith("/"))) || opensRegex(text, next)) {
                out.write(out.lastByte() == '/' || out.lastByte() == ' ' ? "undefined" : " undefined");
                return false;
            }
            return next == text.length();
        }
    }

    private static boolean isBlank(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!Html.isSpace(bytes[i])) {
                return false;
            }
        }
        return true;
    }

    /** Skips what leaves the meaning of a slash open: white space, whole comments, "++" and "--". */
    private static int skipNeutral(String text) {
        int at = 0;
        while (at < text.length()) {
            String closer = text.startsWith("/*", at) ? "*/" : text.startsWith("//", at) ? "\n" : "";
            int close = closer.isEmpty() ? -1 : text.indexOf(closer, at + 2);
            if (close >= 0) {
                at = close + closer.length();
            } else if (text.startsWith("++", at) || text.startsWith("--", at)) {
                at += 2;
            } else if (Html.isSpace(text.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    /** One that is sure never to be closed keeps the whole script from running, so that page stays as it is. */
    private boolean opensRegex(String text, int at) {
        if (!text.startsWith("/", at) || text.startsWith("//", at) || text.startsWith("/*", at)) {
            return false;
        }
        for (int i = at + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == end) {
                return false;
            } else if (c == '/' || c == '&') {
                return true;
            }
        }
        return true;
    }
}
