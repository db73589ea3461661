package dev.liquid.internal.time;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A compiled pattern of Ruby's {@code Time#strftime}. Immutable and thread-safe. */
public final class Strftime {
    /** The text before each directive, then the text after the last. */
    private final String[] literals;

    private final Directive[] directives;

    private Strftime(List<String> literals, List<Directive> directives) {
        this.literals = literals.toArray(new String[0]);
        this.directives = directives.toArray(new Directive[0]);
    }

    /**
     * Compiles a pattern in linear time. Unknown directives are kept as text.
     *
     * @throws IllegalArgumentException if the pattern ends inside a directive
     */
    public static Strftime compile(String pattern) {
        List<String> literals = new ArrayList<>();
        List<Directive> directives = new ArrayList<>();
        DirectiveScanner scanner = new DirectiveScanner(pattern);
        int textStart = 0;
        for (int at = pattern.indexOf('%'); at >= 0; at = pattern.indexOf('%', scanner.position())) {
            Directive directive = scanner.scan(at + 1);
            if (directive != null) {
                literals.add(pattern.substring(textStart, at));
                directives.add(directive);
                textStart = scanner.position();
            }
        }
        literals.add(pattern.substring(textStart));
        return new Strftime(literals, directives);
    }

    /**
     * Prints a time with the month and day names of {@code locale}.
     *
     * @return null if the result would be longer than {@code maxLength}
     */
    public @Nullable String format(ZonedDateTime time, Locale locale, int maxLength) {
        StringBuilder out = new StringBuilder(32);
        for (int i = 0; ; i++) {
            String literal = literals[i];
            if ((long) out.length() + literal.length() > maxLength) return null;
            out.append(literal);
            if (i == directives.length) return out.toString();
            if (!directives[i].append(out, time, locale, maxLength - out.length())) return null;
        }
    }
}
