package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.extensions.Tag;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.support.StaticApplicationContext;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.FieldError;

class FieldTagTest {
    enum Size {
        SMALL,
        LARGE
    }

    @LiquidDrop
    public record Shop(int id, String name) {}

    public record Secret(String code) {}

    @LiquidDrop
    @SuppressWarnings("ArrayRecordComponent") // Spring binds arrays too.
    public record Order(
            String note,
            boolean gift,
            Size size,
            String country,
            Shop shop,
            LocalDate due,
            int[] floors,
            @DateTimeFormat(pattern = "d.M.yy") List<LocalDate> days,
            List<Secret> secrets) {}

    private static final LocalDate DAY = LocalDate.of(2025, 3, 9);

    private final Order order = new Order(
            "<\">",
            true,
            Size.LARGE,
            "DE",
            new Shop(2, "Old"),
            DAY,
            new int[] {2},
            List.of(DAY),
            List.of(new Secret("x")));
    private final StaticApplicationContext context = Fixture.context();
    private final BeanPropertyBindingResult binding = new BeanPropertyBindingResult(order, "order");

    private String render(Liquid.Builder engine, String body) {
        context.addMessage("Size.SMALL", Locale.ENGLISH, "Small");
        context.addMessage("floor.1", Locale.ENGLISH, "First");
        binding.initConversion(new DefaultFormattingConversionService());
        Map<String, Object> model = new HashMap<>(binding.getModel());
        model.put("countries", new TreeMap<>(Map.of("AT", "<Austria>", "DE", "Germany")));
        model.put("shops", List.of(new Shop(1, "A"), new Shop(2, "B")));
        String page = Fixture.view(
                engine.build(), "{% form model: 'order' %}" + body + "{% endform %}", Fixture.request("/"), model);
        return page.substring("<form method=\"post\">".length(), page.length() - "</form>".length());
    }

    private String render(String body) {
        return render(Fixture.builder(context).escaping(Escaping.HTML), body);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            'note', required: true, aria-busy: false ~ <input type="text" id="note" name="note" value="&lt;&quot;&gt;" required aria-busy="false">
            form.fields.note, type: 'textarea', id: 'n' ~ <textarea id="n" name="note">&lt;&quot;&gt;</textarea>
            'note', type: 'file' ~ <input type="file" id="note" name="note">
            'due', type: 'date' ~ <input type="date" id="due" name="due" value="2025-03-09">
            'days' ~ <input type="text" id="days" name="days" value="9.3.25">
            'shop.name', type: 'hidden' ~ <input type="hidden" id="shop-name" name="shop.name" value="Old">
            'gift', type: 'checkbox' ~ <input type="checkbox" id="gift" name="gift" value="true" checked><input type="hidden" name="_gift" value="on">
            'gift', type: 'checkbox', disabled: true ~ <input type="checkbox" id="gift" name="gift" value="true" checked disabled>
            'gift', type: 'radio', value: false ~ <input type="radio" id="gift1" name="gift" value="false">
            'size', type: 'radio' ~ <label><input type="radio" id="size1" name="size" value="SMALL"> Small</label><label><input type="radio" id="size2" name="size" value="LARGE" checked> LARGE</label>
            'country', options: countries ~ <select id="country" name="country"><option value="AT">&lt;Austria&gt;</option><option value="DE" selected>Germany</option></select>
            'shop', options: shops, option_value: 'id', option_label: 'name' ~ <select id="shop" name="shop"><option value="1">A</option><option value="2" selected>B</option></select>
            'floors', options: (1..2), labels: 'floor.' ~ <input type="hidden" name="_floors" value="1"><select id="floors" name="floors" multiple><option value="1">First</option><option value="2" selected>floor.2</option></select>
            """)
    void printsTheSameInEveryEngine(String arguments, String expected) {
        String source = "{% field " + arguments + " %}";
        assertThat(render(source)).isEqualTo(expected);
        assertThat(render(Fixture.builder(context), source)).isEqualTo(expected);
        assertThat(render(Fixture.builder(context).untrusted(), source)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ~ ", quoteCharacter = '`', textBlock = """
            {% field %} ~ needs the name of a field
            {% field note %} ~ in quotes
            {% field 'noet' %} ~ has no field 'noet'
            {% field_errors 'shop.nmae' %} ~ has no field 'shop.nmae'
            {% field 'note', type: 'mail' %} ~ but is 'mail'
            {% field 'note', value: 'x' %} ~ takes no value:
            {% field 'note', type: 'text', options: shops %} ~ takes no options:
            {% field 'note', type: 'radio' %} ~ needs options: or value:
            {% field 'note', options: absent %} ~ but are nil
            {% field 'shop', options: shops %} ~ option_value:
            {% render 'part' %} ~ Pass the form on to a partial
            """)
    void refuses(String source, String message) {
        TemplateLoader partials = TemplateLoader.of(Map.of("part", "{% field 'note' %}"));
        assertThatThrownBy(() -> render(Fixture.builder(context).loader(partials), source))
                .hasMessageContaining(message);
    }

    @Test
    void errorsJoinTheAuthorsDescription() {
        binding.rejectValue("note", "a", "<one>");
        binding.rejectValue("note", "b", "two");
        assertThat(render("{% field 'note', aria-describedby: 'hint' %}{% field_errors 'note', role: 'alert' %}"))
                .endsWith(" aria-describedby=\"hint note-errors\" aria-invalid=\"true\">"
                        + "<span id=\"note-errors\" role=\"alert\">&lt;one&gt;<br>two</span>");
    }

    @Test
    void anErrorWithoutAValueLeavesTheFieldFilled() {
        binding.addError(new FieldError("order", "country", "is taken"));
        assertThat(render("{% field 'country' %}")).contains("value=\"DE\"");
    }

    @Test
    void theLimitsStopAHugeRange() {
        assertThatThrownBy(() ->
                        render(Fixture.builder(context).untrusted(), "{% field 'floors', options: (1..3000000) %}"))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void aPartialIsGivenTheForm() {
        TemplateLoader partials = TemplateLoader.of(Map.of("part", "{% field name %}"));
        assertThat(render(
                        Fixture.builder(context).loader(partials), "{% render 'part', form: form, name: 'country' %}"))
                .contains("value=\"DE\"");
    }

    @Test
    void anUntrustedTemplateGetsNoTextOfAHiddenItem() {
        assertThat(render(Fixture.builder(context).untrusted(), "{% field 'secrets' %}"))
                .contains("value=\"\"");
    }

    @Test
    void fieldStaysFreeAsAVariableAndAsAnApplicationsOwnName() {
        assertThat(
                        render(
                                "{% assign field = form.fields.country %}{{ field.value }}{% for field in (1..2) %}{{ field }}{% endfor %}"))
                .isEqualTo("DE12");
        Liquid.Builder own = Fixture.builder(context)
                .filter("field", input -> "filter")
                .tag(Tag.block("field", tag -> run -> run.printMarkup("tag")))
                .tag(Tag.block(
                        "table",
                        Set.of("field_errors"),
                        tag -> run -> run.print(tag.branches().size())));
        assertThat(render(own, "{{ 1 | field }} {% field %}{% endfield %} {% table %}{% field_errors %}{% endtable %}"))
                .isEqualTo("filter tag 1");
    }
}
