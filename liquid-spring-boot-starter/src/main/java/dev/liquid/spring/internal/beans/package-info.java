/** Finds the beans that are drops or have filters. */
@NullMarked
package dev.liquid.spring.internal.beans;

import org.jspecify.annotations.NullMarked;
