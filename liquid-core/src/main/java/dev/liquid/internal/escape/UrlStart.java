package dev.liquid.internal.escape;

import dev.liquid.internal.lexer.State;
import dev.liquid.internal.lexer.UrlLexer;
import dev.liquid.internal.output.Links;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import dev.liquid.internal.text.Html;
import java.nio.charset.StandardCharsets;

/**
 * Reads the start of one URL as browsers do, across all the values and static text that make it up, until it is clear that
 * data has chosen neither a forbidden scheme nor, with a second slash, another host.
 */
final class UrlStart implements Watcher {
    static final String INVALID = "about:invalid";

    /** Which schemes pass. */
    enum Policy {
        LINK,
        /** As a link, but a quote may stand before it. */
        REFRESH,
        IMAGE,
        ALL_BUT_SCRIPTS
    }

    enum Verdict {
        OPEN,
        SAFE,
        UNSAFE,
        /** The piece begins with the second of two slashes. */
        NEW_HOST
    }

    private final Policy policy;
    private final boolean endsAtSpace;
    private final long start;
    private final StringBuilder name;
    private final Links links;
    private boolean afterSlash;
    private boolean hasData;
    private boolean finished;

    /**
     * @param prefix what the template has written of the scheme
     * @param afterSlash whether the template may have written one slash alone
     */
    UrlStart(Policy policy, boolean endsAtSpace, String prefix, boolean afterSlash, Output out) {
        this.policy = policy;
        this.endsAtSpace = endsAtSpace;
        this.name = new StringBuilder(prefix);
        this.afterSlash = afterSlash;
        this.hasData = prefix.equals(State.UNKNOWN_SCHEME);
        this.start = prefix.isEmpty() && !afterSlash ? out.size() : -1;
        this.links = out.links();
    }

    /** Writes the author's link that does nothing. Any text after it would be script, so that refuses the whole link. */
    static void writeIdleScript(String link, Output out) {
        UrlStart start = new UrlStart(Policy.LINK, false, "", false, out);
        start.name.append("javascript");
        start.finished = true;
        out.write(link);
        out.watch(start);
    }

    /** Reads the next piece of the address. */
    Verdict read(String text, boolean isStatic) {
        boolean slashBefore = afterSlash;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isStatic && endsAtSpace && Html.isSpace(c)) {
                return Verdict.SAFE;
            }
            if (finished) {
                return Verdict.UNSAFE;
            }
            boolean atStart = name.isEmpty() && !afterSlash;
            if (UrlLexer.isIgnored(c, atStart) || (atStart && policy == Policy.REFRESH && (c == '\'' || c == '"'))) {
                continue;
            }
            boolean slash = c == '/' || c == '\\';
            boolean mayBeFirst = name.isEmpty() || State.UNKNOWN_SCHEME.contentEquals(name);
            if (afterSlash) {
                return slash && slashBefore ? Verdict.NEW_HOST : Verdict.SAFE;
            }
            afterSlash = slash && mayBeFirst;
            if (afterSlash) {
                name.setLength(0);
                continue;
            }
            hasData |= !isStatic;
            if (c == ':') {
                return allows(text, i + 1) ? Verdict.SAFE : Verdict.UNSAFE;
            }
            if (!UrlLexer.isSchemeCharacter(c) || (name.isEmpty() && !Html.isLetter(c))) {
                return Verdict.SAFE;
            }
            if (name.length() <= UrlSchemes.LONGEST) {
                name.append(Html.lower(c));
            }
        }
        return Verdict.OPEN;
    }

    /** Replaces the URL so far or, if that is out of reach, makes it a relative one. */
    void defuse(Output out) {
        report();
        out.write(start >= 0 && out.rewind(start) ? INVALID : "#" + INVALID);
    }

    void report() {
        links.refused(name.toString());
    }

    /** A dot between the two slashes names the same folder, so the address stays on its host. */
    static void keepHost(Output out) {
        out.write(".");
    }

    @Override
    public boolean before(byte[] text, int from, int to, Output out) {
        int stop = from;
        while (stop < to && text[stop] != '"' && text[stop] != '\'' && text[stop] != '>') {
            stop++;
        }
        String piece = new String(text, from, stop - from, StandardCharsets.ISO_8859_1);
        Verdict verdict = read(Html.decode(piece.replace("&colon;", ":")), true);
        if (verdict == Verdict.UNSAFE) {
            defuse(out);
            out.write("#");
        } else if (verdict == Verdict.NEW_HOST) {
            keepHost(out);
        }
        return verdict == Verdict.OPEN && stop == to;
    }

    private boolean allows(String text, int afterColon) {
        String scheme = name.toString();
        return switch (scheme) {
            case "", "http", "https", "mailto", "tel", "sms", "webcal" -> true;
            case "javascript", "vbscript" -> false;
            case "data" -> policy == Policy.IMAGE && text.regionMatches(true, afterColon, "image/", 0, 6);
            default ->
                !hasData
                        || links.allows(scheme)
                        || (policy == Policy.IMAGE && scheme.equals("cid"))
                        || (policy == Policy.ALL_BUT_SCRIPTS && !scheme.startsWith(State.UNKNOWN_SCHEME));
        };
    }
}
