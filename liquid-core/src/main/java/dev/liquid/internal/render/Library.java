package dev.liquid.internal.render;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.text.Fault;
import org.jspecify.annotations.Nullable;

/** Where a render gets other templates. */
public interface Library {
    /** How a name is looked up. */
    enum Use {
        /** Also in the flavor's folder of partials. */
        PARTIAL,
        EXACT
    }

    /** Returns a template. Throws a {@link Fault} if it is missing, and a {@link LiquidException} if it is broken. */
    Compiled load(String name, Use use, @Nullable String tenant);

    /** Returns the name to load for the file of Jekyll's {@code include}, or, if exact, of {@code include_relative}. */
    static String jekyllName(String file, Use use, String pageName) {
        String folder = use == Use.EXACT ? pageName.substring(0, pageName.lastIndexOf('/') + 1) : "";
        return folder + (file.startsWith("/") ? file.substring(1) : file);
    }
}
