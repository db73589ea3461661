/** Where templates come from and where they are kept. */
@NullMarked
package dev.liquid.spring.internal.templates;

import org.jspecify.annotations.NullMarked;
