/** Loads a member for all the items of a loop or filter in one call. */
@NullMarked
package dev.liquid.internal.batch;

import org.jspecify.annotations.NullMarked;
