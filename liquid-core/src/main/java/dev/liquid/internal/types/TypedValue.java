package dev.liquid.internal.types;

/** A global that is fetched only when it is read, and that can say beforehand what it will be. */
public interface TypedValue {
    Class<?> valueClass();
}
