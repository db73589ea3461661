/** Renders a template into a servlet response. */
@NullMarked
package dev.liquid.spring.internal.view;

import org.jspecify.annotations.NullMarked;
