/** What an author can write: at a cursor, and in the reference of a model. */
@NullMarked
package dev.liquid.internal.complete;

import org.jspecify.annotations.NullMarked;
