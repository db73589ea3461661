/** The command line. It is only in the jar with the classifier {@code cli}, and is no API. */
@NullMarked
package dev.liquid.cli;

import org.jspecify.annotations.NullMarked;
