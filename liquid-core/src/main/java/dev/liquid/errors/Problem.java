package dev.liquid.errors;

import java.io.Serializable;

/**
 * An error or warning as data, so that an editor can mark it.
 *
 * @param message the cause, without the position
 * @param position where it starts
 * @param length how many characters to mark
 * @param excerpt the source line with a caret below it; empty if there is no source
 */
public record Problem(String message, Position position, int length, String excerpt) implements Serializable {
    /** Returns {@code template:line:column: message}, followed by the excerpt. */
    @Override
    public String toString() {
        return position + ": " + message + (excerpt.isEmpty() ? "" : "\n" + excerpt);
    }
}
