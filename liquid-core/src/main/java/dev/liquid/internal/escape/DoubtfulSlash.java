package dev.liquid.internal.escape;

import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import dev.liquid.internal.text.Html;

/**
 * The plan takes an output in a script's code for an operand, so that a slash after it divides. After a value that is empty,
 * a keyword or an operator, a browser begins a regular expression or a comment there instead, and may then find code where
 * the plan sees a string. Only JSON keeps the punctuation of a call or an assignment, so from there on it is written without.
 */
final class DoubtfulSlash implements Watcher {
    private static final DoubtfulSlash INSTANCE = new DoubtfulSlash();

    private DoubtfulSlash() {}

    /** Call this after a value that may not be an operand. */
    static void watch(Output out) {
        if (out.watcher() == null) {
            out.watch(INSTANCE);
        } else if (out.watcher() != INSTANCE) {
            out.doubtScripts();
        }
    }

    @Override
    public boolean before(byte[] text, int from, int to, Output out) {
        for (int i = from; i < to; i++) {
            int c = text[i];
            // A star may follow a slash from before the value, and in an attribute a reference may spell either.
            if (c == '/' || c == '*' || c == '&' || c < 0) {
                out.doubtScripts();
                return false;
            } else if (c != '+' && c != '-' && !Html.isSpace(c)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the same JSON value, whose strings could call and assign nothing if they were read as code. */
    static String harmless(String json) {
        StringBuilder harmless = new StringBuilder();
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            if (c == '\\' && i + 1 < json.length()) {
                harmless.append(c).append(json.charAt(++i));
            } else if ("()`=/*;$".indexOf(c) >= 0) {
                harmless.append(Encoding.unicode(c));
            } else {
                harmless.append(c);
            }
        }
        return harmless.toString();
    }
}
