package dev.liquid.internal.output;

import java.nio.charset.StandardCharsets;

/** Captured bytes in a borrowed array, for a capture as large as a page that is needed only for a while. */
public final class Captured implements AutoCloseable {
    private static final byte[] RETURNED = {};

    private byte[] bytes;
    private int length;

    Captured(byte[] source, int from, int length) {
        this.bytes = length <= BufferPool.INITIAL_SIZE ? BufferPool.borrow() : new byte[length];
        this.length = length;
        System.arraycopy(source, from, bytes, 0, length);
    }

    public int length() {
        return length;
    }

    public void writeTo(Output out) {
        out.write(bytes, 0, length);
    }

    public String text() {
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    /** Returns the array, which another render may fill at once, so this is empty from now on. */
    @Override
    public void close() {
        BufferPool.release(bytes, bytes);
        bytes = RETURNED;
        length = 0;
    }
}
