package dev.liquid.internal.escape;

import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Replacements;
import dev.liquid.internal.text.Html;
import dev.liquid.internal.text.PercentEncoding;
import dev.liquid.internal.text.Strings;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Replaces characters one by one. Encodings compose into one table, so layers need no intermediate string. */
final class Encoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    static final Encoding VERBATIM = new Encoding(c -> null, false);
    static final Encoding HTML = new Encoding(Html::entity, false);
    static final Encoding HTML_TEXT = new Encoding(Html::entity, false, TextEscaper.PARTED_BRACE);
    static final Encoding UNQUOTED =
            new Encoding(c -> Html.isSpace(c) || c == '=' || c == '`' ? reference(c) : Html.entity(c), false);
    static final Encoding PERCENT = new Encoding(Encoding::percent, true);

    /** For scripts and styles. A class of their own is built only for a page that needs them. */
    static final class Code {
        static final Encoding SCRIPT = new Encoding(c -> isPlain(c, " .,_-") ? null : unicode(c), true);
        static final Encoding TRIGGER = SCRIPT.keeping(':').keeping('#');
        static final Encoding NO_DASH = new Encoding(c -> c == '-' ? unicode(c) : null, false);
        static final Encoding NO_PERCENT = new Encoding(c -> c == '%' ? unicode(c) : null, false);
        static final Encoding SCRIPT_JSON =
                new Encoding(c -> "<>&'\u2028\u2029".indexOf(c) >= 0 ? unicode(c) : null, true);
        static final Encoding STYLE = new Encoding(Encoding::css, true);
        static final Encoding STYLE_ADDRESS =
                new Encoding(c -> isPlain(c, "#%.,_-:/?=&~+@$") ? null : cssEscape(c), true);
        static final Encoding STYLE_MARKUP = new Encoding(c -> c == '&' ? cssEscape(c) : null, false);

        private Code() {}
    }

    /** For JSON, CSV and XML, and for comments. */
    static final class Data {
        static final Encoding JSON_STRING = new Encoding(c -> Strings.jsonEscape(c, HEX), false);
        static final Encoding CSV_QUOTED = new Encoding(c -> c == '"' ? "\"\"" : null, false);
        static final Encoding XML_CHARACTERS = new Encoding(c -> isXml(c) ? null : "", true);
        static final Encoding XML =
                XML_CHARACTERS.then(new Encoding(c -> c == '\r' ? reference(c) : Html.entity(c), false));
        static final Encoding XML_ATTRIBUTE =
                XML.then(new Encoding(c -> c == '\n' || c == '\t' ? reference(c) : null, false));
        static final Encoding DASH_REFERENCE = new Encoding(c -> c == '-' ? reference(c) : null, false);

        private Data() {}
    }

    /** Gives the replacement of a code point, or null to keep it. */
    private interface Rule extends IntFunction<@Nullable String> {}

    private final Rule rule;
    private final boolean beyondAscii;
    private final Replacements table;
    private final Map<Encoding, Encoding> composed = new ConcurrentHashMap<>();
    private final Map<Character, Encoding> keeping = new ConcurrentHashMap<>();

    private Encoding(Rule rule, boolean beyondAscii) {
        this(rule, beyondAscii, null);
    }

    private Encoding(Rule rule, boolean beyondAscii, @Nullable String pairedBrace) {
        this.rule = rule;
        this.beyondAscii = beyondAscii;
        this.table = new Replacements(rule, pairedBrace);
    }

    /** This encoding, and then {@code outer} on its result. */
    Encoding then(Encoding outer) {
        return composed.computeIfAbsent(
                outer,
                key -> new Encoding(
                        c -> {
                            String inner = rule.apply(c);
                            return inner == null ? outer.rule.apply(c) : outer.apply(inner);
                        },
                        beyondAscii || outer.beyondAscii));
    }

    /** This encoding, but with one character left as it is. */
    Encoding keeping(char kept) {
        return keeping.computeIfAbsent(kept, key -> new Encoding(c -> c == kept ? null : rule.apply(c), beyondAscii));
    }

    /** Returns the replacements, or null if characters beyond ASCII have some too. */
    @Nullable
    Replacements wholeTable() {
        return beyondAscii ? null : table;
    }

    void write(String text, Output out) {
        write(text, 0, text.length(), out);
    }

    void write(String text, int from, int to, Output out) {
        int written = from;
        if (beyondAscii) {
            int i = from;
            while (i < to) {
                int c = text.codePointAt(i);
                int next = i + Character.charCount(c);
                String replacement = c < 128 ? null : rule.apply(c);
                if (replacement != null) {
                    out.write(text, written, i, table);
                    out.write(replacement);
                    written = next;
                }
                i = next;
            }
        }
        out.write(text, written, to, table);
    }

    String apply(String text) {
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            String replacement = rule.apply(c);
            if (replacement == null) {
                result.appendCodePoint(c);
            } else {
                result.append(replacement);
            }
        });
        return result.toString();
    }

    static String reference(int c) {
        return "&#" + c + ";";
    }

    private static boolean isPlain(int c, String punctuation) {
        return Character.isLetterOrDigit(c) || punctuation.indexOf(c) >= 0;
    }

    static boolean isXml(int c) {
        return c < ' ' ? c == '\t' || c == '\n' || c == '\r' : c != 0xFFFE && c != 0xFFFF;
    }

    static String unicode(int c) {
        return Character.isBmpCodePoint(c)
                ? "\\u" + HEX.toHexDigits((char) c)
                : unicode(Character.highSurrogate(c)) + unicode(Character.lowSurrogate(c));
    }

    private static @Nullable String css(int c) {
        return isPlain(c, " #%.,_-") ? null : cssEscape(c);
    }

    static String cssEscape(int c) {
        return "\\" + Integer.toHexString(c) + " ";
    }

    private static @Nullable String percent(int c) {
        return PercentEncoding.COMPONENT.keeps(c) ? null : PercentEncoding.COMPONENT.encode(Character.toString(c));
    }
}
