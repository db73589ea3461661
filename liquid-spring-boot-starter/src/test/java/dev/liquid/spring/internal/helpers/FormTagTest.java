package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.drops.LiquidProperty;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;

class FormTagTest {
    public record Line(int unitPrice) {}

    public record Basket(
            String note, boolean gift, List<Line> lines, List<Integer> sizes, Map<String, String> extras) {}

    public static class Card {
        public String getNumber() {
            return "4111222233334444";
        }

        @LiquidProperty("number")
        public String masked() {
            return "*4444";
        }

        public String getPin() {
            return "1234";
        }
    }

    private final Basket basket = new Basket(null, true, List.of(new Line(7)), List.of(1, 2), Map.of("a_b", "x"));
    private final StaticApplicationContext context = Fixture.context();

    private static String view(Liquid liquid, String source, Map<String, ?> model) {
        return Fixture.view(liquid, source, Fixture.request("/"), model);
    }

    private static String body(Liquid.Builder engine, String body, BindingResult binding) {
        String page = view(
                engine.build(), "{% form model: 'it' %}" + body + "{% endform %}", new HashMap<>(binding.getModel()));
        return page.substring("<form method=\"post\">".length(), page.length() - "</form>".length());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
                    `` ~ <form method="post">
                    '/a b?x=1&y=2', method: 'GET' ~ <form action="/shop/a%20b?x=1&amp;y=2" method="get">
                    action: '/shop/a' ~ <form action="/shop/a" method="post">
                    method: 'delete' ~ <form method="post"><input type="hidden" name="_method" value="delete">
                    hx-post: '/a', novalidate: true, hidden: false, id: nil ~ <form method="post" hx-post="/a" novalidate>
                    title: '"><b>&' ~ <form method="post" title="&quot;&gt;&lt;b&gt;&amp;">
                    """)
    void printsTheSameWithAndWithoutEscaping(String arguments, String expected) {
        String source = "{% form " + arguments + " %}{% endform %}";
        assertThat(view(Fixture.html(), source, Map.of())).isEqualTo(expected + "</form>");
        assertThat(view(Fixture.plain(), source, Map.of())).isEqualTo(expected + "</form>");
    }

    @Test
    void actionCannotRunAScript() {
        assertThat(view(Fixture.html(), "{% form action: 'javascript:x' %}{% endform %}", Map.of()))
                .contains("action=\"about:invalid\"");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
                    {% form method: 'send' %} ~ but is 'send'
                    {% form '/a', '/b' %} ~ one path or action:
                    {% form '/a', action: '/b' %} ~ one path or action:
                    {% form model: basket %} ~ in quotes
                    {% form model: 'absent' %} ~ model 'absent' is not set
                    {% form model: 'basket' %}{{ form.fields['lines[0'].name }} ~ 'lines[0' is no field
                    """)
    void refuses(String start, String message) {
        assertThatThrownBy(() -> view(Fixture.html(), start + "{% endform %}", Map.of("basket", basket)))
                .hasMessageContaining(message);
    }

    @Test
    void followsPathsAndGivesTheNamesThatSpringBinds() {
        String source = "{% assign f = form.fields['lines[0].unit_price'] %}{{ f.name }} {{ f.id }} {{ f.value }}"
                + " [{{ form.fields['lines[5].unit_price'].value }}{{ form.fields.note.value }}{{ form.fields.other.value }}]"
                + " {{ form.fields['extras[a_b]'].value }} {% if form.fields.gift.value == true %}gift{% endif %}"
                + " {{ form.fields.sizes.selected[2] }} {{ form.fields.sizes.selected[3] }} {{ f.selected[7] }}";
        assertThat(body(
                        Fixture.builder(context).strictVariables(true),
                        source,
                        new BeanPropertyBindingResult(basket, "it")))
                .isEqualTo("lines[0].unitPrice lines-0-unitPrice 7 [] x gift true false true");
    }

    @Test
    void errorsUseTheApplicationsMessages() {
        context.addMessage("short.note", Locale.ENGLISH, "That's under {0} letters");
        BindingResult binding = new BeanPropertyBindingResult(basket, "it");
        binding.rejectValue("note", "short", new Object[] {3}, "unused");
        binding.reject("closed", "We're closed");
        binding.reject("no.message");
        String source = "{{ form.invalid }} {{ form.errors.size }} {{ form.global_errors | join: '/' }}"
                + " {{ form.fields.note.errors[0] }} {{ form.fields.note.invalid }} {{ form.fields.gift.invalid }}";
        assertThat(body(Fixture.builder(context), source, binding))
                .isEqualTo("true 3 We're closed/no.message That's under 3 letters true false");
    }

    @Test
    void showsNoMoreThanTheTemplateCouldRead() {
        BindingResult card = new BeanPropertyBindingResult(new Card(), "it");
        card.rejectValue("pin", "wrong", "wrong");
        String source =
                "{{ form.fields.number.value }}[{{ form.fields.pin.value }}{{ form.fields['class.name'].value }}]";
        assertThat(body(Fixture.builder(context), source, card)).isEqualTo("*4444[]");
        BindingResult hidden = new BeanPropertyBindingResult(basket, "it");
        assertThat(body(Fixture.builder(context).untrusted(), "{{ form.fields.gift.value }}", hidden))
                .isEmpty();
    }

    @Test
    void worksOutsideARequestAndDeclaresItsVariable() {
        var template =
                Fixture.html().parse("{% form '/a', model: 'it' %}{{ form.fields.gift.value }}{{ x }}{% endform %}");
        assertThat(template.render(Map.of("it", basket)))
                .isEqualTo("<form action=\"https://example.com/shop/a\" method=\"post\">true</form>");
        assertThat(template.analyze().variableNames()).containsExactly("x");
    }
}
