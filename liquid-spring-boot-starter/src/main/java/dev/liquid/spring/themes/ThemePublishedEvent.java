package dev.liquid.spring.themes;

/**
 * The application event for a publish or a roll-back. It is sent after the commit, on the instance that published, which
 * serves the new version by then. An exception of a listener is logged, and does not fail the publish.
 *
 * <p>A listener runs outside any transaction. It can start its own, which takes a second connection if the publish joined
 * one. Use {@code @EventListener}, since a {@code @TransactionalEventListener} has no commit left to wait for.
 *
 * @param version the new version
 */
public record ThemePublishedEvent(ThemeVersion version) {
    /** Returns the tenant's id. */
    public String tenant() {
        return version.tenant();
    }
}
