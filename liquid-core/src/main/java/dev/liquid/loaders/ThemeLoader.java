package dev.liquid.loaders;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/**
 * Reads tenants' templates a whole theme at a time, so that a render sees one version of them from its first byte to
 * its last. It is called from many threads, also from the engine's own.
 *
 * <p>A theme's templates are untrusted, and hide those of the engine's loaders. While this loader cannot be asked, the
 * engine serves the themes that it knows. For any other tenant it fails, and does not use the default templates.
 */
public interface ThemeLoader {
    /**
     * Returns the current version of each tenant that has a theme. The engine asks once for each {@code revalidateAfter},
     * and keeps the map, which must not change afterwards.
     *
     * @throws IOException if the store cannot be asked
     */
    Map<String, Long> versions() throws IOException;

    /**
     * Returns a tenant's current theme, read at one moment, or {@link Theme#NONE}. The engine asks at the tenant's first
     * use, and when {@link #versions()} has another version.
     *
     * @throws IOException if the store cannot be asked
     */
    Theme load(String tenant) throws IOException;

    /** As {@link TemplateLoader#borrowing()}. */
    default Optional<ThemeLoader> borrowing() {
        return Optional.empty();
    }
}
