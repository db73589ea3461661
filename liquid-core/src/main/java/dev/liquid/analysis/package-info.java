/** What a template needs and what it is made of, without rendering it. */
@NullMarked
package dev.liquid.analysis;

import org.jspecify.annotations.NullMarked;
