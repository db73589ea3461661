package dev.liquid.internal.text;

import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A template's text, which turns offsets into positions and excerpts. */
public final class Source {
    private static final String UNNAMED = "<template>";
    private static final int EXCERPT_REACH = 60;

    private final @Nullable String name;
    private final String text;
    private final int firstLine;
    private volatile int @Nullable [] lineStarts;
    private volatile int @Nullable [] pairEnds;

    public Source(@Nullable String name, String text, int firstLine) {
        this.name = name;
        this.text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        this.firstLine = firstLine;
    }

    /** Stands for a template that could not be read. Its positions have no line. */
    public static Source unread(@Nullable String name) {
        return new Source(name, "", 0);
    }

    public String name() {
        return name == null ? UNNAMED : name;
    }

    public boolean isNamed() {
        return name != null;
    }

    public String text() {
        return text;
    }

    public int line(int offset) {
        return firstLine + lineIndex(offset);
    }

    public Position position(int offset) {
        if (firstLine == 0) {
            return new Position(name(), 0, 0);
        }
        int index = lineIndex(offset);
        int lineStart = lineStarts()[index];
        int pairs = pairsBefore(offset) - pairsBefore(lineStart);
        return new Position(name(), firstLine + index, offset - lineStart - pairs + 1);
    }

    /** Undoes {@link #position}. */
    public int offset(Position position) {
        return text.offsetByCodePoints(lineStarts()[position.line() - firstLine], position.column() - 1);
    }

    /** Counts the characters that take two chars. Counting along the line for each position would be quadratic. */
    private int pairsBefore(int offset) {
        int[] ends = pairEnds;
        if (ends == null) {
            ends = IntStream.range(1, text.length())
                    .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
                    .toArray();
            pairEnds = ends;
        }
        int found = Arrays.binarySearch(ends, offset);
        return found >= 0 ? found : -found - 1;
    }

    public Problem problem(int offset, int length, String message) {
        int start = Math.max(0, Math.min(offset, text.length()));
        int marked = Math.max(1, length);
        return new Problem(message, position(start), marked, firstLine == 0 ? "" : excerpt(start, marked));
    }

    private String excerpt(int offset, int length) {
        int lineStart = lineStarts()[lineIndex(offset)];
        int from = wholeCharacter(Math.max(lineStart, offset - EXCERPT_REACH));
        int to = offset;
        while (to < text.length() && to < offset + EXCERPT_REACH && !isLineBreak(text.charAt(to))) {
            to++;
        }
        to = Math.max(offset, wholeCharacter(to));
        String before = (from > lineStart ? "..." : "") + text.substring(from, offset);
        String after = text.substring(offset, to) + (to < text.length() && !isLineBreak(text.charAt(to)) ? "..." : "");
        StringBuilder carets = new StringBuilder();
        before.codePoints().forEach(c -> carets.append(c == '\t' ? '\t' : ' '));
        carets.append("^".repeat(Math.max(1, text.codePointCount(offset, offset + Math.min(to - offset, length)))));
        String number = "  " + line(offset);
        return number + " | " + before + after + "\n" + " ".repeat(number.length()) + " | " + carets;
    }

    private int wholeCharacter(int offset) {
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    private int lineIndex(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found : -found - 2;
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = IntStream.rangeClosed(0, text.length())
                    .filter(i -> i == 0 || endsLine(i - 1))
                    .toArray();
            lineStarts = starts;
        }
        return starts;
    }

    /** A carriage return on its own ends a line too, as editors show it. */
    private boolean endsLine(int offset) {
        return isLineBreak(text.charAt(offset)) && !text.startsWith("\r\n", offset);
    }
}
