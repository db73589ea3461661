package dev.liquid.options;

/**
 * The marks around tags and outputs. None is blank, and the two opening marks differ.
 *
 * @param tagStart opens a tag
 * @param tagEnd closes a tag
 * @param outputStart opens an output
 * @param outputEnd closes an output
 */
public record Delimiters(String tagStart, String tagEnd, String outputStart, String outputEnd) {
    /** Liquid's own: {@code {% %}} and {@code {{ }}}. */
    public static final Delimiters STANDARD = new Delimiters("{%", "%}", "{{", "}}");

    /** Checks the marks. */
    public Delimiters {
        if (tagStart.isBlank() || tagEnd.isBlank() || outputStart.isBlank() || outputEnd.isBlank()) {
            throw new IllegalArgumentException("A delimiter cannot be blank");
        }
        if (tagStart.equals(outputStart)) {
            throw new IllegalArgumentException("Tags and outputs cannot both start with " + tagStart);
        }
    }
}
