package dev.liquid.spring;

import static dev.liquid.spring.RunningApp.typeOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.view.FragmentsRendering;

/** What Spring's users expect of a view technology, beside Spring Security, Thymeleaf and htmx-spring-boot. */
class SpringExpectationsTest {
    private static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
    private static RunningApp app;

    @EnableAutoConfiguration
    @Import(Pages.class)
    static class Application {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/staff")
                            .hasRole("STAFF")
                            .anyRequest()
                            .permitAll())
                    .csrf(csrf -> csrf.ignoringRequestMatchers("/fail"))
                    .headers(headers ->
                            headers.contentSecurityPolicy(csp -> csp.policyDirectives("script-src 'nonce-{nonce}'")))
                    .httpBasic(Customizer.withDefaults())
                    .build();
        }

        @Bean
        static GrantedAuthorityDefaults prefix() {
            return new GrantedAuthorityDefaults("GROUP_");
        }

        @Bean
        static RoleHierarchy hierarchy() {
            return RoleHierarchyImpl.fromHierarchy("GROUP_ADMIN > GROUP_STAFF\nGROUP_STAFF > GROUP_GUEST");
        }

        @Bean
        UserDetailsService users() {
            return name -> User.withUsername(name)
                    .password("{noop}secret")
                    .authorities("GROUP_" + name)
                    .build();
        }
    }

    @Controller
    static class Pages {
        @GetMapping("/view")
        String view(@RequestParam String name) {
            return name;
        }

        @GetMapping(path = "/produced", produces = "application/json")
        String produced() {
            return "item";
        }

        @GetMapping("/typed")
        String typed(@RequestParam String type, HttpServletResponse response) {
            response.setContentType(type);
            return "item";
        }

        @GetMapping("/where")
        String where() {
            return "error/4xx";
        }

        @GetMapping("/staff")
        String staff() {
            return "roles";
        }

        @GetMapping("/export")
        ModelAndView export(@RequestParam int rows, HttpServletResponse response) throws IOException {
            response.getOutputStream().write("\uFEFF".getBytes(UTF_8));
            return new ModelAndView("rows.csv", Map.of("rows", rows));
        }

        @GetMapping("/fragments")
        FragmentsRendering fragments(@RequestParam String second) {
            return FragmentsRendering.fragments(
                            List.of(new ModelAndView("rows.csv", Map.of("rows", 5000)), new ModelAndView(second)))
                    .build();
        }

        @GetMapping("/events")
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send("first");
            new Thread(() -> {
                        try {
                            // Late enough to be rendered on this thread; the test holds either way.
                            Thread.sleep(200);
                            emitter.send(new ModelAndView("form"));
                            emitter.complete();
                        } catch (IOException | InterruptedException e) {
                            emitter.completeWithError(e);
                        }
                    })
                    .start();
            return emitter;
        }

        @GetMapping("/flushed")
        String flushed(HttpServletResponse response) throws IOException {
            response.flushBuffer();
            return "form";
        }

        @PostMapping("/save")
        @ResponseBody
        String save() {
            return "saved";
        }

        @RequestMapping("/fail")
        void fail() {
            throw new ResponseStatusException(HttpStatus.CONFLICT);
        }
    }

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                RunningApp.builder(Application.class, "security", "thymeleaf", "htmx"),
                "liquid.prefix=classpath:/expected/",
                "spring.thymeleaf.prefix=classpath:/expected/",
                "spring.mvc.contentnegotiation.media-types.xml=application/xml",
                "server.servlet.context-path=/shop",
                "server.forward-headers-strategy=framework",
                "server.request.header.forwarded.use-prefix=true");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static String header(HttpResponse<?> response, String name) {
        return response.headers().firstValue(name).orElse("");
    }

    @Test
    void htmxAnswersItsOwnViewNames() {
        HttpResponse<String> redirect = app.get("/shop/view?name=redirect:htmx:/x", "HX-Request", "true");
        assertThat(redirect.statusCode()).isEqualTo(200);
        assertThat(header(redirect, "HX-Redirect")).isEqualTo("/shop/x");
        assertThat(header(app.get("/shop/view?name=redirect:htmx:location:/x", "HX-Request", "true"), "HX-Location"))
                .contains("/shop/x");
        assertThat(header(app.get("/shop/view?name=refresh:htmx", "HX-Request", "true"), "HX-Refresh"))
                .isEqualTo("true");
        assertThat(header(app.get("/shop/view?name=redirect:/x"), "Location")).endsWith("/shop/x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            item         | application/json                  | application/json | {"item": 1}
            item         | application/json, text/plain, */* | application/json | {"item": 1}
            item         | text/html;q=0.5, application/json | application/json | {"item": 1}
            item         | application/json;q=0.5, text/html | text/html        | <p>item</p>
            item         | text/csv                          | text/csv         | item,1
            item         | */*                               | text/html        | <p>item</p>
            item         | image/png                         | text/html        | <p>item</p>
            item         | browser                           | text/html        | <p>item</p>
            item.json    | browser                           | application/json | {"item": 1}
            sitemap      | browser                           | text/html        | <p>leaf</p>
            sitemap      | application/xml                   | application/xml  | <urlset/>
            sitemap.xml  | browser                           | application/xml  | <urlset/>
            news         | browser                           | text/html        | <p>news</p>
            feed         | browser                           | application/xml  | <feed/>
            """)
    void theRequestChoosesAmongThePagesOfAName(String name, String accept, String type, String body) {
        HttpResponse<String> response =
                app.get("/shop/view?name=" + name, "Accept", accept.equals("browser") ? BROWSER : accept);
        assertThat(response.body()).isEqualTo(body);
        assertThat(typeOf(response)).startsWith(type);
    }

    @Test
    void theControllersTypeChoosesThePage() {
        assertThat(app.get("/shop/produced").body()).isEqualTo("{\"item\": 1}");
        assertThat(app.get("/shop/typed?type=application/json").body()).isEqualTo("{\"item\": 1}");
        assertThat(app.get("/shop/typed?type=text/html", "Accept", "application/json")
                        .body())
                .isEqualTo("<p>item</p>");
    }

    @ParameterizedTest
    @CsvSource({"ADMIN, true, ADMIN GUEST STAFF", "STAFF, true, STAFF GUEST", "GUEST, false, GUEST"})
    void rolesAreThoseOfSpringSecurity(String user, boolean staff, String roles) {
        String login = "Basic " + Base64.getEncoder().encodeToString((user + ":secret").getBytes(UTF_8));
        assertThat(app.get("/shop/staff", "Authorization", login).statusCode()).isEqualTo(staff ? 200 : 403);
        assertThat(app.get("/shop/view?name=roles", "Authorization", login).body())
                .isEqualTo(staff + " " + staff + " " + roles);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/shop/fragments?second=form", "/shop/events"})
    void aLateFormIsWholeAndCanBeSent(String path) {
        HttpResponse<String> response = app.get(path, "Accept", "*/*");
        assertThat(response.body()).contains("</form>end");
        String token = Jsoup.parse(response.body()).select("[name=_csrf]").val();
        String cookie = header(response, "Set-Cookie").split(";", -1)[0];
        assertThat(app.post("/shop/save", "_csrf=" + token, "Cookie", cookie).body())
                .isEqualTo("saved");
    }

    @Test
    void fragmentsWithoutAFormCreateNoSession() {
        HttpResponse<String> response = app.get("/shop/fragments?second=item");
        assertThat(response.body()).endsWith("5000\n<p>item</p>");
        assertThat(header(response, "Set-Cookie")).isEmpty();
    }

    @Test
    void aLateFragmentThatFailsGivesTheErrorPage() {
        HttpResponse<String> response = app.get("/shop/fragments?second=item::missing");
        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body()).startsWith("GET /fragments");
    }

    @Test
    void aFormInAResponseThatTheControllerBeganIsWholeWithoutItsToken() {
        assertThat(app.get("/shop/flushed").body()).isEqualTo("<form action=\"/shop/save\" method=\"post\"></form>end");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5000})
    void aByteOrderMarkCutsNothingOff(int rows) {
        assertThat(app.get("/shop/export?rows=" + rows).body())
                .startsWith("\uFEFFrow,1\n")
                .endsWith("row," + rows + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/outer", "/shop", "/s", "/outer/shop"})
    void anErrorPageKnowsTheVisitorsRequest(String prefix) {
        assertThat(app.post("/shop/fail?q=1", "a=b", "X-Forwarded-Prefix", prefix)
                        .body())
                .isEqualTo("POST /fail " + prefix + "/fail?q=1");
        assertThat(app.get("/shop/view?name=forward:/where", "X-Forwarded-Prefix", prefix)
                        .body())
                .startsWith("GET /view " + prefix + "/view?");
    }

    @Test
    void theNonceIsThatOfTheHeaderWhereSpringSecurityHasOne() {
        HttpResponse<String> response = app.get("/shop/view?name=nonce");
        if (ClassUtils.isPresent("org.springframework.security.web.header.ContentSecurityPolicyNonce", null)) {
            assertThat(header(response, "Content-Security-Policy"))
                    .isEqualTo("script-src 'nonce-" + response.body() + "'");
        } else {
            assertThat(response.body()).isEqualTo("none");
        }
    }
}
