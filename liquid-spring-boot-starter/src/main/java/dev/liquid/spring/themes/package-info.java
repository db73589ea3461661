/** The theme store: tenants' templates in the application's database, with drafts, checks and a history. */
@NullMarked
package dev.liquid.spring.themes;

import org.jspecify.annotations.NullMarked;
