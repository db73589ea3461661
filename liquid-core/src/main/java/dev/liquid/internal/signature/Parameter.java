package dev.liquid.internal.signature;

import org.jspecify.annotations.Nullable;

/**
 * An argument that a filter takes.
 *
 * @param name how a keyword is written, and otherwise only a word for people
 * @param byDefault the value of an optional argument that is left out
 */
public record Parameter(
        String name,
        Takes takes,
        boolean required,
        @Nullable Object byDefault) {}
