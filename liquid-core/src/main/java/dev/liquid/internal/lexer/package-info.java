/** Follows a page's text as a browser or parser reads it, to know where the next output lands. */
@NullMarked
package dev.liquid.internal.lexer;

import org.jspecify.annotations.NullMarked;
