/** Filters, tags and other ways to add to the language. */
@NullMarked
package dev.liquid.extensions;

import org.jspecify.annotations.NullMarked;
