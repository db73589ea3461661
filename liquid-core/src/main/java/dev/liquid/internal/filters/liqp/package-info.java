/** The filters of the Liqp flavor. */
@NullMarked
package dev.liquid.internal.filters.liqp;

import org.jspecify.annotations.NullMarked;
