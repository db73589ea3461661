/** Which model and variables each page has, and how a page is inspected against them. */
@NullMarked
package dev.liquid.spring.internal.pages;

import org.jspecify.annotations.NullMarked;
