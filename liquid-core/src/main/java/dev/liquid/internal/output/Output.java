package dev.liquid.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A UTF-8 buffer with an exact size limit, an optional sink and nested captures. Not thread-safe. */
public final class Output implements AutoCloseable {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    private static final byte[] CLOSED = {};

    private final @Nullable OutputStream sink;
    private byte[] borrowed = BufferPool.borrow();
    private byte[] buffer = borrowed;
    private int position;

    // The one bound of the fast paths: the capacity or the limit, and -1 while a watcher must see each write.
    private int end;
    private long flushed;
    private int lastFlushedByte = -1;
    private long limit;
    private @Nullable Watcher watcher;
    private @Nullable Capture capture;
    private boolean streaming;
    private boolean doubtsScripts;
    private @Nullable Recording recording;
    private Links links = Links.DEFAULT;

    private Output(@Nullable OutputStream sink, long limit) {
        this.sink = sink;
        this.streaming = sink != null;
        this.limit = limit;
        updateEnd();
    }

    /** Opens a buffer that takes at most {@code limit} bytes in all. */
    public static Output open(@Nullable OutputStream sink, long limit) {
        return new Output(sink, limit);
    }

    /** Keeps everything from the sink until {@link #flush()}. */
    public void holdBack() {
        streaming = false;
    }

    public void write(StaticText text) {
        int at = position;
        if (text.length > StaticText.SHORT || end - at < StaticText.SHORT) {
            write(text.bytes, 0, text.length);
            return;
        }
        // What the words hold beyond the text is overwritten by the next write.
        byte[] bytes = buffer;
        Words.set(bytes, at + 24, text.word3);
        Words.set(bytes, at + 16, text.word2);
        Words.set(bytes, at + 8, text.word1);
        Words.set(bytes, at, text.word0);
        position = at + text.length;
    }

    /** Writes whole UTF-8 characters. */
    public void write(byte[] staticText) {
        write(staticText, 0, staticText.length);
    }

    /** Writes whole UTF-8 characters. */
    public void write(byte[] bytes, int offset, int length) {
        int at = position;
        if (length <= end - at) {
            System.arraycopy(bytes, offset, buffer, at, length);
            position = at + length;
        } else if (length > 0) {
            writeSlowly(bytes, offset, length);
        }
    }

    /** Writes text; a lone surrogate becomes {@code ?}. */
    public void write(String text) {
        write(text, 0, text.length(), Replacements.NONE);
    }

    /** As {@link #write(String)} in one piece, as static text comes, so that a watcher sees all of it. */
    public void writeWhole(String text) {
        if (watcher == null) {
            write(text);
        } else {
            write(text.getBytes(UTF_8));
        }
    }

    /** Writes text into the open capture, which remembers its mark. */
    public void record(String text, Mark mark) {
        record(text, 0, text.length(), mark);
    }

    public void record(String text, int from, int to, Mark mark) {
        int start = position;
        write(text, from, to, Replacements.NONE);
        Recording records = recording();
        if (capture != null && !records.extend(capture.firstRecord, start, position, mark)) {
            records.add(start, position, mark);
        }
    }

    Recording recording() {
        if (recording == null) {
            recording = new Recording();
        }
        return recording;
    }

    /** Returns the memory that the records of the open captures take. */
    public long recordedBytes() {
        return recording == null ? 0 : recording.weight();
    }

    private int recordedParts() {
        return recording == null ? 0 : recording.count();
    }

    /** Writes bytes that were captured, with their records. */
    void write(byte[] bytes, int length, @Nullable Recording records) {
        if (records != null) {
            records.copyTo(recording(), 0, position);
        }
        write(bytes, 0, length);
    }

    public Links links() {
        return links;
    }

    public void links(Links rules) {
        links = rules;
    }

    /** Writes part of a text, with replacements. */
    public void write(String text, int from, int to, Replacements replacements) {
        if ((long) (to - from) * replacements.widest <= end - position) {
            position = Utf8.encode(text, from, to, replacements, buffer, position);
        } else {
            writeInParts(text, from, to, replacements);
        }
    }

