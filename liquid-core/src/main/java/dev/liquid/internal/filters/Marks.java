package dev.liquid.internal.filters;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Mark.Kind;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.MarkedParts;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries the marks of a text's parts through filters. The text itself is always what it would be without them. */
public final class Marks {
    private Marks() {}

    /** Gives the mark of a part that a filter has changed. */
    @FunctionalInterface
    public interface Remarking {
        Mark of(Mark mark, String before, String after);
    }

    static boolean isAuthors(Mark mark) {
        return mark.kind() == Kind.AUTHOR;
    }

    static boolean isData(Mark mark) {
        return mark.kind() != Kind.AUTHOR;
    }

    /** Whether the author wrote all of a text. */
    static boolean isAuthors(CharSequence text) {
        return text instanceof Marked marked && !marked.any(Marks::isData);
    }

    /** Returns the text with the author's parts as data. */
    static CharSequence asData(CharSequence text) {
        return text instanceof Marked marked ? marked.remarked(Mark::asData) : text;
    }

    static CharSequence part(CharSequence text, int from, int to, Values values) {
        return text instanceof Marked
                ? new TextBuilder(values.budget()).append(text, from, to).build()
                : text.toString().substring(from, to);
    }

    static CharSequence concat(@Nullable Object first, @Nullable Object second, Values values) {
        CharSequence left = Printing.markedText(first, values);
        CharSequence right = Printing.markedText(second, values);
        values.budget().checkText(left.toString(), right.toString());
        if (left instanceof Marked a
                ? a.isInert() && !(right instanceof Marked)
                : !(right instanceof Marked b) || b.isInert()) {
            return left.toString().concat(right.toString());
        }
        return joined(new TextBuilder(values.budget()).append(left).append(right), values);
    }

    /** Ends a joining of texts. Markup takes in what it is joined with, as a capture does. */
    public static CharSequence joined(TextBuilder builder, Values values) {
        CharSequence text = builder.build();
        if (!(text instanceof Marked marked) || marked.parts() == 1) {
            return text;
        }
        if (values.readsAuthorsText()) {
            return marked.any(Mark::isMarkup) ? marked.remarked(mark -> isAuthors(mark) ? mark : mark.seal()) : marked;
        }
        if (marked.any(mark -> mark.kind() != Kind.JSON || mark.written() == null)) {
            return marked;
        }
        // Pieces of a JSON page join to a larger piece.
        TextBuilder json = new TextBuilder(values.budget());
        IntStream.range(0, marked.parts()).forEach(part -> json.append(marked.written(part)));
        return new Marked(marked.mark(0).writtenAs(json.toString()), marked.text());
    }

    /** For a filter that changes a text character by character. Plain text counts as data. */
    public static Marked changed(CharSequence text, UnaryOperator<String> change, Remarking remarking) {
        return changed(text, change, change, remarking);
    }

    /** As the other, where the first part with any text changes in a way of its own. */
    static Marked changed(
            CharSequence text, UnaryOperator<String> first, UnaryOperator<String> rest, Remarking remarking) {
        String whole = first.apply(text.toString());
        Marked marked = text instanceof Marked own ? own : null;
        if (marked == null || marked.parts() == 1) {
            return new Marked(remarking.of(marked == null ? Mark.DATA : marked.mark(0), text.toString(), whole), whole);
        }
        MarkedParts parts = new MarkedParts();
        for (int part = 0; part < marked.parts(); part++) {
            String before = marked.text(part);
            String after = (marked.start(part) == 0 ? first : rest).apply(before);
            if (!whole.startsWith(after, parts.end())) {
                break;
            }
            parts.add(parts.end() + after.length(), remarking.of(marked.mark(part), before, after));
            if (part == marked.parts() - 1 && parts.end() == whole.length()) {
                return parts.of(whole);
            }
        }
        // The change has joined characters of two parts, so nobody can say whose they are.
        return new Marked(remarking.of(marked.isSealed() ? Mark.DATA.seal() : Mark.DATA, marked.text(), whole), whole);
    }

    /**
     * For a filter that only drops space. That cannot cut markup apart, so each part keeps its mark.
     *
     * @param collapses whether the filter also turns any kind of space into a blank
     */
    public static CharSequence respaced(CharSequence text, UnaryOperator<String> change, boolean collapses) {
        String result = change.apply(text.toString());
        if (!(text instanceof Marked marked)) {
            return result;
        }
        MarkedParts parts = new MarkedParts();
        int kept = 0;
        for (int part = 0; part < marked.parts(); part++) {
            for (int i = marked.start(part); i < marked.end(part) && kept < result.length(); i++) {
                char c = marked.charAt(i);
                kept += c == result.charAt(kept) || (collapses && result.charAt(kept) == ' ' && Strings.isSpace(c))
                        ? 1
                        : 0;
            }
            Mark mark = marked.mark(part);
            parts.add(
                    kept,
                    mark.written() != null && marked.parts() == 1
                            ? mark.writtenAs(change.apply(mark.written()))
                            : mark);
        }
        return parts.of(result);
    }
}
