package dev.liquid.internal.resolve;

/** What the first name of a path refers to. */
public sealed interface Target permits Local, Target.Enclosing, Target.Variable, Target.Self, Target.Special {
    /** A local of a frame around the running one, which a render finds by its name. */
    record Enclosing(Local local) implements Target {}

    /** An assigned variable or an argument of this template, or else one of its caller, the model or the globals. */
    record Variable(String name) implements Target {}

    /** {@code self.name}, which reads another variable unless {@code self} itself has been set. */
    record Self(Target named) implements Target {}

    enum Special implements Target {
        /** {@code [name]}, where the name is known only to a render. */
        COMPUTED,
        /** {@code block.super} inside a block. It takes the first two keys. */
        SUPER,
        /** {@code content_for_layout}, which is an ordinary variable unless the template runs as a layout. */
        LAYOUT_CONTENT
    }
}
