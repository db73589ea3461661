package dev.liquid.internal.signature;

/** The type of a filter's result, or how it follows from the input. Any result may also be nil. */
public enum Gives {
    ANY,
    TEXT,
    NUMBER,
    BOOLEAN,
    /** A list of texts. */
    TEXTS,
    /** A value like the input. */
    INPUT,
    /** Text, or the input if the filter cannot read it. */
    TEXT_OR_INPUT,
    /** The input or the first argument. */
    INPUT_OR_ARGUMENT,
    /** A part of a list, or else of the input's text. */
    PART,
    /** What the input has at one of its ends, as {@code .first} reads it. */
    END,
    /** One of the input's items. Nested lists are flattened, and a value that is no list is its own only item. */
    ITEM,
    /** A list of those items. */
    ITEMS,
    /** A list of those items and the items of the first argument. */
    ITEMS_OF_BOTH,
    /** A list of the member of each item that the first argument names. */
    MEMBERS,
    /** One of the input's items as Jekyll sees them: nothing is flattened, and a hash has items too. */
    ENTRY,
    /** A list of those. */
    ENTRIES,
    /** One of those, or a list of them. */
    ENTRY_OR_ENTRIES,
    /** A list of those and of the first argument. */
    ENTRIES_AND_ARGUMENT,
    /** A list of groups of those, each with {@code name}, {@code items} and {@code size}. */
    GROUPS
}
