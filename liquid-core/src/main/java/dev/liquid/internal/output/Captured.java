package dev.liquid.internal.output;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Captured bytes in a borrowed array, for a capture as large as a page that is needed only for a while. */
public final class Captured implements AutoCloseable {
    private static final byte[] RETURNED = {};

    private byte[] bytes;
    private int length;
    private final @Nullable Recording records;

    Captured(byte[] source, int from, int length, @Nullable Recording records) {
        this.records = records;
        this.bytes = length <= BufferPool.INITIAL_SIZE ? BufferPool.borrow() : new byte[length];
        this.length = length;
        System.arraycopy(source, from, bytes, 0, length);
    }

    public int length() {
        return length;
    }

    public void writeTo(Output out) {
        out.write(bytes, length, records);
    }

    public byte[] copy() {
        return Arrays.copyOf(bytes, length);
    }

    public Marked marked() {
        return (records == null ? new Recording() : records).decode(bytes, 0, length, 0);
    }

    /** Returns the array, which another render may fill at once, so this is empty from now on. */
    @Override
    public void close() {
        BufferPool.release(bytes, bytes);
        bytes = RETURNED;
        length = 0;
    }
}
