/** From syntax tree to nodes: slots for variables, and tags and filters looked up once. */
@NullMarked
package dev.liquid.internal.bind;

import org.jspecify.annotations.NullMarked;
