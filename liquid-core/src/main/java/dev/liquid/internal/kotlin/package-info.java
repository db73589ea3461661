/** Reads the declarations that Kotlin's compiler records in a class, without Kotlin's reflection library. */
@NullMarked
package dev.liquid.internal.kotlin;

import org.jspecify.annotations.NullMarked;
