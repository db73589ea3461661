/** The PEG rules that read the markup inside a tag or output. */
@NullMarked
package dev.liquid.internal.grammar;

import org.jspecify.annotations.NullMarked;
