/** What goes wrong with a template, and where. */
@NullMarked
package dev.liquid.errors;

import org.jspecify.annotations.NullMarked;
