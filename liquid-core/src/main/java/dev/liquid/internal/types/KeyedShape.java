package dev.liquid.internal.types;

import org.jspecify.annotations.Nullable;

/** A drop's method that still waits for its key, as {@code catalog.by_handle} does. */
record KeyedShape(Type result) implements Shape {
    @Override
    public Kind kind() {
        return Kind.OBJECT;
    }

    @Override
    public String name(JavaTypes view) {
        return "look-up by key";
    }

    @Override
    public Type member(String name, boolean dotted, JavaTypes view) {
        return result;
    }

    @Override
    public Type element(@Nullable Number index, JavaTypes view) {
        return result;
    }

    @Override
    public int weight() {
        return 1 + result.weight();
    }
}
