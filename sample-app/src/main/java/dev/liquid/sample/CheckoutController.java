package dev.liquid.sample;

import dev.liquid.sample.Pages.CheckoutPage;
import dev.liquid.sample.Pages.OrderMail;
import dev.liquid.sample.Pages.OrderPage;
import dev.liquid.spring.mail.LiquidEmails;
import jakarta.validation.Valid;
import java.util.Locale;
import java.util.UUID;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.server.ResponseStatusException;

/** The checkout form and the confirmation. */
@Controller
class CheckoutController {
    private final Cart cart;
    private final Orders orders;
    private final LiquidEmails emails;

    CheckoutController(Cart cart, Orders orders, LiquidEmails emails) {
        this.cart = cart;
        this.orders = orders;
        this.emails = emails;
    }

    @InitBinder
    void trim(WebDataBinder binder) {
        binder.registerCustomEditor(String.class, new StringTrimmerEditor("\0\r\n", false));
    }

    @GetMapping("/checkout")
    Object form(@ModelAttribute Customer customer) {
        return cart.count() == 0 ? "redirect:/cart" : new CheckoutPage(customer);
    }

    @PostMapping("/checkout")
    Object order(@Valid @ModelAttribute Customer customer, BindingResult errors) {
        if (errors.hasErrors()) {
            return form(customer);
        }
        return cart.checkOut(lines -> orders.place(customer, lines))
                .map(order -> "redirect:/orders/" + order.id())
                .orElse("redirect:/cart");
    }

    @GetMapping("/orders/{id}")
    OrderPage confirmation(@PathVariable UUID id, Locale locale) {
        Order order = orders.find(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        // A real shop would hand this e-mail to a JavaMailSender when the order is placed.
        return new OrderPage(order, emails.render("mail/order", new OrderMail(order), locale), id);
    }
}
