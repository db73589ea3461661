/** Reads a syntax tree for what the template needs, and turns it into the public tree. */
@NullMarked
package dev.liquid.internal.analysis;

import org.jspecify.annotations.NullMarked;
