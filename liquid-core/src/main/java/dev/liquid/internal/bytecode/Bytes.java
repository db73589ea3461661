package dev.liquid.internal.bytecode;

import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A growing part of a class file. The methods are named as in chapter 4 of the JVM specification. */
final class Bytes {
    private byte[] bytes = new byte[8];
    private int size;

    static Bytes table(Collection<Bytes> entries) {
        Bytes table = new Bytes().u2(entries.size());
        entries.forEach(table::add);
        return table;
    }

    Bytes u1(int value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) value;
        return this;
    }

    Bytes u2(int value) {
        return u1(value >> 8).u1(value);
    }

    Bytes u4(int value) {
        return u2(value >> 16).u2(value);
    }

    Bytes add(byte[] more) {
        for (byte next : more) {
            u1(next);
        }
        return this;
    }

    Bytes add(Bytes more) {
        return add(more.toArray());
    }

    Bytes attribute(int name, Bytes content) {
        return u2(name).u4(content.size).add(content);
    }

    void setU2(int at, int value) {
        bytes[at] = (byte) (value >> 8);
        bytes[at + 1] = (byte) value;
    }

    int size() {
        return size;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes that && Arrays.equals(bytes, 0, size, that.bytes, 0, that.size);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toArray());
    }
}
