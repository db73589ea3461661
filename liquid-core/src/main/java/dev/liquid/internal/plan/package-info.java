/** Chooses the escaper of each output before a render, by following the static text through branches and loops. */
@NullMarked
package dev.liquid.internal.plan;

import org.jspecify.annotations.NullMarked;
