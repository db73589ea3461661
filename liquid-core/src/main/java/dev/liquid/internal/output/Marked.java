package dev.liquid.internal.output;

import dev.liquid.internal.text.Html;
import dev.liquid.internal.text.Strings;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Text that remembers where each of its parts came from. Its value for a template is the plain text. Immutable. */
public final class Marked implements CharSequence {
    /** About how many bytes the record of one part takes. */
    public static final int PART_BYTES = 32;

    private final String text;
    private final int[] ends;
    private final Mark[] marks;
    private final boolean sealed;
    private final boolean inert;
    private final long weight;

    public Marked(Mark.Kind kind, String text) {
        this(Mark.of(kind), text);
    }

    public Marked(Mark mark, String text) {
        this(text, new int[] {text.length()}, new Mark[] {mark});
    }

    Marked(String text, int[] ends, Mark[] marks) {
        this.text = text;
        this.ends = ends;
        this.marks = marks;
        boolean anySealed = false;
        long bytes = text.length() + (marks.length - 1L) * PART_BYTES;
        for (Mark mark : marks) {
            anySealed |= mark.sealed();
            bytes += mark.written() == null ? 0 : mark.written().length();
        }
        this.weight = bytes;
        this.sealed = anySealed;
        this.inert = marks.length == 1
                && !anySealed
                && marks[0].kind() == Mark.Kind.AUTHOR
                && isInert(text, 0, text.length());
    }

    /** Whether no escaper changes these characters. */
    static boolean isInert(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if (!Strings.isWord(c) && c != '-' && c != '.') {
                return false;
            }
        }
        return true;
    }

    /** Whether it is a literal such as {@code 'px'}, which prints just as data does. */
    public boolean isInert() {
        return inert;
    }

    public boolean isSealed() {
        return sealed;
    }

    public String text() {
        return text;
    }

    /** There is always at least one. A part of data may be empty. */
    public int parts() {
        return marks.length;
    }

    public Mark mark(int part) {
        return marks[part];
    }

    public int start(int part) {
        return part == 0 ? 0 : ends[part - 1];
    }

    public int end(int part) {
        return ends[part];
    }

    public String text(int part) {
        return text.substring(start(part), ends[part]);
    }

    /** Returns what a page gets of a part, before it is escaped. */
    public String written(int part) {
        String written = marks[part].written();
        return written != null ? written : text(part);
    }

    /** Returns the first part that reaches an offset or lies beyond it. */
    public int firstPartFrom(int offset) {
        int low = 0;
        int high = ends.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public boolean any(Predicate<Mark> test) {
        for (Mark mark : marks) {
            if (test.test(mark)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a part that passes the test has a character within a range. */
    public boolean any(int from, int to, Predicate<Mark> test) {
        for (int part = firstPartFrom(from); part < marks.length && start(part) < to; part++) {
            if (ends[part] > Math.max(from, start(part)) && test.test(marks[part])) {
                return true;
            }
        }
        return false;
    }

    /** Whether one of the author's parts begins a tag, an end tag or a comment. */
    public boolean hasAuthorsTag() {
        int part = 0;
        for (int at = text.indexOf('<'); at >= 0 && at + 1 < text.length(); at = text.indexOf('<', at + 1)) {
            while (ends[part] <= at) {
                part++;
            }
            char next = text.charAt(at + 1);
            if (marks[part].kind() == Mark.Kind.AUTHOR && (Html.isLetter(next) || next == '/' || next == '!')) {
                return true;
            }
        }
        return false;
    }

    /** Copies all parts but the first behind {@code count} others, moved by some characters. */
    void copyRest(int[] toEnds, Mark[] toMarks, int count, int shift) {
        System.arraycopy(marks, 1, toMarks, count, marks.length - 1);
        for (int part = 1; part < ends.length; part++) {
            toEnds[count + part - 1] = ends[part] + shift;
        }
    }

    /** Returns the same text with other marks. */
    public Marked remarked(UnaryOperator<Mark> change) {
        if (!any(mark -> !mark.equals(change.apply(mark)))) {
            return this;
        }
        MarkedParts parts = new MarkedParts();
        for (int part = 0; part < marks.length; part++) {
            parts.add(ends[part], change.apply(marks[part]));
        }
        return parts.of(text);
    }

    /** Returns the memory that it keeps alive. */
    public long weight() {
        return weight;
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Marked marked && text.equals(marked.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
