/** Gets templates from loaders and themes, and keeps them cached and current without letting a slow store hold up a render. */
@NullMarked
package dev.liquid.internal.loading;

import org.jspecify.annotations.NullMarked;
