/** The filters that Jekyll adds to Shopify's, or replaces. */
@NullMarked
package dev.liquid.internal.filters.jekyll;

import org.jspecify.annotations.NullMarked;
