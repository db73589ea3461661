package dev.liquid.spring.themes;

import java.util.List;
import java.util.Map;

/**
 * Keeps tenants' themes. It is a bean when {@code liquid.themes.enabled} is true. Thread-safe, and not for applications
 * to implement.
 *
 * <pre>{@code
 * Draft draft = themeStore.draft("ann");
 * draft.put("parts/card", source);
 * draft.publish("ann@example.com");
 * }</pre>
 *
 * <p>Each write is all or nothing. It joins the caller's transaction on the store's data source, if there is one, and
 * then shows only after the commit. A {@link ThemeException} leaves that transaction usable. A failure of the database
 * is a {@code DataAccessException}.
 *
 * <p>A tenant's id and an author have 1 to 255 characters, without control characters or space at either end. Any other
 * is an {@link IllegalArgumentException}. Ids and names are compared exactly, on every database.
 */
public interface ThemeStore {
    /** Returns a tenant's draft as it is now. Without changes it equals the published theme. This writes nothing. */
    Draft draft(String tenant);

    /**
     * Returns the draft for an editor who last saw it at a {@linkplain Draft#revision() revision}, as a web form that
     * carries the revision does. Writes then fail if they would overwrite or publish what others have done since.
     */
    Draft draft(String tenant, long revision);

    /** Returns the versions that are kept, newest first. The first one is live. */
    List<ThemeVersion> history(String tenant);

    /**
     * Returns the sources of one version, sorted by name.
     *
     * @throws ThemeRejectedException if the history has no such version
     */
    Map<String, String> templates(String tenant, int number);

    /**
     * Publishes an earlier version's files as a new version. The draft keeps its changes.
     *
     * @throws ThemeRejectedException if the history has no such version, or it has errors with today's application
     */
    ThemeVersion rollBack(String tenant, int number, String author);

    /** Removes a tenant's theme, draft and history, so that it has the application's templates. Numbers are not reused. */
    void delete(String tenant);
}
