package dev.liquid.internal.analysis;

import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.resolve.Step;
import org.jspecify.annotations.Nullable;

/** A template that another names by a string, and where it does so. */
public record Callee(String name, Lookup lookup, int offset) {
    /** Returns null if the name is computed, or if there is none. */
    public static @Nullable Callee of(Step.Call call, String pageName) {
        String name = call.templateName(pageName);
        return name == null
                ? null
                : new Callee(name, call.lookup(), call.nameParts().get(0).at());
    }

    /** Returns the length of the name with its quotes. */
    public int length() {
        return name.length() + 2;
    }
}
