/** Lets templates use one object for each part that they have in common. */
@NullMarked
package dev.liquid.internal.share;

import org.jspecify.annotations.NullMarked;
