package dev.liquid.internal.escape;

import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Html;
import dev.liquid.internal.text.Strings;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the data that is a valid CSS value, and can do nothing but be that value. */
final class CssValues {
    /** Functions that only compute. Any other may load something or run a script. */
    private static final Set<String> FUNCTIONS =
            Set.of(("rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark var env"
                            + " calc calc-size min max clamp round mod rem abs sign pow sqrt hypot log exp sin cos tan asin acos atan atan2"
                            + " linear-gradient radial-gradient conic-gradient repeating-linear-gradient repeating-radial-gradient repeating-conic-gradient"
                            + " matrix matrix3d perspective rotate rotate3d rotatex rotatey rotatez scale scale3d scalex scaley scalez skew skewx skewy"
                            + " translate translate3d translatex translatey translatez blur brightness contrast drop-shadow grayscale hue-rotate invert"
                            + " opacity saturate sepia cubic-bezier steps linear repeat minmax fit-content circle ellipse inset polygon rect xywh path"
                            + " counter counters anchor anchor-size scroll view format")
                    .split(" "));

    private static final Pattern IMPORTANT = Pattern.compile("!\\s*+important\\s*+\\z", Pattern.CASE_INSENSITIVE);
    private static final Pattern INLINE_IMAGE = Pattern.compile("data:image/[a-z0-9.+-]++;base64,[a-zA-Z0-9+/=]*+");

    private final String text;
    private final Encoding inAddress;
    private final Output out;
    private final StringBuilder safe = new StringBuilder();
    private int at;
    private int open;

    private CssValues(String text, Encoding inAddress, Output out) {
        this.text = text;
        this.inAddress = inAddress;
        this.out = out;
    }

    /** Returns the value with the insides of its strings and addresses escaped, or null if it is none. */
    static @Nullable String value(String text, Encoding inAddress, Output out) {
        CssValues values = new CssValues(text, inAddress, out);
        while (values.at < text.length()) {
            if (!values.next()) {
                return null;
            }
        }
        return values.open == 0 ? values.safe.toString() : null;
    }

    /** Returns the beginning of an address, escaped, or a harmless one if a link could not have it. */
    static String address(String text, Encoding inAddress, Output out) {
        UrlStart start = new UrlStart(UrlStart.Policy.IMAGE, false, "", false, out);
        // A colon at the start would complete a scheme that an earlier value began.
        if (start.read(text, false) == UrlStart.Verdict.UNSAFE
                || (text.stripLeading().startsWith(":")
                        && Html.isLetter(out.lastByte())
                        && !text.matches(":\\d++(/.*)?"))) {
            start.report();
            return UrlStart.INVALID;
        }
        return INLINE_IMAGE.matcher(text).matches() ? text : inAddress.apply(text);
    }

    private boolean next() {
        char c = text.charAt(at);
        if (c == '\'' || c == '"') {
            int end = text.indexOf(c, at + 1);
            if (end >= 0) {
                safe.append(c)
                        .append(Encoding.Code.STYLE.apply(text.substring(at + 1, end)))
                        .append(c);
                at = end + 1;
            }
            return end >= 0;
        }
        if (isName(c)) {
            return word();
        }
        // With its neighbour in the value or on the page, a slash or star could mark a comment, and a bracket call a
        // function.
        boolean valid = switch (c) {
            case '/' -> at > 0 && at + 1 < text.length() && text.charAt(at + 1) != '*' && text.charAt(at - 1) != '*';
            case '*' -> at > 0 && at + 1 < text.length();
            case '(' -> (at > 0 || !isName(out.lastByte())) && ++open > 0;
            case ')' -> --open >= 0;
            case '!' ->
                at > 0 && IMPORTANT.matcher(text).region(at, text.length()).lookingAt();
            case '[' -> lineNames();
            default -> Html.isSpace(c) || "#%.,+".indexOf(c) >= 0;
        };
        safe.append(text.charAt(at++));
        return valid;
    }

    /** Takes the names of grid lines up to their closing bracket. */
    private boolean lineNames() {
        int end = at + 1;
        while (end < text.length() && (isName(text.charAt(end)) || " ,".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        if (!text.startsWith("]", end)) {
            return false;
        }
        safe.append(text, at, end);
        at = end;
        return true;
    }

    private boolean word() {
        int start = at;
        while (at < text.length() && isName(text.charAt(at))) {
            at++;
        }
        safe.append(text, start, at);
        if (!text.startsWith("(", at)) {
            return true;
        }
        String function = text.substring(start, at++).toLowerCase(Locale.ROOT);
        safe.append('(');
        open++;
        return function.equals("url") ? url() : FUNCTIONS.contains(function.replaceFirst("^-(webkit|moz)-", ""));
    }

    /** Takes an address, up to its closing bracket. */
    private boolean url() {
        int start = Strings.skipSpace(text, at, text.length());
        String quote = text.startsWith("'", start) ? "'" : text.startsWith("\"", start) ? "\"" : "";
        int end = text.indexOf(quote.isEmpty() ? ")" : quote, start + quote.length());
        if (end < 0 || !text.startsWith(")", Strings.skipSpace(text, end + quote.length(), text.length()))) {
            return false;
        }
        safe.append(quote)
                .append(address(Strings.strip(text.substring(start + quote.length(), end)), inAddress, out))
                .append(quote);
        at = end + quote.length();
        return true;
    }

    private static boolean isName(int c) {
        return c >= 0x80 ? Character.isLetterOrDigit(c) || c <= 0xFF : Strings.isWord(c) || c == '-';
    }
}
