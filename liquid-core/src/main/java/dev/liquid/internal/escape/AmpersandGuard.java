package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import java.util.List;

/**
 * Keeps data from completing a character reference that an ampersand on the page has begun. In an attribute that holds code,
 * the browser would decode it before the code is read, and the character would not be escaped.
 */
final class AmpersandGuard extends Escaper {
    /** Browsers decode the first four without a semicolon. */
    private static final List<String> NAMES = List.of("quot", "amp", "lt", "gt", "apos", "lbrace", "lcub", "#");

    private final Escaper inner;

    AmpersandGuard(Escaper inner) {
        this.inner = inner;
    }

    /** Whether an ampersand and the text from an offset on could stand for punctuation, also with what follows the text. */
    static boolean mayComplete(String text, int from) {
        for (String name : NAMES) {
            if (text.regionMatches(true, from, name, 0, Math.min(name.length(), text.length() - from))) {
                return true;
            }
        }
        return false;
    }

    /** Makes an ampersand at the end of the page stand for itself, if the text could make it more. */
    static void before(String text, Output out) {
        if (out.lastByte() == '&' && !text.isEmpty() && mayComplete(text, 0)) {
            out.write("amp;");
        }
    }

    @Override
    public void write(String text, Output out) {
        writeMarked(Mark.Kind.DATA, text, out);
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        before(text, out);
        inner.writeMarked(kind, text, out);
    }

    @Override
    void writeRaw(String text, Output out) {
        inner.writeRaw(text, out);
    }

    @Override
    public boolean takesWhole(String text) {
        return inner.takesWhole(text);
    }
}
