package dev.liquid.loaders;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Turns a file's bytes into text, and refuses to guess. */
final class Decoding {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private Decoding() {}

    static String read(InputStream in, long maxBytes, Charset setting, String name, String location)
            throws IOException {
        byte[] bytes = in.readNBytes((int) Math.min(maxBytes, LARGEST_ARRAY) + 1);
        if (bytes.length > maxBytes) {
            throw Fault.limit(Limit.TEMPLATE_SIZE, maxBytes).toException(Source.unread(name), List.of());
        }
        Charset charset = markedCharset(bytes).orElse(setting);
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        CoderResult result = decoder.decode(input, output, true);
        if (!result.isError()) {
            decoder.flush(output);
        }
        String text = output.flip().toString();
        if (result.isError()) {
            String origin = markedCharset(bytes).isPresent()
                    ? "its byte-order mark"
                    : "the loader's charset setting (liquid.charset)";
            throw refuse(
                    name,
                    text,
                    text.length(),
                    String.format(
                            Locale.ROOT,
                            "The byte 0x%02X in %s is not valid %s, which %s names. Save the file as %s, or set the charset that it has.",
                            bytes[input.position()],
                            location,
                            charset,
                            origin,
                            charset));
        }
        if (looksLikeUnmarkedUtf16(text)) {
            throw refuse(
                    name,
                    "",
                    0,
                    location
                            + " looks like UTF-16 without a byte-order mark, but the loader's charset setting (liquid.charset) is "
                            + charset + ". Save the file as " + charset + ", or set the charset that it has.");
        }
        return text;
    }

    private static Optional<Charset> markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        boolean utf16 = startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF);
        return utf16 ? Optional.of(StandardCharsets.UTF_16) : Optional.empty();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        int same = 0;
        while (same < Math.min(bytes.length, mark.length) && (bytes[same] & 0xFF) == mark[same]) {
            same++;
        }
        return same == mark.length;
    }

    /** ASCII in UTF-16 is valid UTF-8 with every other byte zero, and would print its tags as text. */
    private static boolean looksLikeUnmarkedUtf16(String text) {
        return text.length() >= 4
                && ((text.charAt(0) == 0 && text.charAt(2) == 0) || (text.charAt(1) == 0 && text.charAt(3) == 0));
    }

    private static LiquidSyntaxException refuse(String name, String readSoFar, int offset, String message) {
        Source source = new Source(name, readSoFar, 1);
        int withoutMark = offset - (readSoFar.length() - source.text().length());
        return new LiquidSyntaxException(
                List.of(source.problem(withoutMark, 1, message)), List.of(), source.text(), null);
    }
}
