/** Java objects as Liquid values: the gate that exposes them, and the rules for printing, comparing and converting them. */
@NullMarked
package dev.liquid.internal.value;

import org.jspecify.annotations.NullMarked;
