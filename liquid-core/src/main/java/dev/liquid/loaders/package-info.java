/** Where templates come from, and where they are kept once parsed. */
@NullMarked
package dev.liquid.loaders;

import org.jspecify.annotations.NullMarked;
