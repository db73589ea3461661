package dev.liquid.internal.output;

/** Lets an escaper see the text after a value, where that text decides whether the value is safe. */
public interface Watcher {
    /**
     * Called before a non-empty write. What the watcher writes itself comes first and is not watched.
     *
     * @return whether to watch the next write too
     */
    boolean before(byte[] text, int from, int to, Output out);
}
