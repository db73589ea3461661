package dev.liquid.sample;

import dev.liquid.Liquid;
import jakarta.validation.Valid;
import java.util.Locale;
import java.util.UUID;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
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
    private final Liquid liquid;

    CheckoutController(Cart cart, Orders orders, Liquid liquid) {
        this.cart = cart;
        this.orders = orders;
        this.liquid = liquid;
    }

    @InitBinder
    void trim(WebDataBinder binder) {
        binder.registerCustomEditor(String.class, new StringTrimmerEditor("\0\r\n", false));
    }

    @GetMapping("/checkout")
    String form(@ModelAttribute Customer customer) {
        return cart.count() == 0 ? "redirect:/cart" : "checkout";
    }

    @PostMapping("/checkout")
    String order(@Valid @ModelAttribute Customer customer, BindingResult errors) {
        if (errors.hasErrors()) {
            return form(customer);
        }
        return cart.checkOut(lines -> orders.place(customer, lines))
                .map(order -> "redirect:/orders/" + order.id())
                .orElse("redirect:/cart");
    }

    @GetMapping("/orders/{id}")
    String confirmation(@PathVariable UUID id, Locale locale, Model model) {
        Order order = orders.find(id).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        model.addAttribute("order", order).addAttribute("mail", Mail.confirming(order, liquid, locale));
        return "order";
    }
}
