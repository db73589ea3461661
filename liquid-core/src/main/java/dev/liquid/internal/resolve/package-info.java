/** The one walk that knows what each name of a template means: its scopes, its definitions and its calls of partials. */
@NullMarked
package dev.liquid.internal.resolve;

import org.jspecify.annotations.NullMarked;
