package dev.liquid.internal.value;

import org.jspecify.annotations.Nullable;

/** Turns the objects of one class into Liquid values. */
@FunctionalInterface
interface Presenter {
    @Nullable
    Object present(Object raw, Values values);
}
