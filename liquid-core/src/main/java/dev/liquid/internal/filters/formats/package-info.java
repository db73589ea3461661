/** The filters of the {@code Formats} extension. */
@NullMarked
package dev.liquid.internal.filters.formats;

import org.jspecify.annotations.NullMarked;
