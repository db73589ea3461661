package dev.liquid.spring.mail;

import dev.liquid.drops.LiquidDrop;
import org.jspecify.annotations.Nullable;

/**
 * A rendered e-mail. {@link MimeEmails} puts it into a {@code MimeMessage}.
 *
 * @param subject one line of plain text
 * @param html null if the e-mail has only a text template
 * @param text from the text template, or else made from the HTML
 */
@LiquidDrop
public record Email(String subject, @Nullable String html, String text) {}
