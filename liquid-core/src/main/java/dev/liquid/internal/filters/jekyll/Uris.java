package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.filters.TextFilters;
import dev.liquid.internal.text.PercentEncoding;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.TextBuilder;
import java.net.IDN;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Normalizes URIs as Jekyll does: each part is decoded, put in Unicode's form KC, and encoded again. */
final class Uris {
    private static final String SCHEME = "[A-Za-z][A-Za-z0-9+.-]*+";
    private static final Pattern ABSOLUTE = Pattern.compile(SCHEME + ":");
    private static final Pattern PARTS = Pattern.compile(
            "(?:(?<scheme>" + SCHEME + "):)?(?://(?<authority>[^/?#]*+))?(?<path>[^?#]*+)"
                    + "(?:\\?(?<query>[^#]*+))?(?:#(?<fragment>.*+))?",
            Pattern.DOTALL);
    private static final Map<String, String> DEFAULT_PORTS = Map.of("http", ":80", "https", ":443", "ftp", ":21");
    private static final PercentEncoding SEGMENT = PercentEncoding.keeping("!$&'()*+,;=:@");
    private static final PercentEncoding FRAGMENT = PercentEncoding.keeping("!$&'()*+,;=:@/?");
    private static final PercentEncoding WHOLE = PercentEncoding.keeping("!$&'()*+,;=:@/?#[]");
    private static final PercentEncoding QUERY = PercentEncoding.keeping("!$'()*+,=:@/?");
    private static final int LONGEST_HOST = 255;

    /** Normalizing takes quadratic time in a run of accents and can grow a text 18 times, so it goes by pieces. */
    private static final int PIECE = 128;

    private Uris() {}

    static boolean hasScheme(String uri) {
        return ABSOLUTE.matcher(uri).lookingAt();
    }

    /** Encodes only what no part of a URI may hold. */
    static String escape(String text, Budget budget) {
        return recode(text, WHOLE, budget);
    }

    static String normalize(String uri, Budget budget) {

        Matcher parts = PARTS.matcher(uri);
        if (!parts.matches()) {
            throw new IllegalStateException("Every text is a URI reference");
        }
        TextBuilder out = new TextBuilder(budget);
        String scheme = part(parts, "scheme").toLowerCase(Locale.ROOT);
        out.append(scheme.isEmpty() ? "" : scheme + ":");
        if (parts.group("authority") != null) {
            out.append("//").append(authority(part(parts, "authority"), scheme));
        }
        String path = path(Strings.strip(part(parts, "path")), budget);
        out.append(path.isEmpty() && DEFAULT_PORTS.containsKey(scheme) ? "/" : path);
        if (!part(parts, "query").isEmpty()) {
            query(part(parts, "query"), out.append('?'), budget);
        }
        if (!part(parts, "fragment").isEmpty()) {
            out.append('#').append(recode(part(parts, "fragment"), FRAGMENT, budget));
        }
        return out.toString();
    }

    private static String part(Matcher parts, String name) {
        return Objects.requireNonNullElse(parts.group(name), "");
    }

    private static String authority(String authority, String scheme) {
        int hostStart = authority.lastIndexOf('@') + 1;
        String host = TextFilters.downcase(authority.substring(hostStart));
        int colon = host.endsWith("]") ? -1 : host.lastIndexOf(':');
        String port = colon < 0 ? "" : host.substring(colon);
        return authority.substring(0, hostStart)
                + asciiHost(host.substring(0, host.length() - port.length()))
                + (port.equals(DEFAULT_PORTS.getOrDefault(scheme, ":")) ? "" : port);
    }

    private static String asciiHost(String host) {
        try {
            return host.length() > LONGEST_HOST ? host : IDN.toASCII(host);
        } catch (IllegalArgumentException noDomainName) {
            return host;
        }
    }

    /** Resolves {@code .} and {@code ..} on the way. */
    private static String path(String path, Budget budget) {
        boolean rooted = path.startsWith("/");
        StringBuilder out = new StringBuilder();
        int from = rooted ? 1 : 0;
        while (from <= path.length()) {
            int slash = path.indexOf('/', from);
            int to = slash < 0 ? path.length() : slash;
            String segment = recode(path.substring(from, to), SEGMENT, budget);
            if (segment.equals("..")) {
                out.setLength(Math.max(0, out.lastIndexOf("/")));
            }
            if (!segment.equals(".") && !segment.equals("..")) {
                budget.checkSize((long) out.length() + segment.length());
                out.append('/').append(segment);
            } else if (slash < 0) {
                out.append('/');
            }
            from = to + 1;
        }
        return out.substring(rooted ? 0 : 1);
    }

    /** An {@code &} and an encoded plus stay as they are, because the other spelling means something else. */
    private static void query(String query, TextBuilder out, Budget budget) {
        int from = 0;
        for (int i = 0; i < query.length(); i++) {
            String kept = query.charAt(i) == '&' ? "&" : query.regionMatches(true, i, "%2B", 0, 3) ? "%2B" : "";
            if (!kept.isEmpty()) {
                out.append(recode(query.substring(from, i), QUERY, budget)).append(kept);
                from = i + kept.length();
            }
        }
        out.append(recode(query.substring(from), QUERY, budget));
    }

    private static String recode(String text, PercentEncoding encoding, Budget budget) {
        budget.work(Budget.ITEM + (long) text.length());
        byte[] bytes = PercentEncoding.decode(text);
        String decoded = Strings.fromUtf8(bytes);
        if (decoded == null) {
            return encoding.encode(bytes, budget::checkSize);
        }
        TextBuilder out = new TextBuilder(budget);
        for (int from = 0, to; from < decoded.length(); from = to) {
            to = endOfPiece(decoded, from);
            out.append(encoding.encode(Normalizer.normalize(decoded.substring(from, to), Normalizer.Form.NFKC)));
        }
        return out.toString();
    }

    private static int endOfPiece(String text, int from) {
        int to = Math.min(text.length(), from + PIECE);
        while (to < text.length()
                && (Character.isLowSurrogate(text.charAt(to))
                        || (to < from + 2 * PIECE && Slugs.isMark(text.charAt(to))))) {
            to++;
        }
        return to;
    }
}
