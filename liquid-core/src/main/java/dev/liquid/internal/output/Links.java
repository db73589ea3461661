package dev.liquid.internal.output;

/** A render's say in the addresses that it prints. */
public interface Links {
    Links DEFAULT = new Links() {};

    /** Whether the application has added this scheme, which is in small letters. */
    default boolean allows(String scheme) {
        return false;
    }

    default void refused(String scheme) {}
}
