package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.security.test.web.servlet.setup.SecurityMockMvcConfigurers.springSecurity;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.liquid.Liquid;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.options.Escaping;
import dev.liquid.spring.RequestOptions;
import dev.liquid.spring.internal.forms.FormTags;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.test.context.junit.jupiter.web.SpringJUnitWebConfig;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.VersionResourceResolver;

/** The helpers with Spring's real binder, resource chain and security filters. */
@SpringJUnitWebConfig
class HelpersInMvcTest {
    @LiquidDrop
    public record Booking(
            @Size(min = 2, message = "too short") String guestName,
            int guests,
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day) {}

    @Configuration(proxyBeanMethods = false)
    @EnableWebMvc
    @EnableWebSecurity
    @Import(Pages.class)
    static class Application implements WebMvcConfigurer {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.build();
        }

        @Override
        public void addResourceHandlers(ResourceHandlerRegistry registry) {
            registry.addResourceHandler("/css/**")
                    .addResourceLocations("classpath:/helper-assets/")
                    .resourceChain(true)
                    .addResolver(new VersionResourceResolver().addContentVersionStrategy("/**"));
        }
    }

    @RestController
    static class Pages {
        private final Liquid liquid;

        Pages(ApplicationContext context) {
            liquid = Liquid.builder()
                    .untrusted()
                    .escaping(Escaping.HTML)
                    .extension(new TemplateHelpers(context, Fixture.BASE_URL, null))
                    .extension(new FormTags(context, Fixture.BASE_URL))
                    .build();
        }

        @GetMapping("/render")
        String render(@RequestParam String source, Model model, HttpServletRequest request) {
            return liquid.parse(source)
                    .render(model.asMap(), RequestOptions.of(request, model.asMap()))
                    .text();
        }

        @PostMapping("/book")
        String book(
                @Valid @ModelAttribute Booking booking, BindingResult errors, Model model, HttpServletRequest request) {
            String source = "{% form model: 'booking' %}{% assign names = 'guest_name guests day' | split: ' ' %}"
                    + "{% for name in names %}({{ form.fields[name].value }}:{{ form.fields[name].errors | join }}){% endfor %}"
                    + "{% endform %}";
            return render(source, model, request);
        }
    }

    private MockMvc mvc;
    private final MockHttpSession session = new MockHttpSession();

    @BeforeEach
    void start(WebApplicationContext context) {
        mvc = MockMvcBuilders.webAppContextSetup(context)
                .apply(springSecurity())
                .build();
    }

    private String render(String source) throws Exception {
        return mvc.perform(get("/render").param("source", source).session(session))
                .andReturn()
                .getResponse()
                .getContentAsString();
    }

    private String book(String name, String guests, String day) throws Exception {
        Matcher token =
                Pattern.compile("name=\"_csrf\" value=\"([^\"]+)\"").matcher(render("{% form '/book' %}{% endform %}"));
        assertThat(token.find()).isTrue();
        return mvc.perform(post("/book")
                        .session(session)
                        .locale(Locale.ENGLISH)
                        .param("_csrf", token.group(1))
                        .param("guestName", name)
                        .param("guests", guests)
                        .param("day", day))
                .andExpect(status().isOk())
                .andReturn()
                .getResponse()
                .getContentAsString();
    }

    @Test
    void formShowsBoundValuesAsSpringFormatsThem() throws Exception {
        assertThat(book("<", "2", "09.03.2025")).endsWith("(&lt;:too short)(2:)(09.03.2025:)</form>");
    }

    @Test
    void formKeepsWhatCouldNotBeConverted() throws Exception {
        assertThat(book("Ann", "2", "soon")).endsWith("(Ann:)(2:)(soon:is not valid)</form>");
    }

    @Test
    void formKeepsAllInputWhenTheRecordCannotBeCreated() throws Exception {
        assertThat(book("Ann", "\"two\"", "09.03.2025"))
                .endsWith("(Ann:)(&quot;two&quot;:is not valid)(09.03.2025:)</form>");
    }

    @Test
    void tokenWorksAsAHeader() throws Exception {
        String[] header = render("{{ request.csrf.header }} {{ request.csrf.token }} {{ request.csrf.parameter }}")
                .split(" ", -1);
        assertThat(header[2]).isEqualTo("_csrf");
        mvc.perform(post("/book").session(session)).andExpect(status().isForbidden());
        mvc.perform(post("/book").session(session).header(header[0], header[1])).andExpect(status().isOk());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "'/a', method: 'put'", "action: 'https://example.com/shop/a'", "action: 'http://localhost/a'"
            })
    void ownFormHasAToken(String arguments) throws Exception {
        assertThat(render("{% form method: 'get' %}{% endform %}{% form " + arguments + " %}{% endform %}"))
                .containsOnlyOnce("_csrf");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method: 'get'",
                "'https://example.org/'",
                "action: '//example.org'",
                "action: 'http://localhost.example.org/'"
            })
    void otherFormHasNone(String arguments) throws Exception {
        assertThat(render("{% form " + arguments + " %}{% endform %}"))
                .startsWith("<form")
                .doesNotContain("_csrf");
    }

    @Test
    void pageWithoutATokenCreatesNoSession() throws Exception {
        String source =
                "{{ request.path | url }}{{ request.user.name }}{{ 'a' | t }}{% form method: 'get' %}{% endform %}";
        MvcResult result = mvc.perform(get("/render").param("source", source))
                .andExpect(status().isOk())
                .andReturn();
        assertThat(result.getRequest().getSession(false)).isNull();
    }

    @Test
    void knowsWhoIsSignedIn() throws Exception {
        String source = "{{ request.user.name }}:{{ request.user.roles | join }}";
        assertThat(render(source)).isEqualTo(":");
        mvc.perform(get("/render").param("source", source).with(user("ann").roles("OWNER")))
                .andExpect(content().string("ann:OWNER"));
    }

    @Test
    void assetUrlGivesAVersionThatIsServed() throws Exception {
        String url = render("{{ '/css/site.css?v#x' | asset_url }}");
        assertThat(url).matches("/css/site-[0-9a-f]{32}\\.css\\?v#x");
        mvc.perform(get(url)).andExpect(status().isOk());
        assertThat(render("{{ '/css/none.css' | asset_url }}")).isEqualTo("/css/none.css");
    }
}
