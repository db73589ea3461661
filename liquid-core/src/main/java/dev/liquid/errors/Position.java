package dev.liquid.errors;

import java.io.Serializable;

/**
 * A place in a template.
 *
 * @param template the template's name; {@code <template>} if it has none
 * @param line the line, from 1; 0 if the template could not be read
 * @param column the column in code points, from 1; 0 if the template could not be read
 */
public record Position(String template, int line, int column) implements Serializable {
    /** Returns {@code template:line:column}, or the name alone without a line. */
    @Override
    public String toString() {
        return line == 0 ? template : template + ":" + line + ":" + column;
    }
}
