package dev.liquid.spring.internal.startup;

/** A mistake in the application's templates or beans, with what to do about it. */
public final class StartupException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private final String description;
    private final String action;

    public StartupException(String description, String action) {
        super(description + "\n\n" + action);
        this.description = description;
        this.action = action;
    }

    public String description() {
        return description;
    }

    String action() {
        return action;
    }
}
