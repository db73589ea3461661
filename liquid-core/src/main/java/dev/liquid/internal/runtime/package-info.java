/** The state of one running render: its frames, variables, calls and failures. */
@NullMarked
package dev.liquid.internal.runtime;

import org.jspecify.annotations.NullMarked;
