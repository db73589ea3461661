package example;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.spring.mail.LiquidEmails;
import java.util.Locale;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnNotWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

@Controller
@SpringBootApplication
public class Outside {
    public static void main(String[] args) {
        SpringApplication.run(Outside.class, args);
    }

    record Shop(String name) {}

    @Bean
    @LiquidDrop
    Shop shop() {
        return new Shop("Corner");
    }

    @GetMapping("/pages/{page}")
    String page(@PathVariable String page, Model model) {
        model.addAttribute("visitor", "<Ann>");
        return "/" + page;
    }

    @Bean
    @ConditionalOnNotWebApplication
    ApplicationRunner mail(LiquidEmails emails) {
        return arguments -> System.out.println(emails.render("mail", null, Locale.ENGLISH).text());
    }
}
