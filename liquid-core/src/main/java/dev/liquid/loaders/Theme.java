package dev.liquid.loaders;

import java.util.Map;

/**
 * All of one tenant's own templates at one moment.
 *
 * @param version tells this state from the tenant's others; it grows with each change, and is 0 before the first
 * @param templates the sources, by the names that controllers and tags use
 */
public record Theme(long version, Map<String, String> templates) {
    /** The theme of a tenant that has never had one. */
    public static final Theme NONE = new Theme(0, Map.of());

    /** Copies the map. */
    public Theme {
        templates = Map.copyOf(templates);
    }

    /** Returns the version and the names, without the sources. */
    @Override
    public String toString() {
        return "version " + version + " " + templates.keySet();
    }
}
