/** The tags that Jekyll adds or replaces. */
@NullMarked
package dev.liquid.internal.tags.jekyll;

import org.jspecify.annotations.NullMarked;
