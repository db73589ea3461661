/** A small shop whose owner edits the theme. Start reading at {@link dev.liquid.sample.ShopController}. */
@NullMarked
package dev.liquid.sample;

import org.jspecify.annotations.NullMarked;
