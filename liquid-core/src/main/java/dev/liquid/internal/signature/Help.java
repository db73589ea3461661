package dev.liquid.internal.signature;

/**
 * What a template's author is told about a filter, tag, variable or member. Each part may be empty.
 *
 * @param description one sentence
 * @param example a template, which may read the {@code sizes} and {@code items} of docs/filters.md
 * @param output what the example prints
 */
public record Help(String description, String example, String output) {
    public static final Help NONE = new Help("", "", "");

    public Help or(Help other) {
        return equals(NONE) ? other : this;
    }
}
