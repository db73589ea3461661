/** Bound bodies and outputs, on which the tags build. */
@NullMarked
package dev.liquid.internal.nodes;

import org.jspecify.annotations.NullMarked;
