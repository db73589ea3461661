package dev.liquid.internal.loading;

/**
 * Finds out whether an application's loader works on other threads than a request's. One that takes its tenant or its
 * database from a thread-local does not. In the background it would find nothing, and the default would be served.
 */
final class ThreadAffinity {
    private volatile boolean worksInBackground;
    private volatile boolean bound;

    boolean isBound() {
        return bound;
    }

    /** Whether a prompt attempt in the background looks like that of a loader that misses its thread-locals. */
    boolean doubts(Answer<?> attempt, boolean hadTemplate, boolean hasTemplate) {
        if (hasTemplate) {
            worksInBackground = true;
        }
        if (worksInBackground || System.nanoTime() - attempt.askedAt() > LoadSession.REVALIDATION_WAIT) {
            return false;
        }
        Exception failure = attempt.failure();
        return failure == null
                ? hadTemplate
                : failure instanceof NullPointerException || failure instanceof IllegalStateException;
    }

    /** Notes that a request's thread got an answer that the background did not. */
    void bind(String template) {
        if (!bound) {
            bound = true;
            CachedAnswer.log().log(
                    System.Logger.Level.WARNING,
                    "The loader of " + template + " answers only on the thread of a request, so it is revalidated"
                            + " there, and a slow store holds up renders. Let it work without thread-local state.");
        }
    }
}
