/** What each filter takes and gives, as data from which its call, its check and its help all come. */
@NullMarked
package dev.liquid.internal.signature;

import org.jspecify.annotations.NullMarked;
