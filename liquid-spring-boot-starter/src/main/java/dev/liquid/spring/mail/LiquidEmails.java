package dev.liquid.spring.mail;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import dev.liquid.spring.internal.mail.PlainText;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Renders e-mails. The starter has a bean of this type. Thread-safe.
 *
 * <p>The name {@code mail/order} stands for the templates {@code mail/order.html}, or else {@code mail/order}, and
 * {@code mail/order.txt}. One of them is enough. The subject is the block {@code subject} of the first that has one,
 * itself or in a layout. A subject block that opens a template without a layout is left out of the body.
 *
 * <p>Each part is a render of its own, so the model cannot hold a {@code Stream} that two of them read. A missing
 * template or subject, like every other failure, is a {@link LiquidException}.
 */
public final class LiquidEmails {
    private static final String SUBJECT = "subject";

    private final Liquid liquid;

    /** Creates a renderer for an engine's templates. */
    public LiquidEmails(Liquid liquid) {
        this.liquid = Objects.requireNonNull(liquid, "liquid");
    }

    /** Renders an e-mail for a reader's locale, with the templates of the engine's current tenant. */
    public Email render(String name, @Nullable Object model, Locale locale) {
        return render(name, model, RenderOptions.defaults().withLocale(locale));
    }

    /** Renders an e-mail with a tenant's templates. Null stands for the shared templates alone. */
    public Email render(String name, @Nullable Object model, Locale locale, @Nullable String tenant) {
        return new LiquidEmails(liquid.forTenant(tenant)).render(name, model, locale);
    }

    /** Renders an e-mail with options, such as the reader's zone. The HTML is always escaped, and the text never. */
    public Email render(String name, @Nullable Object model, RenderOptions options) {
        return renderParts(name.replaceFirst("\\.(html|txt)$", ""), model, options);
    }

    private Email renderParts(String name, @Nullable Object model, RenderOptions options) {
        // All parts come from one version of the tenant's theme.
        Liquid pinned = liquid.withCurrentTheme();
        Part text = pinned.findTemplate(name + ".txt")
                .map(template -> new Part(template, model, options.withEscaping(Escaping.NONE)))
                .orElse(null);
        Optional<Template> page = pinned.findTemplate(name + ".html").or(() -> pinned.findTemplate(name));
        if (page.isEmpty() && text != null) {
            String subject = text.subject();
            return new Email(PlainText.oneLine(subject), null, text.body(subject));
        }
        Part html = new Part(
                page.orElseGet(() -> pinned.template(name + ".html")), model, options.withEscaping(Escaping.HTML));
        // A subject in an HTML template is HTML: its author writes &amp; as everywhere else in that file.
        String htmlSubject = text == null || html.hasSubject() || !text.hasSubject() ? html.subject() : null;
        String textSubject = text != null && (htmlSubject == null || text.definesSubject()) ? text.subject() : null;
        String subject = htmlSubject == null ? Objects.requireNonNull(textSubject) : PlainText.decode(htmlSubject);
        String markup = html.body(htmlSubject);
        return new Email(
                PlainText.oneLine(subject),
                markup,
                text == null
                        ? PlainText.of(markup).orElseThrow(() -> tooLarge(html.template, name))
                        : text.body(textSubject));
    }

    private static LiquidException tooLarge(Template html, String name) {
        String message = "The HTML of this e-mail has too many elements to make a text of it. Add the template '" + name
                + ".txt'.";
        return new LimitExceededException(
                LimitExceededException.Limit.MEMORY,
                new Problem(message, new Position(html.name(), 0, 0), 1, ""),
                List.of(),
                html.source());
    }

    private record Part(Template template, @Nullable Object model, RenderOptions options) {
        boolean definesSubject() {
            return template.blockNames().contains(SUBJECT);
        }

        /** A layout's name can be computed, so only a render tells whether it has the block. */
        boolean hasSubject() {
            if (definesSubject() || !hasLayout()) {
                return definesSubject();
            }
            try {
                subject();
                return true;
            } catch (LiquidException noSuchBlock) {
                // Any other failure of the block shows again when the body renders.
                return false;
            }
        }

        String subject() {
            return template.block(SUBJECT).render(model, options).text();
        }

        String body(@Nullable String subject) {
            String body = template.render(model, options).text();
            String start = body.stripLeading();
            if (subject == null || subject.isBlank() || !start.startsWith(subject.strip()) || hasLayout()) {
                return body;
            }
            return start.substring(subject.strip().length()).stripLeading();
        }

        private boolean hasLayout() {
            return template.analyze().tags().stream().anyMatch(tag -> tag.name().equals("layout"));
        }
    }
}
