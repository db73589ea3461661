/** The front door: build a {@link dev.liquid.Liquid}, get a {@link dev.liquid.Template}, render it. */
@NullMarked
package dev.liquid;

import org.jspecify.annotations.NullMarked;
