/** Follows the static text of a template to choose the escaper of each output. */
@NullMarked
package dev.liquid.internal.escape;

import org.jspecify.annotations.NullMarked;
