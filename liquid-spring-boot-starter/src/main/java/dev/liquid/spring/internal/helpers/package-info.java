/** The filters and the {@code request} variable that the starter adds to the language. */
@NullMarked
package dev.liquid.spring.internal.helpers;

import org.jspecify.annotations.NullMarked;
