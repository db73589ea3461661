package dev.liquid.bench.engines;

import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Collects one page and encodes it in one go. It spares the peers the locks and the garbage of the JDK's writers. */
final class Utf8Writer extends Writer {
    private final char[] chars = new char[32 * 1024];
    private final ByteBuffer bytes = ByteBuffer.allocate(3 * chars.length);
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private int size;

    @Override
    public void write(int c) {
        chars[size++] = (char) c;
    }

    @Override
    public void write(char[] text, int offset, int length) {
        System.arraycopy(text, offset, chars, size, length);
        size += length;
    }

    @Override
    public void write(String text, int offset, int length) {
        text.getChars(offset, offset + length, chars, size);
        size += length;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    Sink drainTo(Sink sink) throws CharacterCodingException {
        CoderResult result = encoder.reset().encode(CharBuffer.wrap(chars, 0, size), bytes.clear(), true);
        if (!result.isUnderflow()) {
            result.throwException();
        }
        sink.write(bytes.array(), 0, bytes.position());
        size = 0;
        return sink;
    }

    String drain() {
        String text = new String(chars, 0, size);
        size = 0;
        return text;
    }
}
