/** The built-in tags, one file each, and the bridge to an application's tags. */
@NullMarked
package dev.liquid.internal.tags;

import org.jspecify.annotations.NullMarked;