    /** Takes what surely fits, or else one character by the way that flushes, grows, and minds the limit and the watcher. */
    private void writeInParts(String text, int from, int to, Replacements replacements) {
        for (int i = from, stop; i < to; i = stop) {
            int fitting = Math.min(to - i, (end - position) / replacements.widest);
            stop = i + Math.max(1, fitting - 1);
            if (stop < to && Character.isSurrogatePair(text.charAt(stop - 1), text.charAt(stop))) {
                stop++;
            }
            if (stop - i <= fitting) {
                position = Utf8.encode(text, i, stop, replacements, buffer, position);
            } else {
                byte[] character = new byte[2 * replacements.widest];
                write(character, 0, Utf8.encode(text, i, stop, replacements, character, 0));
            }
        }
    }

    public void write(long number) {
        if (number < 0 || number >= Words.DIGITS_BOUND || end - position < Long.BYTES) {
            writeAnyNumber(number, 0);
            return;
        }
        if (number < 10) {
            buffer[position++] = (byte) ('0' + number);
            return;
        }
        long digits = Words.digits((int) number);
        int zeros = Words.leadingZeros(digits, 1);
        Words.set(buffer, position, (digits | Words.ASCII_ZEROS) >>> (zeros * Byte.SIZE));
        position += Long.BYTES - zeros;
    }

    /** Writes {@code unscaled} with a point before its last {@code scale} (1 to 18) digits. */
    public void writeDecimal(long unscaled, int scale) {
        if (unscaled <= -Words.DIGITS_BOUND
                || unscaled >= Words.DIGITS_BOUND
                || scale >= Long.BYTES
                || end - position < 3 * Long.BYTES) {
            writeAnyNumber(unscaled, scale);
            return;
        }
        long digits = Words.digits((int) Math.abs(unscaled));
        int zeros = Words.leadingZeros(digits, scale + 1);
        long text = digits | Words.ASCII_ZEROS;
        byte[] bytes = buffer;
        bytes[position] = '-';
        int start = position + (int) (unscaled >>> 63);
        int point = start + Long.BYTES - zeros - scale;
        Words.set(bytes, start, text >>> (zeros * Byte.SIZE));
        Words.set(bytes, point, '.' | ((text >>> ((Long.BYTES - scale) * Byte.SIZE)) << Byte.SIZE));
        position = point + 1 + scale;
    }

    private void writeAnyNumber(long unscaled, int scale) {
        int length = Math.max(digitCount(unscaled), scale + 1) + (unscaled < 0 ? 1 : 0) + (scale > 0 ? 1 : 0);
        if (length > end - position && !reserve(length)) {
            write(BigDecimal.valueOf(unscaled, scale).toPlainString());
            return;
        }
        byte[] bytes = buffer;
        int at = position + length;
        position = at;
        // Negative, so that Long.MIN_VALUE needs no case of its own.
        long rest = unscaled < 0 ? unscaled : -unscaled;
        for (int digits = 0; rest != 0 || digits <= scale; digits++) {
            if (digits == scale && scale > 0) {
                bytes[--at] = '.';
            }
            long next = rest / 10;
            bytes[--at] = (byte) ('0' + next * 10 - rest);
            rest = next;
        }
        if (unscaled < 0) {
            bytes[at - 1] = '-';
        }
    }

    /** All bytes so far, those flushed and those in open captures too. */
    public long size() {
        return flushed + position;
    }

    public long limit() {
        return limit;
    }

    public void limit(long bytes) {
        limit = bytes;
        updateEnd();
    }

    /** The last byte of the page or of the open capture, or -1 if it is empty. */
    public int lastByte() {
        if (capture != null && capture.mark == position) {
            return -1;
        }
        return position > 0 ? buffer[position - 1] & 0xFF : lastFlushedByte;
    }

    /** Takes back what was written since {@link #size()} was {@code size}, unless some of it has been flushed. */
    public boolean rewind(long size) {
        if (size < flushed) {
            return false;
        }
        position = (int) (size - flushed);
        return true;
    }

    public @Nullable Watcher watcher() {
        return watcher;
    }

    /** Sets or removes the watcher. A capture suspends it. */
    public void watch(@Nullable Watcher next) {
        watcher = next;
        updateEnd();
    }

    /** Notes, for the rest of the page, that a browser may read a script differently than the plan does. */
    public void doubtScripts() {
        doubtsScripts = true;
    }

    public boolean doubtsScripts() {
        return doubtsScripts;
    }

