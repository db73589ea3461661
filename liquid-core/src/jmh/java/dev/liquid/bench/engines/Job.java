package dev.liquid.bench.engines;

/** One timed operation, with its engine, template and data ready. */
@FunctionalInterface
public interface Job {
    /** Returns what it made, or the sink if it wrote the page there. */
    Object run(Sink sink) throws Exception;

    /** Starts over, if each run prints another page. */
    default void rewind() {}
}
