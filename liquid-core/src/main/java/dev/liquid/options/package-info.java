/** Settings of an engine and of one render. */
@NullMarked
package dev.liquid.options;

import org.jspecify.annotations.NullMarked;
