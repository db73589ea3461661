/** From the resolved tree to nodes: slots for variables, and filters looked up once. */
@NullMarked
package dev.liquid.internal.bind;

import org.jspecify.annotations.NullMarked;
