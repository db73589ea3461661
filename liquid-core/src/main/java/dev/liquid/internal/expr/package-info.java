/** Bound expressions: variables, members, conditions and filter calls. */
@NullMarked
package dev.liquid.internal.expr;

import org.jspecify.annotations.NullMarked;
