package dev.liquid.internal.escape;

import dev.liquid.internal.lexer.UrlLexer;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Html;
import dev.liquid.internal.text.Strings;

/** Writes into the {@code content} of a {@code meta}, where a value may bring the address of a refresh with it. */
final class RefreshEscaper extends Escaper {
    private final Escaper plain;
    private final Escaper address;
    private final boolean header;

    /** Only a {@code meta} that is known as a header can have an address without {@code url=}. Others hold descriptions. */
    RefreshEscaper(Escaper plain, Escaper address, boolean header) {
        this.plain = plain;
        this.address = address;
        this.header = header;
    }

    @Override
    public void write(String text, Output out) {
        writeMarked(Mark.Kind.DATA, text, out);
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        String read = kind.hasReferences() ? Html.decode(text) : text;
        // A refresh begins with its delay, so a text that begins the whole value with anything else is none.
        boolean first = "\"'=".indexOf(out.lastByte()) >= 0;
        int start =
                !header && first && !read.isEmpty() && !UrlLexer.isDelay(read.charAt(0)) ? -1 : startOfAddress(read);
        if (start < 0 && out.watcher() instanceof UrlStart) {
            start = 0;
        }
        if (start < 0) {
            plain.writeMarked(kind, text, out);
        } else {
            if (start > 0) {

                plain.write(read.substring(0, start), out);
            }
            address.writeMarked(kind.hasReferences() ? Mark.Kind.DATA : kind, read.substring(start), out);
        }
    }

    private int startOfAddress(String text) {
        int at = 0;
        while (at < text.length() && UrlLexer.isDelay(text.charAt(at))) {
            at++;
        }
        if (text.regionMatches(true, at, "url", 0, "url".length())) {
            int equals = Strings.skipSpace(text, at + "url".length(), text.length());
            if (text.startsWith("=", equals)) {
                return equals + 1;
            }
        }
        return header ? at : -1;
    }
}
