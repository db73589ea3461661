/** Puts the stages together: settings, the compiler, and the page that a template stands for. */
@NullMarked
package dev.liquid.internal.engine;

import org.jspecify.annotations.NullMarked;
