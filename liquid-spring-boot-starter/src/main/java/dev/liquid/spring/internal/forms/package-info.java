/** The tags that print a form and its fields from Spring's data binding. */
@NullMarked
package dev.liquid.spring.internal.forms;

import org.jspecify.annotations.NullMarked;
