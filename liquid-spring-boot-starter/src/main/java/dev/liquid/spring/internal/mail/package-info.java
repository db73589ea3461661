/** Turns the HTML of an e-mail into plain text. */
@NullMarked
package dev.liquid.spring.internal.mail;

import org.jspecify.annotations.NullMarked;
