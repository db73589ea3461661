package dev.liquid.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A failure that is not a template's fault. Its message is all that the user sees. */
final class WrongUse extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongUse(String place, String cause) {
        super(place + ": " + cause);
    }

    static WrongUse unreadable(Location location, IOException cause) {
        return new WrongUse(
                location.shown(),
                cause instanceof NoSuchFileException
                        ? "There is no such file."
                        : cause instanceof AccessDeniedException
                                ? "You may not read it."
                                : "It cannot be read: " + cause.getMessage());
    }
}
