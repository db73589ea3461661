package dev.liquid;

import dev.liquid.internal.fuse.Fusing;
import dev.liquid.internal.fuse.HotClasses;

/** Engines whose clock stands still, so that a body turns hot after a fixed number of runs on any machine. */
public final class HotEngines {
    private HotEngines() {}

    public static Liquid.Builder builder() {
        return builder(new HotClasses(256));
    }

    public static Liquid.Builder builder(HotClasses classes) {
        return Liquid.builder().fusing(new Fusing(() -> 0, classes));
    }
}
