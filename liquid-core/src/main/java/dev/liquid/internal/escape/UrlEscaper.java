package dev.liquid.internal.escape;

import dev.liquid.internal.escape.UrlStart.Verdict;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import dev.liquid.internal.text.Html;
import org.jspecify.annotations.Nullable;

/** Writes part of a URL attribute. While its start is undecided, a {@link UrlStart} watches the output. */
final class UrlEscaper extends Escaper {
    private final Encoding attribute;
    private final Encoding plain;
    private final boolean query;
    private final UrlStart.Policy policy;
    private final @Nullable String prefix;
    private final boolean afterSlash;
    private final boolean list;
    private final boolean unquoted;

    /**
     * @param prefix the static beginning of the scheme, or null if the value is not the first that could set it
     * @param afterSlash whether one slash alone may stand before the value
     */
    UrlEscaper(
            Encoding attribute,
            boolean unquoted,
            boolean query,
            UrlStart.Policy policy,
            @Nullable String prefix,
            boolean afterSlash,
            boolean list) {
        super(
                query || list || afterSlash || prefix != null ? null : attribute,
                query || list || afterSlash || !"".equals(prefix) ? null : attribute,
                true);
        this.attribute = attribute;
        this.unquoted = unquoted;
        this.plain = query ? Encoding.PERCENT.then(attribute) : attribute;
        this.query = query;
        this.policy = policy;
        this.prefix = prefix;
        this.afterSlash = afterSlash;
        this.list = list;
    }

    @Override
    public void write(String text, Output out) {
        write(text, plain, out);
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        if (kind == Mark.Kind.URL
                && prefix != null
                && !afterSlash
                && !query
                && out.watcher() == null
                && text.indexOf(':') > 0) {
            attribute.write(text, out);
        } else {
            write(
                    kind.hasReferences() ? Html.decode(text) : text,
                    kind == Mark.Kind.URL_ENCODED ? attribute : plain,
                    out);
        }
    }

    @Override
    void writeRaw(String text, Output out) {
        if (text.isEmpty()) {
            write(text, out);
            return;
        }
        UrlStart start = start(text, out);
        out.watch(null);
        out.write(text);
        if (start != null && start.read(text, true) == Verdict.OPEN) {
            out.watch(start);
        }
    }

    private void write(String text, Encoding encoding, Output out) {
        if (text.isEmpty() && out.watcher() != null) {
            return;
        }
        UrlStart start = start(text, out);
        if (out.watcher() != null) {
            out.watch(null);
        }
        Verdict verdict = start == null ? Verdict.SAFE : start.read(text, false);
        if (start != null && verdict == Verdict.UNSAFE) {
            start.defuse(out);
        } else if (list && !query && hasUnsafeCandidate(text, out)) {
            out.write(UrlStart.INVALID);
        } else {
            if (verdict == Verdict.NEW_HOST && !query) {
                UrlStart.keepHost(out);
            }
            encoding.write(text, out);
            if (verdict == Verdict.OPEN) {
                out.watch(start);
            }
        }
    }

    private @Nullable UrlStart start(String text, Output out) {
        Watcher watcher = out.watcher();
        if (watcher instanceof UnquotedEscaper.EmptyValue empty) {
            watcher = empty.next();
        }
        if (watcher instanceof UrlStart open) {
            return open;
        }
        // Where branches differ, the last byte tells which one ran.
        boolean slash = afterSlash && (prefix == null || out.lastByte() == '/' || out.lastByte() == '\\');
        if (slash) {
            return !text.isEmpty() && text.charAt(0) > '/' && text.charAt(0) != '\\'
                    ? null
                    : new UrlStart(policy, unquoted, "", true, out);
        }
        if (prefix == null || (prefix.isEmpty() && isPlainlySafe(text))) {
            return null;
        }
        return new UrlStart(policy, unquoted, prefix, false, out);
    }

    /** Decides most URLs without allocating. */
    static boolean isPlainlySafe(String url) {
        char first = url.isEmpty() ? ' ' : url.charAt(0);
        return (first == '/' && url.length() > 1 && url.charAt(1) > ' ')
                || first == '#'
                || url.startsWith("https:")
                || url.startsWith("http:");
    }

    /** Images are parted by space, and by a comma that comes after space. The values of an animation are parted by semicolons. */
    private boolean hasUnsafeCandidate(String text, Output out) {
        boolean spaced = false;
        for (int i = 1; i < text.length(); i++) {
            char previous = text.charAt(i - 1);
            spaced |= Html.isSpace(previous);
            boolean begins = policy == UrlStart.Policy.ALL_BUT_SCRIPTS
                    ? previous == ';'
                    : Html.isSpace(previous) || (spaced && previous == ',');
            if (begins && Html.isLetter(text.charAt(i))) {
                int end = i;
                while (end < text.length()
                        && !Html.isSpace(text.charAt(end))
                        && text.charAt(end) != ','
                        && text.charAt(end) != ';') {
                    end++;
                }
                UrlStart candidate = new UrlStart(policy, true, "", false, out);
                if (candidate.read(text.substring(i, end), false) == Verdict.UNSAFE) {
                    candidate.report();
                    return true;
                }
            }
        }
        return false;
    }
}
