package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** The manual's table for Thymeleaf, with both engines in one application. {@link FieldsTest} has the controls. */
class FromThymeleafTest {
    @TempDir
    static Path templates;

    private static RunningApp app;
    private static int pages;

    public record User(String name) {}

    public static class Order {
        public String getEmail() {
            return "";
        }

        public boolean isNews() {
            return true;
        }

        public List<User> getLines() {
            return List.of(new User("Bo"));
        }
    }

    @LiquidDrop("catalog")
    public static class Catalog {
        @LiquidProperty
        public String featured() {
            return "Mug";
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Controller
    static class App {
        @Bean
        Catalog catalog() {
            return new Catalog();
        }

        @Bean
        MessageSource messageSource() {
            StaticMessageSource messages = new StaticMessageSource();
            messages.addMessage("hello", Locale.US, "Hello, {0}");
            return messages;
        }

        @GetMapping("/page")
        String page(
                @RequestParam("view") String view,
                @ModelAttribute("order") Order order,
                BindingResult errors,
                Model model,
                HttpServletRequest request) {
            errors.reject("closed", "We are closed");
            errors.rejectValue("email", "missing", "An address is missing");
            request.setAttribute("fromFilter", "set");
            request.getSession().setAttribute("visits", 2);
            model.addAllAttributes(Map.of(
                    "user",
                    new User("<Ann>"),
                    "products",
                    List.of("Mug", "Cap"),
                    "html",
                    "<b>bold</b>",
                    "id",
                    7,
                    "zero",
                    0,
                    "none",
                    "",
                    "x",
                    new BigDecimal("1234.5"),
                    "day",
                    LocalDate.of(2025, 3, 9)));
            return view;
        }
    }

    @BeforeAll
    static void start() throws IOException {
        write("card.html", "<i th:fragment='card(product)' th:text='${product}'></i>");
        write("card.liquid", "<i>{{ product }}{{ id }}</i>");
        write("menu.html", "<i th:text='${id}'></i>");
        write("menu.liquid", "<i>{{ id }}</i>");
        write(
                "frame.html",
                "<main th:fragment='layout(page, menu)' th:id='${menu}'><p th:replace='${page}'></p></main>");
        write("frame.liquid", "<main id='{{ menu }}'>{{ content_for_layout }}</main>");
        app = RunningApp.start(
                RunningApp.builder(App.class, "thymeleaf"),
                "liquid.prefix=" + templates.toUri(),
                "liquid.currency=USD",
                "spring.thymeleaf.prefix=" + templates.toUri(),
                "server.servlet.context-path=/shop",
                "server.servlet.session.tracking-modes=cookie");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static void write(String name, String source) throws IOException {
        Files.writeString(templates.resolve(name), source);
    }

    private static String render(String source, String suffix) throws IOException {
        String name = "page" + ++pages;
        write(name + suffix, source);
        HttpResponse<String> response = app.get("/shop/page?q=tea&view=" + name, "Accept-Language", "en-US");
        assertThat(response.statusCode()).as(source).isEqualTo(200);
        Document page = Jsoup.parseBodyFragment(response.body());
        page.outputSettings().prettyPrint(false);
        // Only the attributes of a form are printed in another order.
        page.select("form")
                .forEach(form -> form.before(form.attr("method") + " " + form.attr("action") + " ")
                        .unwrap());
        return page.body().html();
    }

    @Test
    void idsOfFieldsDiffer() throws IOException {
        String thymeleaf =
                "<p th:object='${order}'><input th:field='*{lines[0].name}'><input type=checkbox th:field='*{news}'>";
        String liquid =
                "{% form model: 'order' %}{% field 'lines[0].name' %}{% field 'news', type: 'checkbox' %}{% endform %}";

        assertThat(render(thymeleaf, ".html")).contains("id=\"lines0.name\"", "id=\"news1\"");
        assertThat(render(liquid, ".liquid")).contains("id=\"lines-0-name\"", "id=\"news\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            [[${user.name}]]                                        ¦ {{ user.name }}                               ¦ &lt;Ann&gt;
            <p th:utext="${html}"></p>                              ¦ <p>{{ html | raw }}</p>                       ¦ <p><b>bold</b></p>
            [[${guest?.name} ?: 'Guest']]                           ¦ {{ guest.name | default: 'Guest' }}           ¦ Guest
            <i th:if="${user}">a</i><i th:unless="${user}">b</i>    ¦ {% if user %}<i>a</i>{% endif %}{% unless user %}b{% endunless %} ¦ <i>a</i>
            <p th:switch="${id}"><i th:case="7">a</i></p>           ¦ <p>{% case id %}{% when 7 %}<i>a</i>{% endcase %}</p> ¦ <p><i>a</i></p>
            <i th:each="p, stat : ${products}">[[${stat.count}]]</i> ¦ {% for p in products %}<i>{{ forloop.index }}</i>{% endfor %} ¦ <i>1</i><i>2</i>
            <i th:with="n=${id * id}">[[${n}]]</i>                  ¦ {% assign n = id | times: id %}<i>{{ n }}</i> ¦ <i>49</i>
            <p th:replace="~{card :: card(${products[0]})}"></p> ¦ {% render 'card', product: products[0] %}   ¦ <i>Mug</i>
            <p th:replace="~{menu}"></p>                            ¦ {% include 'menu' %}                          ¦ <i>7</i>
            <div th:replace="~{frame :: layout(~{::b}, 'home')}"><b>a</b></div> ¦ {% layout 'frame', menu: 'home' %}<b>a</b> ¦ <main id="home"><b>a</b></main>
            [[#{hello(${user.name})}]]                              ¦ {{ 'hello' | t: user.name }}                  ¦ Hello, &lt;Ann&gt;
            [[@{/search(q='a b')}]]                                 ¦ {{ '/search' | url: q: 'a b' }}               ¦ /shop/search?q=a%20b
            [[@{/owners/{id}(id=${id})}]]                           ¦ {{ '/owners/:id' | url: id: id }}             ¦ /shop/owners/7
            [[@{__${id}__/edit}]]                                   ¦ {{ id }}/edit                                 ¦ 7/edit
            [[@{/css/shop.css}]]                                    ¦ {{ '/css/shop.css' | asset_url }}             ¦ /shop/css/shop.css
            [[${#numbers.formatCurrency(x)}]]                       ¦ {{ x | money }}                               ¦ $1,234.50
            [[${#numbers.formatDecimal(x, 1, 'DEFAULT', 2, 'DEFAULT')}]] ¦ {{ x | number: 2 }}                      ¦ 1,234.50
            [[${#temporals.format(day)}]]                           ¦ {{ day | local_date: 'long' }}                ¦ March 9, 2025
            [[${#temporals.format(day, 'yyyy-MM-dd')}]]             ¦ {{ day | local_date: 'yyyy-MM-dd' }}          ¦ 2025-03-09
            [[${param.q}]]                                          ¦ {{ request.params.q }}                        ¦ tea
            [[${@catalog.featured()}]]                              ¦ {{ catalog.featured }}                        ¦ Mug
            <script th:inline="javascript">o = [[${products}]]</script> ¦ <script>o = {{ products | to_json }}</script> ¦ <script>o = ["Mug","Cap"]</script>
            <form th:action="@{/checkout}" method="post" th:object="${order}">[[${#fields.hasErrors('email')}]] [[${#fields.hasAnyErrors()}]]</form> ¦ {% form '/checkout', model: 'order' %}{{ form.fields.email.invalid }} {{ form.invalid }}{% endform %} ¦ post /shop/checkout true true
            <form method="get" th:object="${order}">[[${#fields.globalErrors()[0]}]] [[${#fields.allErrors().size()}]]</form> ¦ {% form model: 'order', method: 'get' %}{{ form.global_errors[0] }} {{ form.errors.size }}{% endform %} ¦ get  We are closed 2
            """)
    void bothPrintTheSame(String thymeleaf, String liquid, String html) throws IOException {
        assertThat(render(thymeleaf, ".html")).isEqualTo(html);
        assertThat(render(liquid, ".liquid")).isEqualTo(html);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            ([[${none} ?: 'Guest']])                    ¦ ()        ¦ ({{ none | default: 'Guest' }})               ¦ (Guest)
            [[@{edit}]]                                 ¦ edit      ¦ {{ 'edit' | url }}                            ¦ /shop/edit
            [[${day.year}]]                             ¦ 2025      ¦ ({{ day.year }}) {{ day | date: '%Y' }}       ¦ () 2025
            [[${user.name.toUpperCase()}]]              ¦ &lt;ANN&gt; ¦ ({{ user.name.toUpperCase }})               ¦ ()
            [[${zero} ? 1 : 0]][[${'false'} ? 1 : 0]]   ¦ 00        ¦ {% if zero and 'false' %}true{% endif %}      ¦ true
            [[${fromFilter}]] [[${session.visits}]]     ¦ set 2     ¦ ({{ fromFilter }}{{ session.visits }})        ¦ ()
            """)
    void theyDifferAsTheManualSays(String thymeleaf, String its, String liquid, String ours) throws IOException {
        assertThat(render(thymeleaf, ".html")).isEqualTo(its);
        assertThat(render(liquid, ".liquid")).isEqualTo(ours);
    }
}
