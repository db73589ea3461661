package dev.liquid.internal.grammar;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.parboiled.buffers.InputBuffer;
import org.parboiled.support.Chars;
import org.parboiled.support.IndexRange;

/** The input and the state of one run of the grammar, which is itself shared and has none. */
public final class MarkupInput implements InputBuffer {
    final String text;
    final int start;
    final Limits limits;
    /** Lax rules move the end while they read a part of the markup on its own. */
    int end;

    int depth;

    /** How many comparisons have another as a side, without parentheses. */
    int chained;

    private final List<String> expected = new ArrayList<>();
    private int farthest;
    private @Nullable List<Part> parts;
    private @Nullable Fault fatal;

    public MarkupInput(String text, int start, int end, Limits limits) {
        this.text = text;
        this.start = start;
        this.end = end;
        this.limits = limits;
        this.farthest = start;
    }

    /** Returns the character at an offset in the source, or -1 past the end. */
    int peek(int offset) {
        return offset < end ? text.charAt(offset) : -1;
    }

    boolean has(String word, int offset) {
        return offset + word.length() <= end && text.startsWith(word, offset);
    }

    int skip(int offset, IntPredicate characters) {
        int at = offset;
        while (at < end && characters.test(text.charAt(at))) {
            at++;
        }
        return at;
    }

    int skipSpace(int offset) {
        return Strings.skipSpace(text, offset, end);
    }

    void missed(int offset, String label) {
        if (offset > farthest) {
            farthest = offset;
            expected.clear();
        }
        if (offset == farthest && !label.isEmpty()) {
            expected.add(label);
        }
    }

    /** Notes a failure that no other alternative may hide. An exception would be wrapped by parboiled. */
    void abort(Fault fault) {
        fatal = fatal == null ? fault : fatal;
    }

    void abortAsTooDeep(int offset) {
        abort(Fault.limit(Limit.NESTING, limits.nesting()).at(offset, 1));
    }

    boolean aborted() {
        return fatal != null;
    }

    void finish(@Nullable List<Part> result) {
        if (fatal != null) {
            throw fatal;
        }
        parts = result;
    }

    public boolean matched() {
        return parts != null;
    }

    public List<Part> parts() {
        return Objects.requireNonNull(parts);
    }

    public int farthest() {
        return farthest;
    }

    public String expected() {
        List<String> labels = expected.stream().distinct().toList();
        if (labels.size() < 2) {
            return labels.isEmpty() ? "other markup" : labels.get(0);
        }
        return String.join(", ", labels.subList(0, labels.size() - 1)) + " or " + labels.get(labels.size() - 1);
    }

    @Override
    public char charAt(int index) {
        return start + index < end ? text.charAt(start + index) : Chars.EOI;
    }

    @Override
    public boolean test(int index, char[] characters) {
        return has(new String(characters), start + index);
    }

    @Override
    public String extract(int from, int to) {
        return text.substring(start + from, start + to);
    }

    @Override
    public String extract(IndexRange range) {
        return extract(range.start, range.end);
    }

    @Override
    public org.parboiled.support.Position getPosition(int index) {
        return new org.parboiled.support.Position(1, index + 1);
    }

    @Override
    public int getOriginalIndex(int index) {
        return start + index;
    }

    @Override
    public String extractLine(int line) {
        return text.substring(start, end);
    }

    @Override
    public int getLineCount() {
        return 1;
    }
}
