package dev.liquid.internal.output;

import java.util.Arrays;

/** The parts of a text that is being built. Neighbours with one mark become one part. */
public final class MarkedParts {
    private int[] ends = new int[4];
    private Mark[] marks = new Mark[4];
    private int count;
    private long written;

    /** Returns the memory that the record takes. */
    public long weight() {
        return (long) count * Marked.PART_BYTES + written;
    }

    public int end() {
        return count == 0 ? 0 : ends[count - 1];
    }

    /** Marks the text from the last part's end up to {@code end}. Empty data is kept, as it may leave an attribute without a value. */
    public void add(int end, Mark mark) {
        if (count > 0) {
            Mark last = marks[count - 1];
            if (mark.equals(last) && mark.joins()) {
                ends[count - 1] = end;
                return;
            }
            boolean needless = mark.kind() == Mark.Kind.AUTHOR || last.kind() != Mark.Kind.AUTHOR;
            if (end == ends[count - 1] && needless && mark.written() == null) {
                return;
            }
            if (last.kind() == Mark.Kind.AUTHOR && count == 1 && ends[0] == 0) {
                count = 0;
            }
        }
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
            marks = Arrays.copyOf(marks, 2 * count);
        }
        ends[count] = end;
        marks[count++] = mark;
        written += mark.written() == null ? 0 : mark.written().length();
    }

    /** Adds all parts of a text that begins where the last part ends. A text that grows in a loop comes here at each step. */
    public void addAll(Marked text) {
        int shift = end();
        add(shift + text.end(0), text.mark(0));
        int needed = count + text.parts() - 1;
        if (needed > ends.length) {
            int room = Math.max(needed + 4, 2 * count);
            ends = Arrays.copyOf(ends, room);
            marks = Arrays.copyOf(marks, room);
        }
        text.copyRest(ends, marks, count, shift);
        count = needed;
        written += text.weight() - text.length() - (text.parts() - 1L) * Marked.PART_BYTES;
    }

    /** There must be a part, and the last one must end with the text. */
    public Marked of(String text) {
        return new Marked(text, Arrays.copyOf(ends, count), Arrays.copyOf(marks, count));
    }

    /** As {@link #of}, but a plain string if the marks make no difference. */
    public CharSequence simplest(String text) {
        boolean data = count == 0;
        for (int part = 0, start = 0; part < count; start = ends[part++]) {
            Mark.Kind kind = marks[part].kind();
            data |= kind == Mark.Kind.DATA;
            if (marks[part].sealed()
                    || !(kind == Mark.Kind.DATA
                            || (kind == Mark.Kind.AUTHOR && Marked.isInert(text, start, ends[part])))) {
                return of(text);
            }
        }
        return data ? text : of(text);
    }
}
