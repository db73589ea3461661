/** Objects that choose what templates see of them. */
@NullMarked
package dev.liquid.drops;

import org.jspecify.annotations.NullMarked;
