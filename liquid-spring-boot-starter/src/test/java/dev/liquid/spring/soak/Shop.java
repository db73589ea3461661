package dev.liquid.spring.soak;

import dev.liquid.spring.RunningApp;
import dev.liquid.spring.TenantResolver;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeStore;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** The application of the soak. Each template of a theme prints its tenant and its version. */
@EnableAutoConfiguration
@Import(Shop.Pages.class)
public class Shop {
    static SpringApplicationBuilder on(String databaseUrl) {
        return RunningApp.builder(Shop.class, "jdbc")
                .properties(
                        "spring.datasource.url=" + databaseUrl,
                        "spring.jpa.open-in-view=false",
                        "liquid.prefix=classpath:/themed/",
                        "liquid.themes.enabled=true",
                        "liquid.themes.initialize-schema=always");
    }

    /** Takes the database's URL and a port. It ends when its input does, so that it cannot outlive the soak. */
    public static void main(String[] arguments) throws IOException {
        on(arguments[0]).run("--server.port=" + arguments[1], "--liquid.cache.revalidate-after=1s");
        System.in.readAllBytes();
        System.exit(0);
    }

    @Bean
    TenantResolver tenants() {
        return () -> RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? current.getRequest().getParameter("shop")
                : null;
    }

    @Controller
    static class Pages {
        private final ThemeStore store;

        Pages(ThemeStore store) {
            this.store = store;
        }

        /** The page stands still for {@code pause} milliseconds before it calls its partials. */
        @GetMapping("/")
        String page(@RequestParam(defaultValue = "0") long pause, Model model) {
            model.addAttribute("pause", (Supplier<String>) () -> {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
                return "";
            });
            return "page";
        }

        /** Changes every template, and renames a partial. */
        @PostMapping("/publish")
        @ResponseBody
        String publish(@RequestParam String shop) {
            Draft draft = store.draft(shop);
            int next = store.history(shop).stream()
                    .findFirst()
                    .map(live -> live.number() + 1)
                    .orElse(1);
            String mark = shop + ":" + next + " ";
            for (String name : List.copyOf(draft.templates().keySet())) {
                if (name.startsWith("parts/v")) {
                    draft.remove(name);
                }
            }
            draft.put("layout", mark + "{{ content_for_layout }}");
            draft.put("page", "{% layout 'layout' %}" + mark + "{{ pause }}{% render 'parts/card' %}");
            draft.put("parts/card", mark + "{% render 'parts/v" + next + "' %}");
            draft.put("parts/v" + next, mark);
            return Integer.toString(draft.publish("soak").number());
        }
    }
}
