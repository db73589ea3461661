package dev.liquid.typed;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidMember;
import dev.liquid.drops.LiquidModel;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.spring.LiquidVariables;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.data.domain.Page;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** An application whose pages have models. Its package is its own, so that no other test's scan finds them. */
@SpringBootApplication
class Clinic {
    public record Pet(String name) {}

    public record Owner(String firstName, Integer age, List<Pet> pets) {}

    static final Owner ANN = new Owner("Ann", 30, List.of(new Pet("Leo")));

    @LiquidModel("owner")
    record OwnerPage(Owner petOwner, String notice) {}

    @LiquidModel("edit")
    record EditPage(String heading) {
        public String getLoudHeading() {
            return heading + "!";
        }
    }

    @LiquidModel("list")
    record ListPage(Page<Owner> owners, int pageNumber) {}

    @LiquidVariables("own*")
    record Flash(String message) {
        public boolean hasMessage() {
            return message != null;
        }

        @LiquidMember
        public boolean isQuiet() {
            return message == null;
        }
    }

    @Component
    static class Members {
        @LiquidMember
        public String greeting(OwnerPage page) {
            return "Hello, " + page.petOwner().firstName();
        }

        @LiquidMember
        public int nextPage(ListPage page) {
            return page.pageNumber() + 1;
        }
    }

    @Component
    @LiquidDrop("vets")
    static class Vets {
        @LiquidProperty
        public List<Owner> all() {
            return List.of(ANN);
        }
    }

    @Controller
    static class Pages {
        @GetMapping("/owner")
        OwnerPage owner(Model model) {
            model.addAttribute("notice", "saved");
            return new OwnerPage(ANN, null);
        }

        @GetMapping("/later")
        CompletableFuture<Object> later() {
            return CompletableFuture.completedFuture(new OwnerPage(ANN, "later"));
        }

        @GetMapping("/json")
        @ResponseBody
        OwnerPage json() {
            return new OwnerPage(null, "json");
        }

        @PostMapping("/edit")
        EditPage edit(@ModelAttribute("owner") Owner owner, BindingResult errors) {
            return new EditPage("Edit");
        }

        @GetMapping("/list")
        String list(Model model) {
            model.addAttribute("pageNumber", 2);
            return "list";
        }

        @GetMapping("/unnumbered")
        String unnumbered() {
            return "list";
        }

        @GetMapping("/plain")
        String plain(Model model) {
            model.addAttribute("owner", ANN);
            return "plain";
        }
    }
}
