package dev.liquid.internal.inspect;

import dev.liquid.internal.text.Source;
import org.jspecify.annotations.Nullable;

/** The tag that called a template, and the tags that led to that one. */
record Caller(Source source, int offset, @Nullable Caller outer) {
    /** Returns how many of these tags stand in a template. */
    int timesIn(Source template) {
        int times = 0;
        for (Caller caller = this; caller != null; caller = caller.outer) {
            times += caller.source.equals(template) ? 1 : 0;
        }
        return times;
    }
}
