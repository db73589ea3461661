package dev.liquid.internal.filters;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.PercentEncoding;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Percent-encoding and Base64. */
public final class EncodingFilters {
    private static final PercentEncoding KEEPING_SPACES = PercentEncoding.keeping(" ");

    private EncodingFilters() {}

    static void addTo(FilterTable table) {
        table.filter("url_encode", Takes.TEXT, Gives.TEXT)
                .help("Encodes a text for the query of an address.", "{{ 'a b&c' | url_encode }}", "a+b%26c")
                .is(EncodingFilters::urlEncode);
        table.filter("url_decode", Takes.TEXT, Gives.TEXT)
                .help("Undoes url_encode.", "{{ 'a+b%26c' | url_decode }}", "a b&c")
                .is((input, values) -> input == null ? null : urlDecode(Printing.text(input, values)));
        table.filter("base64_encode", Takes.TEXT, Gives.TEXT)
                .help("Encodes a text in Base64.", "{{ '???' | base64_encode }}", "Pz8/")
                .is((input, values) -> encode(Base64.getEncoder(), input, values));
        table.filter("base64_url_safe_encode", Takes.TEXT, Gives.TEXT)
                .help("Encodes a text in the Base64 for addresses.", "{{ '???' | base64_url_safe_encode }}", "Pz8_")
                .is((input, values) -> encode(Base64.getUrlEncoder(), input, values));
        table.filter("base64_decode", Takes.TEXT, Gives.TEXT)
                .help("Undoes base64_encode.", "{{ 'Pz8/' | base64_decode }}", "???")
                .is((input, values) -> decode(Printing.text(input, values), "base64_decode"));
        table.filter("base64_url_safe_decode", Takes.TEXT, Gives.TEXT)
                .help("Undoes base64_url_safe_encode.", "{{ 'Pz8_' | base64_url_safe_decode }}", "???")
                .is((input, values) ->
                        decode(standardAlphabet(Printing.text(input, values)), "base64_url_safe_decode"));
    }

    public static @Nullable Object urlEncode(@Nullable Object input, Values values) {
        if (input == null) {
            return null;
        }
        UnaryOperator<String> encode =
                text -> KEEPING_SPACES.encode(text, values.budget()::checkSize).replace(' ', '+');
        if (!values.escapes()) {
            return encode.apply(Printing.text(input, values));
        }
        return Marks.changed(
                Printing.markedText(input, values),
                encode,
                (mark, before, after) -> Marks.isAuthors(mark)
                        ? Mark.AUTHOR
                        : Mark.of(Mark.Kind.URL_ENCODED).sealedAs(mark));
    }

    private static String urlDecode(String text) {
        String decoded = Strings.fromUtf8(PercentEncoding.decode(text.replace('+', ' ')));
        if (decoded == null) {
            throw Fault.of("invalid byte sequence in UTF-8");
        }
        return decoded;
    }

    private static String encode(Base64.Encoder encoder, @Nullable Object input, Values values) {
        String text = Printing.text(input, values);
        values.budget().checkSize(Strings.utf8Length(text) / 3 * 4);
        return encoder.encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String standardAlphabet(String urlSafe) {
        String padding = urlSafe.endsWith("=") ? "" : "=".repeat(-urlSafe.length() & 3);
        return urlSafe.replace('-', '+').replace('_', '/') + padding;
    }

    /** Ruby takes only the one spelling that it would write: padded, and with no bits left over. */
    private static String decode(String text, String filter) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException malformed) {
            bytes = null;
        }
        if (bytes == null || !Base64.getEncoder().encodeToString(bytes).equals(text)) {
            throw Fault.of("invalid base64 provided to " + filter);
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
