package dev.liquid.internal.lexer;

/** How far a URL has come. */
public enum UrlPart {
    /** Only static text that may be the beginning of a scheme. */
    START,
    /** After one slash alone, where a second would begin a host. */
    ROOT,
    PATH,
    /** After a value, which may have left the scheme open or begun a query. */
    AFTER_VALUE,
    QUERY,
    FRAGMENT
}
