package dev.liquid.internal.escape;

import dev.liquid.internal.escape.Scheme.Verdict;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import org.jspecify.annotations.Nullable;

/** Writes part of a URL attribute. While the scheme is undecided, a {@link Scheme} watches the output. */
final class UrlEscaper extends Escaper {
    private final Encoding attribute;
    private final Encoding plain;
    private final boolean query;
    private final Scheme.Policy policy;
    private final @Nullable String prefix;
    private final boolean list;

    /** {@code prefix} is the static beginning of the scheme, or null if the value is not the first that could set it. */
    UrlEscaper(Encoding attribute, boolean query, Scheme.Policy policy, @Nullable String prefix, boolean list) {
        super(query || list || prefix != null ? null : attribute, true);
        this.attribute = attribute;
        this.plain = query ? Encoding.PERCENT.then(attribute) : attribute;
        this.query = query;
        this.policy = policy;
        this.prefix = prefix;
        this.list = list;
    }

    @Override
    public void write(String text, Output out) {
        write(text, plain, out);
    }

    @Override
    void writeMarked(Marked value, Output out) {
        switch (value.kind()) {
            case MARKUP -> writeMarkup(value.text(), out);
            case URL_ENCODED -> write(value.text(), attribute, out);
            default -> write(value.text(), plain, out);
        }
    }

    @Override
    void writeRaw(String text, Output out) {
        if (text.isEmpty()) {
            write(text, out);
            return;
        }
        Scheme scheme = scheme(text, out);
        out.watch(null);
        out.write(text);
        if (scheme != null && scheme.read(text, 0, true) == Verdict.OPEN) {
            out.watch(scheme);
        }
    }

    private void writeMarkup(String markup, Output out) {
        write(Html.decode(markup), plain, out);
    }

    private void write(String text, Encoding encoding, Output out) {
        if (text.isEmpty() && out.watcher() != null) {
            return;
        }
        Scheme scheme = scheme(text, out);
        if (out.watcher() != null) {
            out.watch(null);
        }
        Verdict verdict = scheme == null ? Verdict.SAFE : scheme.read(text, 0, false);
        if (scheme != null && verdict == Verdict.UNSAFE) {
            scheme.defuse(out);
        } else if (list && !query && hasUnsafeCandidate(text)) {
            out.write(Scheme.INVALID);
        } else {
            encoding.write(text, out);
            if (verdict == Verdict.OPEN) {
                out.watch(scheme);
            }
        }
    }

    private @Nullable Scheme scheme(String text, Output out) {
        Watcher watcher = out.watcher();
        if (watcher instanceof UnquotedEscaper.EmptyValue empty) {
            watcher = empty.next();
        }
        if (watcher instanceof Scheme open) {
            return open;
        }
        if (prefix == null || (prefix.isEmpty() && isPlainlySafe(text))) {
            return null;
        }
        return new Scheme(policy, attribute == Encoding.UNQUOTED, prefix, prefix.isEmpty() ? out.size() : -1);
    }

    // Most URLs, decided without allocating.
    private static boolean isPlainlySafe(String url) {
        char first = url.isEmpty() ? ' ' : url.charAt(0);
        return first == '/' || first == '#' || url.startsWith("https:") || url.startsWith("http:");
    }

    private boolean hasUnsafeCandidate(String text) {
        for (int i = 1; i < text.length(); i++) {
            char previous = text.charAt(i - 1);
            if ((previous == ',' || Html.isSpace(previous))
                    && Html.isLetter(text.charAt(i))
                    && new Scheme(policy, true, "", -1).read(text, i, true) == Verdict.UNSAFE) {
                return true;
            }
        }
        return false;
    }
}
