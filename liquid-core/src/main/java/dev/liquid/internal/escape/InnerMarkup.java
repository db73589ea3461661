package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.MarkedParts;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Html;
import java.util.Objects;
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
        @Nullable Escaper[] escapers = knowsItsTags(text) ? MarkedWriter.escapersOf(text) : null;
        StringBuilder guarded = new StringBuilder();
        MarkedParts parts = new MarkedParts();
        for (int part = 0; part < text.parts(); part++) {
            Mark mark = text.mark(part);
            String written = text.written(part);
            Escaper escaper = escapers == null ? null : escapers[part];
            boolean data = mark.sealed() && mark.kind() != Mark.Kind.AUTHOR;
            if (!data || (escapers != null && escaper == null)) {
                guarded.append(written);
            } else if (escaper == TextEscaper.HTML && mark.kind() != Mark.Kind.HTML) {
                guarded.append(written.replace("<", "&lt;"));
            } else {
                try (Output out = Output.open(null, Long.MAX_VALUE)) {
                    Objects.requireNonNullElse(escaper, TextEscaper.HTML)
                            .write(mark.kind() == Mark.Kind.RAW ? Mark.Kind.HTML : mark.kind(), written, out);
                    guarded.append(out.text());
                }
            }
            parts.add(guarded.length(), data ? mark.as(Mark.Kind.DATA) : mark.writtenAs(null));
        }
        return parts.of(guarded.toString());
    }

    /** That is not so once a cut has turned some of the author's tags into data. */
    private static boolean knowsItsTags(Marked text) {
        for (int part = 0; part < text.parts(); part++) {
            if (!text.mark(part).sealed()
                    && text.mark(part).kind() != Mark.Kind.AUTHOR
                    && text.text(part).contains("<")) {
                return false;
            }
        }
        return text.hasAuthorsTag();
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
