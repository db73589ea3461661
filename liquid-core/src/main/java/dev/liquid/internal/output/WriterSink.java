package dev.liquid.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/** Decodes chunks of whole UTF-8 characters, as {@link Output} flushes them, to a writer. */
public final class WriterSink extends OutputStream {
    private final Writer writer;

    public WriterSink(Writer writer) {
        this.writer = writer;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        writer.write(new String(bytes, offset, length, UTF_8));
    }

    @Override
    public void flush() throws IOException {
        writer.flush();
    }
}
