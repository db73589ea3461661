package dev.liquid.options;

/** What templates see of an application's classes. Classes of the JDK and of frameworks never show members. */
public enum Exposure {
    /** Record components, public getters and public fields; objects print by {@code toString}. The default. */
    PROPERTIES,
    /** Only drops and types with an adapter. Other objects show and print nothing. */
    ANNOTATED
}
