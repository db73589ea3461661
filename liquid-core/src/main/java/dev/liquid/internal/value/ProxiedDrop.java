package dev.liquid.internal.value;

/** A drop that cannot stand for itself: a proxy without the annotations, or a map that must not be read as one. */
record ProxiedDrop(Object target, Shape shape) {}
