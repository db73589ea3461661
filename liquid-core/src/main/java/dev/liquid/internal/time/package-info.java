/** Reads and prints dates as Ruby does, for the {@code date} filter. */
@NullMarked
package dev.liquid.internal.time;

import org.jspecify.annotations.NullMarked;
