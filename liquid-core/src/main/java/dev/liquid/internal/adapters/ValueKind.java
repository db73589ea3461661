package dev.liquid.internal.adapters;
/** What the objects of a Java type are in a template. */
public enum ValueKind {
    TEXT,
    /** Text that is the name of one of the type's constants. */
    ENUM,
    NUMBER,
    BOOLEAN,
    DATE,
    LIST,
    MAP,
    /** An object that has members and nothing else. */
    OBJECT,
    /** A node of a JSON tree, which can be any JSON value. */
    JSON,
    /** The type does not tell. */
    ANY,
    /** Always nil, as the types of reflection are. */
    NIL
}
