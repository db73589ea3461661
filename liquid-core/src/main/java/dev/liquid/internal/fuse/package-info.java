/** Turns a body that runs very often into hidden classes, in which the JIT can inline its getters and filters. */
@NullMarked
package dev.liquid.internal.fuse;

import org.jspecify.annotations.NullMarked;
