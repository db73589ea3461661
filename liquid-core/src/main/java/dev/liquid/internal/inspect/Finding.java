package dev.liquid.internal.inspect;

import dev.liquid.internal.text.Source;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that may be wrong. It is judged and worded only at the end, since most are found again in each pass.
 *
 * @param excuse what withdraws it, if another call of the template passes that
 */
record Finding(Place place, int length, @Nullable Check excuse, Supplier<Severity> severity, Supplier<String> message) {
    enum Severity {
        ERROR,
        WARNING,
        NONE
    }

    record Place(Source source, int offset) {}

    /** Whether a variable exists is checked at the same place as its type. */
    record Check(Source source, int offset, boolean ofVariable) {}
}
