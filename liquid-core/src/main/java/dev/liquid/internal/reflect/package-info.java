/** Reads Java classes: which members they show, and which Liquid value their objects become. */
@NullMarked
package dev.liquid.internal.reflect;

import org.jspecify.annotations.NullMarked;
