/** Reports what stops start-up. */
@NullMarked
package dev.liquid.spring.internal.startup;

import org.jspecify.annotations.NullMarked;
