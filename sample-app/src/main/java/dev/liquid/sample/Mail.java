package dev.liquid.sample;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.options.Escaping;
import dev.liquid.options.RenderOptions;
import java.util.Locale;
import java.util.Map;

/** An order's e-mail, ready for a {@code JavaMailSender}. It needs no request, and its links are absolute. */
@LiquidDrop
public record Mail(String subject, String html, String text) {
    static Mail confirming(Order order, Liquid liquid, Locale locale) {
        Map<String, Order> model = Map.of("order", order);
        RenderOptions reader = RenderOptions.defaults().withLocale(locale);
        Template html = liquid.template("mail/order.html");
        return new Mail(
                html.block("subject")
                        .render(model, reader.withEscaping(Escaping.NONE))
                        .text(),
                html.render(model, reader).text(),
                liquid.template("mail/order.txt").render(model, reader).text());
    }
}
