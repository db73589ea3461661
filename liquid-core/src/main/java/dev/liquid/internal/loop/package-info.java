/** The one walk over a collection that all looping tags share, and what a template sees of it. */
@NullMarked
package dev.liquid.internal.loop;

import org.jspecify.annotations.NullMarked;
