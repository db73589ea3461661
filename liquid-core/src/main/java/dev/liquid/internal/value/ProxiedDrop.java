package dev.liquid.internal.value;

/** A drop whose own class would be read wrongly: a proxy without the annotations, or a class that is also a map. */
public record ProxiedDrop(Object target, ObjectType type) {}
