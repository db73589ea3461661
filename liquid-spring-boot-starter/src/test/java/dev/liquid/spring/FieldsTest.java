package dev.liquid.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.format.Formatter;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;

/** The {@code field} tag against {@code th:field}: both engines render one form, through Spring's real binder. */
class FieldsTest {
    private static RunningApp app;

    enum Size {
        SMALL,
        LARGE
    }

    public record Topic(int id) {}

    static class TopicFormatter implements Formatter<Topic> {
        @Override
        public Topic parse(String text, Locale locale) {
            return new Topic(Integer.parseInt(text.substring(1)));
        }

        @Override
        public String print(Topic topic, Locale locale) {
            return "t" + topic.id();
        }
    }

    /** Bound by its fields, which spares the test its setters. */
    public static class Profile {
        @Email
        public String email = "ann@example.com";

        public String password = "secret";
        public String note = "\n<b>\"Tom\" & Jerry</textarea>";
        public int age = 1200;

        @NumberFormat(pattern = "#,##0.00")
        public BigDecimal budget = new BigDecimal("1234.5");

        @DateTimeFormat(iso = DateTimeFormat.ISO.DATE)
        public LocalDate born = LocalDate.of(1990, 3, 9);

        public boolean news = true;
        public Size size = Size.LARGE;
        public Set<Size> sizes = new LinkedHashSet<>(List.of(Size.SMALL));
        public Topic favourite = new Topic(7);
        public List<Topic> topics = new ArrayList<>(List.of(new Topic(7), new Topic(9)));

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public List<LocalDate> days = new ArrayList<>(List.of(LocalDate.of(2025, 3, 9)));
    }

    public record Booking(
            int guests,
            Set<Size> sizes,
            List<Topic> topics,
            @DateTimeFormat(pattern = "dd.MM.yyyy") List<LocalDate> days) {}

    @EnableAutoConfiguration
    @Import({Pages.class, TopicFormatter.class})
    static class Application {}

    @Controller
    static class Pages {
        @InitBinder("profile")
        void byFields(WebDataBinder binder) {
            binder.initDirectFieldAccess();
        }

        @ModelAttribute("allTopics")
        List<Topic> topics() {
            return List.of(new Topic(7), new Topic(8), new Topic(9));
        }

        @ModelAttribute("allDays")
        List<LocalDate> days() {
            return List.of(LocalDate.of(2025, 3, 9), LocalDate.of(2025, 3, 10));
        }

        @RequestMapping("/profile/{view}")
        String profile(@PathVariable String view, @Valid @ModelAttribute Profile profile, BindingResult errors) {
            return view;
        }

        @RequestMapping("/booking")
        String booking(@ModelAttribute Booking booking, BindingResult errors) {
            return "booking";
        }
    }

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                RunningApp.builder(Application.class, "thymeleaf"),
                "liquid.prefix=classpath:/fields/",
                "spring.thymeleaf.prefix=classpath:/fields/");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static Document page(String path, String form) {
        var response = app.post(path, form, "Accept-Language", "en");
        assertThat(response.statusCode()).isEqualTo(200);
        return Jsoup.parse(response.body());
    }

    private static List<String> controls(Document page) {
        return page.select("input, textarea, select, option").stream()
                .map(control -> String.join(
                        " ",
                        control.tagName(),
                        control.attr("type"),
                        control.id(),
                        control.attr("name"),
                        control.nameIs("textarea") ? control.wholeText() : control.attr("value"),
                        control.className(),
                        control.is("[checked], [selected]") ? "on" : "",
                        control.hasAttr("multiple") ? "multiple" : ""))
                .toList();
    }

    private static String asSent(Document page) {
        return ((FormElement) page.expectFirst("form"))
                .formData().stream()
                        .map(field -> field.key() + "=" + URLEncoder.encode(field.value(), UTF_8))
                        .collect(Collectors.joining("&"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "_news=on&_sizes=on&_topics=1&_days=1",
                "email=%22%3Cnone%3E&budget=lots&born=soon",
                "size=SMALL&sizes=SMALL&sizes=LARGE&favourite=t8&topics=t8&topics=t9&days=10.03.2025&budget=2,000"
            })
    void printsWhatThymeleafPrints(String sent) {
        Document liquid = page("/profile/liquid", sent);
        Document thymeleaf = page("/profile/thymeleaf", sent);
        // Thymeleaf fails on a select of dates with a pattern.
        liquid.select("#dates").remove();
        assertThat(controls(liquid)).hasSizeGreaterThan(20).containsExactlyElementsOf(controls(thymeleaf));
        assertThat(liquid.select(".error").eachText())
                .isEqualTo(thymeleaf.select(".error").eachText());
    }

    @Test
    void anUntickedCheckboxLosesItsValueAndAllElseStays() {
        Document form = page("/profile/liquid", "");
        form.select("[name=news], [name=sizes]").removeAttr("checked");
        // Unlike a browser, jsoup trims what a textarea sends.
        form.select("#note").val("note");
        assertThat(controls(page("/profile/liquid", asSent(form)))).isEqualTo(controls(form));
    }

    @Test
    void aListShowsEachItemAsSpringFormatsIt() {
        Document page = page("/profile/liquid", "");
        assertThat(page.select("#values").text()).isEqualTo("t7 t9 09.03.2025 true false");
        assertThat(page.select("#days [selected]").eachAttr("value")).containsExactly("09.03.2025");
    }

    @Test
    void errorsAreTiedToTheirField() {
        assertThat(page("/profile/liquid", "").select("[aria-invalid], [aria-describedby], .error"))
                .isEmpty();
        Document page = page("/profile/liquid", "email=none");
        assertThat(page.select("[aria-invalid=true]").eachAttr("name")).containsExactly("email");
        assertThat(page.select("#" + page.select("#email").attr("aria-describedby"))
                        .text())
                .isEqualTo("must be a well-formed email address");
    }

    @Test
    void aRecordThatCannotBeCreatedKeepsItsSelections() {
        String sent = "guests=two&sizes=LARGE&_sizes=on&_topics=1&topics=t8&_days=1&days=10.03.2025";
        Document page = page("/booking", sent);
        assertThat(asSent(page)).isEqualTo(sent);
        assertThat(page.select("[name=days] option").eachAttr("value")).containsExactly("09.03.2025", "10.03.2025");
    }
}
