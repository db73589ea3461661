/** The immutable nodes of a bound template, and the state of one render. */
@NullMarked
package dev.liquid.internal.render;

import org.jspecify.annotations.NullMarked;
