package dev.liquid.internal.lexer;

/** The outermost state of a lexer. */
public enum Mode {
    TEXT,
    TAG_OPEN,
    END_TAG_OPEN,
    TAG_NAME,
    BEFORE_ATTRIBUTE,
    SELF_CLOSING,
    ATTRIBUTE_NAME,
    AFTER_ATTRIBUTE_NAME,
    BEFORE_VALUE,
    UNQUOTED,
    SINGLE_QUOTED,
    DOUBLE_QUOTED,
    /** After {@code <!}, until it is clear what that opens. */
    DECLARATION_OPEN,
    DECLARATION,
    COMMENT,
    CDATA,
    RAW_TEXT,
    /** A whole script or style sheet. */
    FILE,
    /** A JSON string or a quoted CSV field. */
    STRING,
    STRING_ESCAPE,
    /** An unquoted CSV field that has begun. */
    FIELD,
    AFTER_STRING
}
