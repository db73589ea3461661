/** Lets types flow along the resolver's steps, through partials and layouts, and reports what cannot be right. */
@NullMarked
package dev.liquid.internal.inspect;

import org.jspecify.annotations.NullMarked;
