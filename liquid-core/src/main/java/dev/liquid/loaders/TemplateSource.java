package dev.liquid.loaders;

import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidSyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Objects;

/** What a loader found: a text, or bytes that are read only as far as the size limit allows. */
public final class TemplateSource {
    private final Content content;
    private final boolean untrusted;

    private TemplateSource(Content content, boolean untrusted) {
        this.content = content;
        this.untrusted = untrusted;
    }

    /** Returns a source with this text. */
    public static TemplateSource of(String text) {
        Objects.requireNonNull(text, "text");
        return new TemplateSource((name, maxBytes) -> text, false);
    }

    /**
     * Returns a source of bytes. A UTF-8 or UTF-16 byte-order mark overrides the charset.
     *
     * @param location names the file in messages
     */
    public static TemplateSource of(String location, Opener opener, Charset charset) {
        return new TemplateSource(
                (name, maxBytes) -> {
                    try (InputStream bytes = opener.open()) {
                        return Decoding.read(bytes, maxBytes, charset, name, location);
                    }
                },
                false);
    }

    /**
     * Returns this source as one that someone else wrote. It runs with {@code Exposure.ANNOTATED} and the engine's
     * untrusted limits, and so do the partials and layouts that it calls.
     */
    public TemplateSource untrusted() {
        return new TemplateSource(content, true);
    }

    /** Returns whether someone else wrote this source. */
    public boolean isUntrusted() {
        return untrusted;
    }

    /**
     * Returns the text.
     *
     * @param name the template's name, for messages
     * @throws LimitExceededException if a source of bytes is longer than {@code maxBytes}
     * @throws LiquidSyntaxException if its bytes are not valid in the charset
     */
    public String read(String name, long maxBytes) throws IOException {
        return content.read(name, maxBytes);
    }

    /** Opens a source's bytes. */
    @FunctionalInterface
    public interface Opener {
        /** Returns a new stream, which the caller closes. */
        InputStream open() throws IOException;
    }

    private interface Content {
        String read(String name, long maxBytes) throws IOException;
    }
}
