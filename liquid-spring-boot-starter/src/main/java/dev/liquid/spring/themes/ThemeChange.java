package dev.liquid.spring.themes;

/**
 * What a draft or a version does to one of the tenant's own templates.
 *
 * @param name the template's name
 * @param kind what happens to it
 */
public record ThemeChange(String name, Kind kind) {
    /** The kinds of change. */
    public enum Kind {
        /** The tenant had no template of its own under this name. */
        ADDED,
        /** Its source differs. */
        MODIFIED,
        /** The tenant no longer has it. */
        REMOVED
    }
}
