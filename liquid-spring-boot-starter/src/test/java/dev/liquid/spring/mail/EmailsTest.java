package dev.liquid.spring.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetup;
import dev.liquid.Liquid;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.loaders.TenantTemplateLoader;
import dev.liquid.spring.LiquidAutoConfiguration;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;

class EmailsTest {
    private static final Map<String, String> MODEL = Map.of("name", "Tom & O'Neil\r\nBcc: eve@example.com");

    @RegisterExtension
    static final GreenMailExtension SMTP =
            new GreenMailExtension(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort()).withPerMethodLifecycle(false);

    private final ApplicationContextRunner application = new ApplicationContextRunner()
            .withConfiguration(
                    AutoConfigurations.of(LiquidAutoConfiguration.class, MessageSourceAutoConfiguration.class))
            .withPropertyValues(
                    "liquid.prefix=classpath:/emails/",
                    "liquid.base-url=https://example.com",
                    "spring.messages.basename=emails/messages");

    private static Email render(Map<String, String> templates) {
        Liquid liquid = Liquid.builder().loader(TemplateLoader.of(templates)).build();
        return new LiquidEmails(liquid).render("m", Map.of("x", "<a> &amp;"), Locale.ENGLISH);
    }

    private static Map<String, String> leaves(Part part, Map<String, String> found) throws Exception {
        if (part.getContent() instanceof Multipart parts) {
            for (int i = 0; i < parts.getCount(); i++) {
                leaves(parts.getBodyPart(i), found);
            }
        } else {
            found.put(
                    part.getFileName() == null ? part.getContentType() : part.getFileName(),
                    part.getContent().toString().replace("\r\n", "\n"));
        }
        return found;
    }

    @Test
    void arrivesThroughSmtp() {
        application.run(context -> {
            Email email = context.getBean(LiquidEmails.class).render("mail/order", MODEL, Locale.GERMAN);
            JavaMailSenderImpl sender = new JavaMailSenderImpl();
            sender.setHost("127.0.0.1");
            sender.setPort(SMTP.getSmtp().getPort());
            sender.send(message -> {
                MimeMessageHelper helper = MimeEmails.fill(message, email);
                helper.setFrom("shop@example.com");
                helper.setTo("tom@example.com");
                helper.addAttachment("terms.txt", new ByteArrayResource(new byte[] {'o', 'k'}));
            });

            assertThat(SMTP.getReceivedMessages()).hasSize(1);
            MimeMessage received = SMTP.getReceivedMessages()[0];
            assertThat(received.getSubject()).isEqualTo("Grüße, Tom & O'Neil Bcc: eve@example.com – Cups & more");
            assertThat(received.getHeader("Bcc")).isNull();
            Map<String, String> parts = leaves(received, new LinkedHashMap<>());
            assertThat(parts.keySet())
                    .containsExactly("text/plain; charset=UTF-8", "text/html;charset=UTF-8", "terms.txt");
            assertThat(parts.get("text/html;charset=UTF-8")).contains("<h1>Grüße, Tom &amp; O&#39;Neil");
            assertThat(parts.get("text/plain; charset=UTF-8"))
                    .isEqualTo(
                            "Grüße, Tom & O'Neil Bcc: eve@example.com\n\n1.234,5 (https://example.com/orders?a=1&b=2)\n");
        });
    }

    @Test
    void aTenantHasItsOwn() {
        TenantTemplateLoader themes = (tenant, name) -> "ann".equals(tenant) && name.equals("mail/order.html")
                ? Optional.of(TemplateSource.of("{% block subject %}Ann's{% endblock %}Hi"))
                : Optional.empty();
        application.withBean(TemplateLoader.class, () -> themes).run(context -> {
            LiquidEmails emails = context.getBean(LiquidEmails.class);
            assertThat(emails.render("mail/order", MODEL, Locale.GERMAN, "ann"))
                    .isEqualTo(new Email("Ann's", "Hi", "Hi\n"));
            assertThat(emails.render("mail/order", MODEL, Locale.GERMAN, "bo").subject())
                    .startsWith("Grüße");
        });
    }

    @Test
    void theSubjectIsInEitherTemplateOrALayout() {
        String text = "{% block subject %}Re: {{ x }}{% endblock %}\nDear {{ x }}";
        assertThat(render(Map.of("m.txt", text))).isEqualTo(new Email("Re: <a> &amp;", null, "Dear <a> &amp;"));
        assertThat(render(Map.of("m.txt", text, "m", "{% layout 'l' %}{{ x }}", "l", "<p>{{ content_for_layout }}")))
                .isEqualTo(new Email("Re: <a> &amp;", "<p>&lt;a&gt; &amp;amp;", "Dear <a> &amp;"));
        assertThat(render(Map.of(
                                "m.txt", text,
                                "m.html", "{% layout 'l' %}",
                                "l", "<title>{% block subject %}&euro; {{ x }}{% endblock %}</title>"))
                        .subject())
                .isEqualTo("€ <a> &amp;");
    }

    @Test
    void theNameMayHaveTheEndingOfEitherTemplate() {
        Map<String, String> templates = Map.of("m.html", "{% block subject %}s{% endblock %}<p>h", "m.txt", "t");
        LiquidEmails emails = new LiquidEmails(
                Liquid.builder().loader(TemplateLoader.of(templates)).build());
        assertThat(emails.render("m.html", null, Locale.ENGLISH))
                .isEqualTo(emails.render("m.txt", null, Locale.ENGLISH))
                .isEqualTo(new Email("s", "<p>h", "t"));
    }

    @Test
    void saysWhatIsMissing() {
        assertThatThrownBy(() -> render(Map.of())).hasMessageContaining("'m.html' was not found");
        assertThatThrownBy(() -> render(Map.of("m.html", "Hi", "m.txt", "Hi")))
                .hasMessageContaining("There is no block 'subject' in 'm.html'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            <p>a  <b>b</b></p><p>c<br>d<br><br>e</p> ~ a b¶¶c¶d¶¶e
            <style>p{}</style><div style="DISPLAY: none">x</div><!-- x --><script>x</script>&nbsp;<div>&check;</div> ~ ✓
            <ol start=3><li><p>a</p><ul><li>b</ul><li>c</ol>d ~ 3. a¶  - b¶4. c¶¶d
            <table><tr><th>a<th>b<tr><td>1<td>2</table> ~ a b¶1 2
            <a href="mailto:a@example.com">a@example.com</a> <a href="#top">up</a> ~ a@example.com up
            <a href="https://example.com"><img alt="Shop"></a> ~ Shop (https://example.com)
            a<pre>b  c¶ d</pre> ~ a¶¶b  c¶ d
            """)
    void textIsMadeFromTheHtml(String html, String text) {
        String source = "<title>{% block subject %}s{% endblock %}</title>" + html.replace('¶', '\n');
        assertThat(render(Map.of("m.html", source)).text()).isEqualTo(text.replace('¶', '\n') + "\n");
    }
}
