package dev.liquid.inspect;

import static dev.liquid.inspect.Shop.engine;
import static dev.liquid.inspect.Shop.errors;
import static dev.liquid.inspect.Shop.inspect;
import static dev.liquid.inspect.Shop.lines;
import static dev.liquid.inspect.Shop.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.analysis.Inspection;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartialsTest {
    private static final String CARD = """
            {% doc %}
              Shows an item.
              @param {Item} item - What to show
              @param {string[]} [badges]
              @param { number } [width] - In pixels
              @param [note]
              @example
              {% render 'card', item: featured %}
            {% enddoc %}
            {{ item.title }}{{ badges.first.size }}{{ width }}{{ note.a }}
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% render 'item' with featured %}",
                "{% render 'item' for related %}",
                "{% render 'item', item: featured %}",
                "{% include 'item' with related %}",
                "{% include 'item', item: featured %}",
                "{% for item in related %}{% include 'item' %}{% endfor %}",
                "{% assign item = featured %}{% include 'item' %}",
                "{% render 'outer', inner: featured %}",
                "{% layout 'item', item: featured %}",
                "{% layout 'item' %}{% assign item = featured %}"
            })
    void typesFollowACall(String page) {
        String outer = "{% render 'item', item: inner %}";

        assertThat(errors(page, "outer", outer, "item", "{{ item.title }}")).isEmpty();
        assertThat(errors(page, "outer", outer, "item", "{{ item.titel }}"))
                .singleElement()
                .asString()
                .startsWith(
                        "item:1:9: Unknown member in 'item.titel': Item has no member 'titel'. Did you mean 'title'? Reached from ");
    }

    @Test
    void anIncludeAssignsForItsCaller() {
        assertThat(errors(
                        "{% include 'set' %}{{ x.titel }}{% assign featured = order %}{% include 'set' %}{{ x.paid }}",
                        "set", "{% assign x = featured %}"))
                .singleElement()
                .asString()
                .contains("'x.titel'");
        assertThat(warnings("{% include 'set' %}{{ x }}", "set", "{% assign x = 1 %}{% assign y = 1 %}"))
                .containsExactly("set:1:29: 'y' is assigned and never read.");
    }

    @Test
    void aBlockSeesWhatItsLayoutHasAndReplacesItsDefault() {
        String layout =
                "{% block title %}{{ title }}{% endblock %}{% for row in related %}{% block row %}{% endblock %}{% endfor %}";

        assertThat(errors(
                        "{% layout 'base' %}{% block title %}{{ late }}{% endblock %}{% block row %}{{ row.title }}{% endblock %}{% assign late = 1 %}",
                        "base", layout))
                .isEmpty();
        assertThat(errors(
                        "{% layout 'base' %}{% block title %}{{ block.super }}{% endblock %}{% block alone %}{{ order.x }}{% endblock %}",
                        "base", layout))
                .hasSize(2)
                .anyMatch(error -> error.startsWith("base:1:21: Unknown variable 'title'."));
    }

    @Test
    void aRenderedPartialLacksThePagesVariables() {
        assertThat(errors("{% render 'p' %}", "p", "{{ order.number }}"))
                .containsExactly(
                        "p:1:4: Unknown variable 'order' in 'order.number'. The page has it, but 'render' passes on only its arguments:"
                                + " add 'order: order'. Reached from page:1:11.");
        assertThat(errors("{% render 'p' %}", "p", "{% include 'q' %}", "q", ""))
                .singleElement()
                .asString()
                .contains("cannot use 'include'");
    }

    @Test
    void aPartialWithoutADocMayHaveOptionalInputs() {
        String partial =
                "{% if image %}{{ image.src }}{% endif %}{{ kind | default: 'a' }}{{ css }}{{ label }}{{ lable }}";
        Inspection found =
                inspect(engine("{% render 'p', label: 1 %}{% render 'p', css: 1 %}", "p", partial + "{{ extra }}"));

        assertThat(found.errors()).singleElement().asString().contains("Unknown variable 'lable'");
        assertThat(found.warnings()).singleElement().asString().contains("Unknown variable 'extra'");
    }

    @Test
    void aLoopThatPassesDoesNotExcuseItsVariable() {
        assertThat(errors(
                        "{% render 'p', items: related %}",
                        "p", "{% if items %}{% for i in itmes %}{% endfor %}{% endif %}"))
                .singleElement()
                .asString()
                .contains("Unknown variable 'itmes'");
    }

    @Test
    void aPlaceUnderAConditionNeedOnlyBeRightForOneCall() {
        String page = "{% render 'p', x: featured %}{% render 'p', x: customer %}";

        assertThat(errors(page, "p", "{% if x.title %}{{ x.price }}{% else %}{{ x.born }}{% endif %}"))
                .isEmpty();
        assertThat(errors(page, "p", "{{ x.title }}{% if x.nowhere %}{% endif %}"))
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"render", "include"})
    void recursionEnds(String tag) {
        String tree = "{{ node.nam }}{% for child in node.children %}{% " + tag + " 'tree', node: child %}{% endfor %}";
        String growing = "{% if g.value %}{% " + tag + " 'g', g: g.next %}{% endif %}";

        assertThat(errors("{% " + tag + " 'tree', node: category %}", "tree", tree))
                .hasSize(1);
        assertThat(errors("{% " + tag + " 'g', g: growing %}", "g", growing)).isEmpty();
        assertThat(errors("{% layout 'page' %}{% block a %}{{ block.super }}{% endblock %}"))
                .isEmpty();
    }

    @Test
    void aMissingOrBrokenPartialIsAnError() {
        Inspection found =
                inspect(engine("{% render 'crad' %}{% render 'broken' %}", "card", "", "broken", "{% if x %}"));

        assertThat(lines(found.errors())).hasSize(2).anyMatch(error -> error.startsWith("broken:1:"));
        assertThat(found.errors().get(0).toString())
                .contains("page:1:11: The template 'crad' was not found. Did you mean 'card'?");
        assertThat(found.templates()).containsExactly("page", "crad", "broken");
    }

    @Test
    void argumentsAreCheckedAgainstTheDoc() {
        assertThat(errors(
                        "{% render 'card', item: featured, badges: featured.tags, width: anything, note: by_handle %}{% render 'card' for related as item %}",
                        "card", CARD))
                .isEmpty();
        assertThat(errors(
                        "{% render 'card' %}\n{% render 'card', item: order, badges: related, width: '5' %}",
                        "card", CARD))
                .containsExactly(
                        "page:1:11: 'card' needs the argument 'item'.",
                        "page:2:19: 'card' declares 'item' as Item, but is given Order.",
                        "page:2:32: 'card' declares 'badges' as string[], but is given Item[].",
                        "page:2:49: 'card' declares 'width' as number, but is given string.");
        assertThat(warnings("{% render 'card', item: featured, widht: 1 %}", "card", CARD))
                .containsExactly("page:1:35: 'card' declares no parameter 'widht'. Did you mean 'width'?");
        assertThat(errors("{% for item in related %}{% include 'card' %}{% endfor %}", "card", CARD))
                .isEmpty();
    }

    @Test
    void aDocGivesTypesWithoutAModel() {
        String source = """
                {% doc %}
                  @param {dev.liquid.inspect.Shop.Item[]} items
                  @param {string} heading
                  @param {product} product
                {% enddoc %}
                {{ items[0].titel }}{{ haeding }}{{ product.anything }}{{ settings.colour }}""";

        assertThat(lines(
                        Liquid.builder().build().parse(source, "list").inspect().errors()))
                .containsExactly(
                        "list:6:13: Unknown member in 'items[0].titel': Item has no member 'titel'. Did you mean 'title'?",
                        "list:6:24: Unknown variable 'haeding'. Did you mean 'heading'?");
    }

    @Test
    void anUntrustedDocLoadsNoClass() throws Exception {
        String source =
                "{% doc %}@param {com.acme.Probe} a\n@param {dev.liquid.inspect.Shop$Badge} b{% enddoc %}{{ a.x }}{{ b.x }}";
        List<String> asked = new ArrayList<>();
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader watching = new URLClassLoader(new URL[0], before) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                asked.add(name);
                return super.loadClass(name, resolve);
            }
        }) {
            Thread.currentThread().setContextClassLoader(watching);
            Liquid liquid = Liquid.builder().build();

            assertThat(liquid.parseUntrusted(source, "p").inspect().errors()).isEmpty();
            assertThat(liquid.parseUntrusted(source, "p")
                            .inspect(Shop.Page.class)
                            .errors())
                    .as("the model reaches Badge")
                    .hasSize(1);
            assertThat(asked).noneMatch(name -> name.contains("acme") || name.contains("Badge"));
            assertThat(liquid.parse(source).inspect().errors()).hasSize(1);
            assertThat(asked).contains("com.acme.Probe");
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void readPathsLeadFromTheModel() {
        String page = """
                {% assign cheap = order.items | where: 'sale' | sort: 'price' %}{% assign top = cheap | first %}
                {% for item in cheap %}{{ item.title }}{% for tag in item.tags %}{{ tag['a b'] }}{% endfor %}{% endfor %}
                {% if x %}{% assign who = order.buyer %}{% else %}{% assign who = guest %}{% endif %}{{ who.name }}
                {{ top.sku }}{% render 'p' for order.notes as note %}""";
        Liquid liquid = engine(page, "p", "{{ note.text }}{% render 'p', note: note.reply %}")
                .build();
        List<String> own = List.of(
                "order.items",
                "order.items[].sale",
                "order.items[].price",
                "order.items[].title",
                "order.items[].tags",
                "order.items[].tags[]['a b']",
                "x",
                "order.buyer",
                "guest",
                "order.buyer.name",
                "guest.name",
                "order.items[].sku",
                "order.notes");

        assertThat(liquid.template("page").analyze().readPaths()).containsExactlyInAnyOrderElementsOf(own);
        assertThat(liquid.template("page").analyzeWithPartials().readPaths())
                .containsAll(own)
                .contains("order.notes[].text", "order.notes[].reply.text")
                .hasSizeLessThan(own.size() + 6);
    }
}
