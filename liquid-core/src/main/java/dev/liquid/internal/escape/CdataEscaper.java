package dev.liquid.internal.escape;

import dev.liquid.internal.output.Output;

/** Restarts a CDATA section wherever a value could help to end it. */
final class CdataEscaper extends Escaper {
    private static final String RESTART = "]]><![CDATA[";

    @Override
    public void write(String text, Output out) {
        int written = 0;
        for (int i = text.indexOf('>'); i >= 0; i = text.indexOf('>', i + 1)) {
            Encoding.Data.XML_CHARACTERS.write(text, written, i, out);
            restartAfterBracket(out);
            written = i;
        }
        Encoding.Data.XML_CHARACTERS.write(text, written, text.length(), out);
        restartAfterBracket(out);
    }

    private static void restartAfterBracket(Output out) {
        if (out.lastByte() == ']') {
            out.write(RESTART);
        }
    }
}
