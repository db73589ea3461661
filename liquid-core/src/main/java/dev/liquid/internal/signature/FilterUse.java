package dev.liquid.internal.signature;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One use of a filter, as a check of its own sees it. */
public interface FilterUse {
    String name();

    /** Returns the input if it is a string literal. */
    @Nullable
    String literalInput();

    /** Returns the names of the named arguments. */
    Set<String> keywords();

    /** Whether the template sees only drops. */
    boolean isRestricted();

    /** Reports an error or a warning, at the literal input if there is one. */
    void report(boolean error, String message);
}
