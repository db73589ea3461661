package dev.liquid.analysis;

/**
 * Something that can stand at a cursor. The texts are plain, not HTML, and empty where there is nothing to say.
 *
 * @param label what to insert. A name that needs quotes has them, unless the cursor is inside a string already
 * @param kind what it is
 * @param type the type of its value, or of a filter's result: {@code string}, {@code Order}, {@code Order[]}
 * @param description one sentence for the template's author
 * @param example a template that uses it
 * @param start the offset from which the label replaces the source, up to the cursor
 */
public record Completion(String label, Kind kind, String type, String description, String example, int start) {
    /** What a completion is. Later releases may add kinds. */
    public enum Kind {
        /** A variable in scope. */
        VARIABLE,
        /** A member of a value, or of a list's items. */
        MEMBER,
        /** A filter. */
        FILTER,
        /** A tag, a branch or an end tag. */
        TAG,
        /** The name of a partial, of a layout or of a layout's block. */
        TEMPLATE,
        /** The name of an argument of a partial, a filter or a loop. */
        PARAMETER,
        /** An enum's constant, or one of the strings that a tag's argument can be. */
        CONSTANT,
        /** Another word of the language, such as {@code contains} or {@code blank}. */
        KEYWORD
    }
}
