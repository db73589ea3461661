package dev.liquid.internal.signature;

/** What a filter expects as its input or as an argument. Most filters convert other values, so this is no demand. */
public enum Takes {
    ANY,
    TEXT,
    NUMBER,
    BOOLEAN,
    DATE,
    LIST,
    /** A text, a list or a hash. */
    SIZED,
    /** The name of a member of the input's items. */
    MEMBER,
    /** The same, or several names with dots between them. */
    MEMBER_PATH,
    /** A value that is compared with the member that the argument before it names. */
    MEMBER_VALUE,
    /** The name under which the next argument sees each item. */
    ITEM_NAME,
    /** A condition in a string, which is tested for each item. */
    ITEM_CONDITION,
    /** A value with filters in a string, which is computed for each item. */
    ITEM_VALUE
}
