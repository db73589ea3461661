/** E-mails from templates. */
@NullMarked
package dev.liquid.spring.mail;

import org.jspecify.annotations.NullMarked;
