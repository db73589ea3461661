package dev.liquid.internal.types;

import dev.liquid.internal.signature.Help;

/**
 * A variable, member or constant as an author is shown it.
 *
 * @param listed false for a further spelling, or another name that is offered only to someone who has begun to type it
 */
public record Named(String name, Type type, Help help, boolean listed) {
    public Named(String name, Type type, Help help) {
        this(name, type, help, true);
    }

    /** Returns one that stands for both. */
    public Named or(Named other) {
        return new Named(name, type.or(other.type), help.or(other.help), listed || other.listed);
    }
}
