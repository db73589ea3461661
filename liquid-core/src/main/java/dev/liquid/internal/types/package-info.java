/** What is known of a value before any render: its possible shapes, and what each of them shows. */
@NullMarked
package dev.liquid.internal.types;

import org.jspecify.annotations.NullMarked;
