/** The immutable syntax tree. Positions are offsets into the template's source. */
@NullMarked
package dev.liquid.internal.syntax;

import org.jspecify.annotations.NullMarked;
