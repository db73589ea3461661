/** Writes each value so that it stays data where it lands. */
@NullMarked
package dev.liquid.internal.escape;

import org.jspecify.annotations.NullMarked;
