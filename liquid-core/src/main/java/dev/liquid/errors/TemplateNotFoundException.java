package dev.liquid.errors;

import java.util.List;

/** No loader has a template. For a missing partial or layout, the position is that of the tag that asked. */
public final class TemplateNotFoundException extends LiquidException {
    private static final long serialVersionUID = 1L;

    private final String missingName;

    /** Creates the exception. */
    public TemplateNotFoundException(String missingName, Problem problem, List<Position> callers, String source) {
        super(problem, callers, source, null);
        this.missingName = missingName;
    }

    /** Returns the name that was asked for. */
    public String missingName() {
        return missingName;
    }
}
