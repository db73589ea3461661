/** Source text, positions, faults and Ruby's rules for strings. */
@NullMarked
package dev.liquid.internal.text;

import org.jspecify.annotations.NullMarked;
