package dev.liquid.internal.escape;

import dev.liquid.internal.lexer.PageLanguage;
import dev.liquid.internal.lexer.Unescapable;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;

/** Writes one CSV field, or part of a field that the template has quoted. */
final class CsvEscaper extends Escaper {

    private final boolean insideQuotes;

    CsvEscaper(boolean insideQuotes) {
        this.insideQuotes = insideQuotes;
    }

    @Override
    public void write(String text, Output out) {
        boolean quote = !insideQuotes && needsQuotes(text);
        if (quote) {
            if (!startsField(out)) {
                throw new Unescapable(
                        "This value needs quotes, but it is only part of a CSV field",
                        "put the whole field in double quotes");
            }
            out.write("\"");
        }
        if (!text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0) {
            out.write("'");
        }
        Encoding.Data.CSV_QUOTED.write(text, out);
        if (quote) {
            out.write("\"");
        }
    }

    @Override
    public void writeLiteral(String numberOrBoolean, Output out) {
        out.write(numberOrBoolean);
    }

    /** The only finished markup in a CSV page is what a page gives its layout. */
    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        if (kind == Mark.Kind.HTML && !insideQuotes) {
            out.write(text);
        } else {
            write(text, out);
        }
    }

    private static boolean startsField(Output out) {
        int last = out.lastByte();
        boolean afterByteOrderMark = last == 0xBF && out.size() == 3;
        return last < 0 || afterByteOrderMark || PageLanguage.CSV_SEPARATORS.indexOf(last) >= 0;
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || (c <= ';' && PageLanguage.CSV_SEPARATORS.indexOf(c) >= 0)) {
                return true;
            }
        }
        return false;
    }
}
