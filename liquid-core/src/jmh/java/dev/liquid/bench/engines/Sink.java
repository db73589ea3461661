package dev.liquid.bench.engines;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Copies every byte into a buffer and starts over when that is full, as a server's response does. For one thread. */
public final class Sink extends OutputStream {
    private final byte[] buffer;
    private final Utf8Writer writer = new Utf8Writer();
    private int position;

    public Sink(int capacity) {
        buffer = new byte[capacity];
    }

    @Override
    public void write(int b) {
        if (position == buffer.length) {
            position = 0;
        }
        buffer[position++] = (byte) b;
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        while (length > buffer.length - position) {
            int room = buffer.length - position;
            System.arraycopy(bytes, offset, buffer, position, room);
            offset += room;
            length -= room;
            position = 0;
        }
        System.arraycopy(bytes, offset, buffer, position, length);
        position += length;
    }

    public Sink reset() {
        position = 0;
        return this;
    }

    /** Returns the page, if it fitted. */
    public String text() {
        return new String(buffer, 0, position, StandardCharsets.UTF_8);
    }

    /** For the engines that print characters. */
    Utf8Writer writer() {
        return writer;
    }
}
