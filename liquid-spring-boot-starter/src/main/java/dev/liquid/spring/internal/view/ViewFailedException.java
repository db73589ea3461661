package dev.liquid.spring.internal.view;

import org.jspecify.annotations.Nullable;

/** A view that could not be rendered. The message holds no template source. */
final class ViewFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ViewFailedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
