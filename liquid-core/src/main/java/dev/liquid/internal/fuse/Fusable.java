package dev.liquid.internal.fuse;

/** An expression or a node, as the {@link Fuser} sees it. */
public interface Fusable<T> {
    /** Returns code that does just what it does, with the code of its parts taken in. */
    Code<T> fuse(Fuser fuser);

    /** Returns code that only calls it. */
    Code<T> call();
}
