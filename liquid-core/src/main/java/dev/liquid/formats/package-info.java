/** Filters for money, numbers and dates, as the reader writes them. */
@NullMarked
package dev.liquid.formats;

import org.jspecify.annotations.NullMarked;
