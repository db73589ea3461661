/** Layouts and blocks: how a page is wrapped, and replaces parts of its layout. */
@NullMarked
package dev.liquid.internal.layout;

import org.jspecify.annotations.NullMarked;
