/** The theme store over its tables. */
@NullMarked
package dev.liquid.spring.internal.themes;

import org.jspecify.annotations.NullMarked;
