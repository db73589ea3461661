package dev.liquid.internal.signature;

/** What a class of the starter's filter methods also implements, to check more of a use than a signature can say. */
public interface CheckedFilters {
    void check(FilterUse use);

    /** Whether they fail in a template that sees only drops. */
    default boolean needTrust() {
        return false;
    }
}
