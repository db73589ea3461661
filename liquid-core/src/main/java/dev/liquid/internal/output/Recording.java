package dev.liquid.internal.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Which bytes of the open captures came from outputs. All others are the author's static text. */
final class Recording {
    private int[] bounds = new int[8];
    private Mark[] marks = new Mark[4];
    private int count;
    private long written;

    int count() {
        return count;
    }

    long weight() {
        return (long) count * Marked.PART_BYTES + written;
    }

    private static int written(Mark mark) {
        return mark.written() == null ? 0 : mark.written().length();
    }

    void add(int start, int end, Mark mark) {
        if (count == marks.length) {
            bounds = Arrays.copyOf(bounds, 4 * count);
            marks = Arrays.copyOf(marks, 2 * count);
        }
        bounds[2 * count] = start;
        bounds[2 * count + 1] = end;
        marks[count++] = mark;
        written += written(mark);
    }

    /** Joins bytes to the last record if that is not before {@code first}, and returns false if they need their own. */
    boolean extend(int first, int start, int end, Mark mark) {
        boolean fits = count > first && bounds[2 * count - 1] == start && mark.joins() && mark.equals(marks[count - 1]);
        if (fits) {
            bounds[2 * count - 1] = end;
        }
        return fits;
    }

    void truncate(int size) {
        while (count > size) {
            written -= written(marks[--count]);
        }
    }

    /** Adds the records from {@code first} on to another recording, moved by some bytes. */
    void copyTo(Recording other, int first, int shift) {
        for (int i = first; i < count; i++) {
            other.add(bounds[2 * i] + shift, bounds[2 * i + 1] + shift, marks[i]);
        }
    }

    /** Decodes captured bytes, whose records begin at {@code first}. */
    Marked decode(byte[] bytes, int from, int to, int first) {
        MarkedParts parts = new MarkedParts();
        int at = from;
        int characters = 0;
        for (int i = first; i < count; i++) {
            characters += characters(bytes, at, bounds[2 * i]);
            parts.add(characters, Mark.CAPTURED);
            at = bounds[2 * i + 1];
            characters += characters(bytes, bounds[2 * i], at);
            parts.add(characters, marks[i]);
        }
        parts.add(characters + characters(bytes, at, to), Mark.CAPTURED);
        return parts.of(new String(bytes, from, to - from, StandardCharsets.UTF_8));
    }

    /** Counts the UTF-16 units of valid UTF-8. */
    private static int characters(byte[] bytes, int from, int to) {
        int characters = 0;
        for (int i = from; i < to; i++) {
            characters += (bytes[i] & 0xC0) == 0x80 ? 0 : (bytes[i] & 0xF8) == 0xF0 ? 2 : 1;
        }
        return characters;
    }
}