    /** Starts a capture. Nothing is flushed until it is closed. */
    public Capture capture() {
        capture = new Capture();
        watch(null);
        return capture;
    }

    /** Takes what is written from now on out of the page. Closing it drops those bytes, so read them first. */
    public final class Capture implements AutoCloseable {
        private final int mark = position;
        private final int firstRecord = recordedParts();
        private final @Nullable Watcher suspended = watcher;
        private final @Nullable Capture outer = capture;

        private Capture() {}

        public String text() {
            return new String(buffer, mark, position - mark, UTF_8);
        }

        public Marked marked() {
            return recording().decode(buffer, mark, position, firstRecord);
        }

        /** Returns the bytes in a pooled array, which the caller must close. */
        public Captured borrow() {
            Recording own = null;
            if (recordedParts() > firstRecord) {
                own = new Recording();
                recording().copyTo(own, firstRecord, -mark);
            }
            return new Captured(buffer, mark, position - mark, own);
        }

        @Override
        public void close() {
            if (recording != null) {
                recording.truncate(firstRecord);
            }
            position = mark;
            capture = outer;
            watch(suspended);
        }
    }

    /** The text of an output that has no sink. */
    public String text() {
        return new String(buffer, 0, position, UTF_8);
    }

    /** Hands the buffered bytes to the sink, without flushing the sink. Does nothing during a capture. */
    public void flush() {
        if (sink == null || capture != null || position == 0) {
            return;
        }
        try {
            sink.write(buffer, 0, position);
        } catch (IOException | RuntimeException e) {
            throw new SinkFailure(e);
        }
        lastFlushedByte = buffer[position - 1] & 0xFF;
        flushed += position;
        position = 0;
        updateEnd();
    }

    /** Returns the array to the pool, without flushing. */
    @Override
    public void close() {
        BufferPool.release(borrowed, buffer);
        borrowed = CLOSED;
        buffer = CLOSED;
        flushed += position;
        position = 0;
        end = 0;
    }

    private void writeSlowly(byte[] bytes, int offset, int length) {
        Watcher watching = watcher;
        boolean keepWatching = false;
        if (watching != null) {
            watch(null);
            keepWatching = watching.before(bytes, offset, offset + length, this);
        }
        checkLimit(length);
        int from = offset;
        int to = offset + length;
        while (from < to) {
            int chunk = to - from;
            if (streaming && capture == null && chunk > BufferPool.INITIAL_SIZE) {
                chunk = BufferPool.INITIAL_SIZE;
                for (int back = 0; back < 3 && (bytes[from + chunk] & 0xC0) == 0x80; back++) {
                    chunk--;
                }
            }
            makeRoom(chunk);
            System.arraycopy(bytes, from, buffer, position, chunk);
            position += chunk;
            from += chunk;
        }
        if (keepWatching) {
            watch(watching);
        }
    }

    /** Makes room for a direct write, or returns false if the write must pass the watcher. */
    private boolean reserve(int length) {
        if (watcher != null) {
            return false;
        }
        checkLimit(length);
        makeRoom(length);
        return true;
    }

    private void checkLimit(int length) {
        if (size() + length > limit) {
            throw new Overflow();
        }
    }

    private void makeRoom(int length) {
        if (length <= buffer.length - position) {
            return;
        }
        if (streaming) {
            flush();
        }
        long needed = (long) position + length;
        if (needed > LARGEST_ARRAY) {
            throw new Overflow();
        }
        if (needed > buffer.length) {
            long doubled = Math.min(2L * buffer.length, Math.min(limit - flushed, LARGEST_ARRAY));
            buffer = Arrays.copyOf(buffer, (int) Math.max(needed, doubled));
            updateEnd();
        }
    }

    private void updateEnd() {
        end = watcher != null || limit < flushed ? -1 : (int) Math.min(buffer.length, limit - flushed);
    }

    private static int digitCount(long number) {
        long negative = number < 0 ? number : -number;
        int count = 1;
        for (long bound = -10; count < 19 && negative <= bound; bound *= 10) {
            count++;
        }
        return count;
    }

    /** A write would pass the limit. */
    public static final class Overflow extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Overflow() {
            super("The output is larger than its limit", null, false, false);
        }
    }

    /** The sink failed; the cause is its exception. */
    public static final class SinkFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public SinkFailure(Exception cause) {
            super(cause);
        }
    }
}
