package dev.liquid.typed;

import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

@ControllerAdvice
class Advice {
    @ModelAttribute("mascot")
    Clinic.Pet mascot() {
        return new Clinic.Pet("Rex");
    }
}
