/** From source to syntax tree: a scanner cuts the text, and one parboiled grammar reads the markup. */
@NullMarked
package dev.liquid.internal.parse;

import org.jspecify.annotations.NullMarked;
