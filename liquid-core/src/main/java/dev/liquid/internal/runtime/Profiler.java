package dev.liquid.internal.runtime;

/** Watches which bodies a render runs, to find those that are worth fusing. */
public interface Profiler {
    void ran(Body body);
}
