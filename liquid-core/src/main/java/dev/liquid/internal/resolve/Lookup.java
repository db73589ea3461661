package dev.liquid.internal.resolve;

/** How the name of a template is looked up. */
public enum Lookup {
    /** Also in the flavor's folder of partials. */
    PARTIAL,
    EXACT;

    /** Returns the name to load for the file of Jekyll's {@code include}, or, if exact, of {@code include_relative}. */
    public String jekyllName(String file, String pageName) {
        String folder = this == EXACT ? pageName.substring(0, pageName.lastIndexOf('/') + 1) : "";
        return folder + (file.startsWith("/") ? file.substring(1) : file);
    }
}
