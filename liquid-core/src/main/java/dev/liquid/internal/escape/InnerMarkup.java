package dev.liquid.internal.escape;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.MarkedParts;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Html;
import org.jspecify.annotations.Nullable;

/** For markup that the page holds as text, and that a script, a feed reader or an inner document reads as HTML later. */
public final class InnerMarkup {
    private InnerMarkup() {}

    /**
     * Escapes for that later reading the data that markup has taken in: in tags as usual, and in element text only the one
     * character that could open a tag.
     */
    public static Marked guarded(Marked text) {
        if (!text.isSealed() || !(text.hasAuthorsTag() || text.any(mark -> mark.kind() == Mark.Kind.IN_MARKUP))) {
            return text;
        }
        // Once a cut has turned the tags into data, only the seal tells what the markup had taken in.
        @Nullable Escaper[] escapers = text.hasAuthorsTag() ? MarkedWriter.escapersOf(text) : null;
        int[] ends = new int[text.parts()];
        Mark[] marks = new Mark[text.parts()];
        // One output for all parts, because the text after a value can decide whether it is safe.
        try (Output out = Output.open(null, Long.MAX_VALUE)) {
            for (int part = 0; part < text.parts(); part++) {
                Mark mark = text.mark(part);
                String written = text.written(part);
                Escaper escaper = escapers == null ? TextEscaper.HTML : escapers[part];
                boolean taken = mark.sealed() && mark.kind() != Mark.Kind.AUTHOR;
                boolean data = taken || (escapers != null && escaper != null);
                marks[part] = data ? mark.as(Mark.Kind.DATA) : mark.writtenAs(null);
                if (escaper == null || !data) {
                    byte[] bytes = written.getBytes(UTF_8);
                    out.write(bytes);
                    // What a watcher has put before this part belongs to the value that it watched.
                    if (part > 0) {
                        ends[part - 1] = (int) out.size() - bytes.length;
                    }
                } else if (escapers != null && escaper == TextEscaper.HTML && mark.kind() != Mark.Kind.HTML) {
                    out.writeWhole(written.replace("<", "&lt;"));
                } else {
                    escaper.write(
                            mark.kind() == Mark.Kind.RAW
                                    ? Mark.Kind.HTML
                                    : mark.asData().kind(),
                            written,
                            out);
                }
                ends[part] = (int) out.size();
            }
            return decode(out.text().getBytes(UTF_8), ends, marks);
        }
    }

    private static Marked decode(byte[] bytes, int[] ends, Mark[] marks) {
        // A refused address takes back the parts that it began with.
        for (int part = ends.length - 1; part > 0; part--) {
            ends[part - 1] = Math.min(ends[part - 1], ends[part]);
        }
        StringBuilder guarded = new StringBuilder();
        MarkedParts parts = new MarkedParts();
        for (int part = 0; part < ends.length; part++) {
            int start = part == 0 ? 0 : ends[part - 1];
            guarded.append(new String(bytes, start, ends[part] - start, UTF_8));
            parts.add(guarded.length(), marks[part]);
        }
        return parts.of(guarded.toString());
    }

    /** Writes a text as the document of a quoted {@code srcdoc}. Returns false, and writes nothing, if it is no whole markup. */
    static boolean writeDocument(Marked text, Output out) {
        StringBuilder decoded = new StringBuilder();
        MarkedParts parts = new MarkedParts();
        // The author may have escaped the document for the attribute already.
        boolean escaped = !text.text().contains("<");
        for (int part = 0; part < text.parts(); part++) {
            Mark mark = text.mark(part);
            boolean own = mark.kind() == Mark.Kind.AUTHOR || (mark.kind() == Mark.Kind.RAW && !mark.sealed());
            boolean decodes = escaped && (own || mark.kind() == Mark.Kind.ESCAPED);
            decoded.append(decodes ? Html.decode(text.written(part)) : text.written(part));
            parts.add(
                    decoded.length(),
                    own ? mark.as(Mark.Kind.AUTHOR) : mark.as(decodes ? Mark.Kind.DATA : mark.kind()));
        }
        try (Output document = Output.open(null, out.limit())) {
            document.links(out.links());
            boolean whole = MarkedWriter.writeAlone(parts.of(decoded.toString()), EscapeContext.HTML, document);
            if (whole) {
                Encoding.HTML.write(document.text(), out);
            }
            return whole;
        }
    }
}
