package dev.liquid.internal.escape;

import java.net.URL;

/** The language of an attribute's value or of a raw-text element. */
enum EmbeddedLanguage {
    PLAIN,
    URL,
    IMAGE_URL,
    IMAGE_URLS,
    /** The attribute's name is not known, so it may be a URL. */
    UNKNOWN,
    SCRIPT,
    /** The rest of a {@code javascript:} URL. */
    SCRIPT_URL,
    STYLE,
    /** {@code srcdoc}. */
    DOCUMENT;

    boolean isUrl() {
        return this == URL || this == IMAGE_URL || this == IMAGE_URLS || this == UNKNOWN;
    }

    boolean isScript() {
        return this == SCRIPT || this == SCRIPT_URL;
    }
}
