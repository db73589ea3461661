package dev.liquid.loaders;

import org.jspecify.annotations.Nullable;

/**
 * A look-up for which a loader failed or was too slow.
 *
 * @param tenant the tenant for whom the template was wanted, or null for none
 * @param name the template's name
 * @param outcome what the engine did about it
 * @param cause what the loader threw; null if it has not answered yet
 */
public record LoadFailure(
        @Nullable String tenant,
        String name,
        Outcome outcome,
        @Nullable Exception cause) {
    /** What the engine does when a loader cannot be asked. */
    public enum Outcome {
        /** It used the loader's last answer, although that is older than {@code revalidateAfter}. */
        STALE,
        /** It had no answer of that loader, and used a template that the loader might have replaced. */
        FALLBACK,
        /** It had no answer of that loader, and the look-up failed. */
        ERROR
    }
}
