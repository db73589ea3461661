/** The UTF-8 buffer that a render writes to. */
@NullMarked
package dev.liquid.internal.output;

import org.jspecify.annotations.NullMarked;
