/** The nodes of the built-in tags, one file each. */
@NullMarked
package dev.liquid.internal.tags;

import org.jspecify.annotations.NullMarked;
