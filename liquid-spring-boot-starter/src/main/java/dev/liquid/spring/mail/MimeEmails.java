package dev.liquid.spring.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.nio.charset.StandardCharsets;
import org.springframework.mail.javamail.MimeMessageHelper;

/**
 * Puts an {@link Email} into a message. This class needs {@code spring-boot-starter-mail}, and the others of its
 * package do not.
 *
 * <pre>{@code
 * sender.send(message -> MimeEmails.fill(message, email).setTo("ann@example.com"));
 * }</pre>
 */
public final class MimeEmails {
    private MimeEmails() {}

    /** Sets the subject, the text and the HTML in UTF-8. The result takes addresses, attachments and inline images. */
    public static MimeMessageHelper fill(MimeMessage message, Email email) throws MessagingException {
        MimeMessageHelper helper = new MimeMessageHelper(message, true, StandardCharsets.UTF_8.name());
        helper.setSubject(email.subject());
        String html = email.html();
        if (html == null) {
            helper.setText(email.text());
        } else {
            helper.setText(email.text(), html);
        }
        return helper;
    }
}
