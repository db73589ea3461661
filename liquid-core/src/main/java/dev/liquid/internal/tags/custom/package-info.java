/** The bridge to an application's tags. */
@NullMarked
package dev.liquid.internal.tags.custom;

import org.jspecify.annotations.NullMarked;
