package dev.liquid.internal.escape;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;

/** Reads the scheme of one URL as browsers do, across all the values and static text that make it up. */
final class Scheme implements Watcher {
    static final String INVALID = "about:invalid";

    /** Stands for a beginning that is not known, or too long to be a scheme of interest. */
    static final String UNKNOWN = "+";

    private static final int LONGEST = "javascript".length();

    /** Which schemes pass. */
    enum Policy {
        LINK,
        IMAGE,
        ALL_BUT_SCRIPTS
    }

    enum Verdict {
        OPEN,
        SAFE,
        UNSAFE
    }

    private final Policy policy;
    private final boolean endsAtSpace;
    private final long start;
    private final StringBuilder name;

    /** {@code start} is the output's size where the URL began, or -1 if the template began it. */
    Scheme(Policy policy, boolean endsAtSpace, String prefix, long start) {
        this.policy = policy;
        this.endsAtSpace = endsAtSpace;
        this.name = new StringBuilder(prefix);
        this.start = start;
    }

    static boolean isNameCharacter(int c) {
        return Html.isLetter(c) || Html.isDigit(c) || c == '+' || c == '-' || c == '.';
    }

    static boolean isIgnored(int c, boolean atStart) {
        return c == '\t' || c == '\n' || c == '\r' || (atStart && c <= ' ');
    }

    Verdict read(String text, int from, boolean isStatic) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ':') {
                return allows(text, i + 1) ? Verdict.SAFE : Verdict.UNSAFE;
            }
            if (isStatic && endsAtSpace && Html.isSpace(c)) {
                return Verdict.SAFE;
            }
            if (isIgnored(c, name.isEmpty())) {
                continue;
            }
            if (!isNameCharacter(c) || (name.isEmpty() && !Html.isLetter(c))) {
                return Verdict.SAFE;
            }
            if (name.length() <= LONGEST) {
                name.append(Html.lower(c));
            }
        }
        return Verdict.OPEN;
    }

    /** Replaces the URL so far or, if that is out of reach, makes it a relative one. */
    void defuse(Output out) {
        out.write(start >= 0 && out.rewind(start) ? INVALID : "#" + INVALID);
    }

    @Override
    public boolean before(byte[] text, int from, int to, Output out) {
        int stop = from;
        while (stop < to && text[stop] != '"' && text[stop] != '\'' && text[stop] != '>') {
            stop++;
        }
        String piece = new String(text, from, Math.min(stop + 1, to) - from, ISO_8859_1);
        Verdict verdict = read(Html.decode(piece.replace("&colon;", ":")), 0, true);
        if (verdict == Verdict.UNSAFE) {
            defuse(out);
            out.write("#");
        }
        return verdict == Verdict.OPEN;
    }

    private boolean allows(String text, int afterColon) {
        String scheme = name.toString();
        return switch (scheme) {
            case "", "http", "https", "mailto", "tel" -> true;
            case "javascript", "vbscript" -> false;
            case "data" -> policy == Policy.IMAGE && text.regionMatches(true, afterColon, "image/", 0, 6);
            default -> policy == Policy.ALL_BUT_SCRIPTS && !scheme.startsWith(UNKNOWN);
        };
    }
}
