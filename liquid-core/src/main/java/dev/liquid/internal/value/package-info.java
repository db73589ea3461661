/** Liquid's rules for values: how they print, compare, compute and give their members. */
@NullMarked
package dev.liquid.internal.value;

import org.jspecify.annotations.NullMarked;
