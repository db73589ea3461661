/** Has the Java compiler check templates in string constants. */
@NullMarked
package dev.liquid.processor;

import org.jspecify.annotations.NullMarked;
