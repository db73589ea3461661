/** Writes and loads the hidden classes of hot templates. They only call constant objects, and branch on what those return. */
@NullMarked
package dev.liquid.internal.bytecode;

import org.jspecify.annotations.NullMarked;
