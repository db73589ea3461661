/** Puts the stages together: settings, loading and caching, and the page that a template stands for. */
@NullMarked
package dev.liquid.internal.engine;

import org.jspecify.annotations.NullMarked;
