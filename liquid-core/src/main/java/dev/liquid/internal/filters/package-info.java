/** Shopify's filters, and the bridge to an application's filters. */
@NullMarked
package dev.liquid.internal.filters;

import org.jspecify.annotations.NullMarked;
