package dev.liquid.internal.escape;

/** How far a URL has come. */
enum UrlPart {
    /** Only static text that may be the beginning of a scheme. */
    START,
    PATH,
    /** After a value, which may have left the scheme open or begun a query. */
    AFTER_VALUE,
    QUERY,
    FRAGMENT
}
