/** Tells Spring's ahead-of-time build what templates need in a native image. */
@NullMarked
package dev.liquid.spring.internal.aot;

import org.jspecify.annotations.NullMarked;
