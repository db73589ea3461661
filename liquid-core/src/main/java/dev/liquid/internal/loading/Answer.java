package dev.liquid.internal.loading;

import org.jspecify.annotations.Nullable;

/**
 * What a store last said to one question. Times are those of {@link System#nanoTime()}.
 *
 * @param value its last answer; null if it has never given one
 * @param askedAt when the question that gave the value was put, so the value holds every change from before that
 * @param failure why the last attempt failed; null if it did not
 * @param checkedAt when the last attempt failed, or else {@code askedAt}
 */
record Answer<T>(@Nullable T value, long askedAt, @Nullable Exception failure, long checkedAt) {
    static <T> Answer<T> of(T value, long askedAt) {
        return new Answer<>(value, askedAt, null, askedAt);
    }

    static <T> Answer<T> failed(Exception failure, long askedAt) {
        return new Answer<>(null, askedAt, failure, System.nanoTime());
    }

    /** Returns what is known once another attempt has ended. Attempts can end in any order. */
    Answer<T> then(Answer<T> attempt) {
        if (value == null) {
            return attempt;
        }
        if (attempt.askedAt - askedAt < 0) {
            return this;
        }
        return attempt.value != null ? attempt : new Answer<>(value, askedAt, attempt.failure, attempt.checkedAt);
    }
}
