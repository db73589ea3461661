package dev.liquid.complete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.tuple;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Completion.Kind;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.ModelReference;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.Problem;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.Tag;
import dev.liquid.inspect.Shop;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Delimiters;
import dev.liquid.options.Flavor;
import dev.liquid.options.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionsTest {
    private static final Editor EDITOR = Editor.of(Editor.engine());

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', emptyValue = "", textBlock = """
            {{ c^                                                      => category customer content_for_layout
            {{ CU^ }}                                                  => customer
            {{ by^                                                     => by_handle
            {{ byH^                                                    => byHandle
            {{- order.n^ -}}                                           => number
            {{ order.^ }}                                              => items number paid payment status
            {{ order.items.^                                           => first last size
            {{ order.items[0].^                                        => price status tags title
            {{ order.items.first.ti^tle }}                             => title
            {{ order['p^                                               => paid payment
            {{ order.payment.^                                         => iban last4
            {{ customer.partner.f^                                     => first_name
            {{ by_handle['mug'].t^                                     => tags title
            {{ box.more.last.p^                                        => price
            {{ account.^                                               => bought name
            {{ account.bought['mug'].p^                                => price
            {{ json.^                                                  => ``
            {{ 1.^                                                     => ``
            {{ 'order.^' }}                                            => ``
            order.^                                                    => ``
            {{ order }}^                                               => ``
            {% assign x = order.items | first %}{{ x.p^                => price
            {% assign x = order.n^ | plus: 1 %}                        => number
            {{ z^ }}{% assign zip = 1 %}                               => ``
            {% capture zip %}{% endcapture %}{{ z^                     => zip
            {% if a %}{% assign zip = 1 %}{% elsif z^                  => ``
            {% for zip in order.items %}{{ zip.p^                      => price
            {% for zip in order.items %}{% endfor %}{{ z^              => ``
            {% for zip in order.items %}{% else %}{{ z^                => ``
            {% for i in related %}{{ z.p^ }}{% assign z = i %}{% endfor %} => price
            {% for i in related %}{{ forloop.r^                        => rindex rindex0
            {% for i ^                                                 => in
            {% for i in related ^                                      => reversed limit offset
            {% for i in related limit: 1 ^                             => offset
            {% for i in (1..order.n^                                   => number
            {% doc %}@param {Item} zip{% enddoc %}{{ zip.p^            => price
            {{ order | ^                                               => default json
            {{ customer.born | ^                                       => date default json
            {{ order.number | m^                                       => minus modulo
            {{ order.items | s^                                        => size slice sort sort_natural sum
            {{ order.items | map: 'title' | join | u^                  => upcase url_decode url_encode
            {{ order.number | app^                                     => append
            {{ a | default: b, ^                                       => allow_false
            {{ order.items | map: '^                                   => price status tags title
            {{ order.items | map: "t^" }}                              => tags title
            {{ order.items | map: t^                                   => 'tags' 'title'
            {{ order.items | reverse | sort: 'p^' | first }}           => price
            {{ order.items | where: 's^                                => status
            {{ order.items | sum: 'p^                                  => price
            {{ order.items | where: 'status', '^' }}                   => NEW SHIPPED
            {% if order.status == '^' %}                               => NEW SHIPPED
            {% if order.paid and order.status != S^                    => 'SHIPPED'
            {% if order.paid ^                                         => and or contains
            {% case order.status %}{% when 'NEW', '^                   => NEW SHIPPED
            {% un^                                                     => unless
            {%- e^                                                     => echo
            {% for i in related %}{% if i %}{% e^                      => endif else elsif echo
            {% for i in related %}{% if i %}{% endif %}{% e^ %}        => endfor else echo
            {% if a %}{% else %}{% e^                                  => endif echo
            {% br^                                                     => ``
            {% for i in related %}{% br^                               => break
            {% raw %}{{ o^                                             => ``
            {% raw %}{% e^                                             => endraw
            {% comment %}{{ o^ }}{% endcomment %}                      => ``
            {% # o^ %}                                                 => ``
            {% render '^                                               => base parts/broken parts/card
            {% render parts^                                           => 'parts/broken' 'parts/card'
            {% include 'parts/c^' %}                                   => parts/card
            {% render 'parts/card', ^                                  => item status
            {% render 'parts/card' for related as item, ^              => status
            {% render 'parts/card', item: featured, status: '^         => NEW SHIPPED
            {% render 'parts/broken', ^                                => ``
            {% render 'gone', ^                                        => ``
            {% layout 'base' %}{% block ^                              => title
            {% layout 'base' %}{% block title %}{{ order.n^            => number
            {% liquid~assign a = order~if a.n^~%}                      => number
            {% liquid~if a~  end^~%}                                   => endif
            {% if a %}{% liquid~end^                                   => ``
            {% if %}{{ | }}{% nope %}{% endfor %}{{ order.n^           => number
            {{ order. ~<p>{{ customer.b^ }}                            => born
            {{ order.n^~<p>it's {{ x }}                                => number
            {% for i in related limit %}{{ i.p^                        => price
            {% for i in related %}{% if == %}{{ i.p^ }}{% endfor %}    => price
            """)
    void offersExactlyTheseInEverySyntaxMode(String source, String labels) {
        for (Syntax syntax : Syntax.values()) {
            assertThat(Editor.of(Editor.engine().syntax(syntax)).labels(source.replace('~', '\n')))
                    .as(syntax.name())
                    .isEqualTo(labels);
        }
    }

    @Test
    void aCompletionSaysWhatItIsAndWhatItReplaces() {
        assertThat(EDITOR.at("{{ order.it^"))
                .containsExactly(new Completion("items", Kind.MEMBER, "Item[]", "", "", 9));
        assertThat(EDITOR.at("{% render 'parts/card', i^"))
                .containsExactly(new Completion("item", Kind.PARAMETER, "Item", "What to show", "", 24));
        assertThat(EDITOR.at("{% if order.status == 'N^"))
                .containsExactly(new Completion("NEW", Kind.CONSTANT, "Status", "", "", 23));
        assertThat(EDITOR.at("{{ related | fir^").get(0))
                .extracting(Completion::kind, Completion::type)
                .containsExactly(Kind.FILTER, "Item");
        assertThat(EDITOR.at("\n{% if a %}\n{% ^").get(0))
                .extracting(Completion::label, Completion::kind, Completion::description)
                .containsExactly("endif", Kind.TAG, "Closes the 'if' of line 2.");
    }

    @Test
    void offsetsCountAByteOrderMarkAndBothHalvesOfACharacter() {
        assertThat(EDITOR.at("\uFEFF😀{{ order.n^"))
                .extracting(Completion::label, Completion::start)
                .containsExactly(tuple("number", 12));
    }

    @Test
    void badInputIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EDITOR.at("{{", 3))
                .withMessage("The offset 3 is outside the source, which has 2 characters");
        assertThatIllegalArgumentException().isThrownBy(() -> EDITOR.at("{{", -1));
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() -> EDITOR.at("{% if a %}".repeat(1000) + "{{ ^"));
    }

    @Test
    void moreErrorsThanAParseListsDoNotStopIt() {
        assertThat(EDITOR.labels("{% nope %}{{ a b | }}".repeat(300) + "{{ order.n^"))
                .isEqualTo("number");
    }

    public static final class ItemFilters {
        @LiquidFilter
        public Shop.Customer buyer(Shop.Item item) {
            return fail("Completions call nothing");
        }
    }

    @Test
    void itHasTheEnginesOwnFiltersTagsAndGlobals() {
        Editor editor = Editor.of(Editor.engine()
                .filters(new ItemFilters())
                .withoutFilter("json")
                .withoutTag("unless")
                .globals(Map.of("zone", new Shop.Badge("a")))
                .tag(Tag.block("panel", Set.of("footer"), tag -> context -> {})));

        assertThat(editor.labels("{{ featured | ^")).isEqualTo("buyer default");
        assertThat(editor.labels("{{ order | ^")).isEqualTo("default");
        assertThat(editor.labels("{{ featured | buyer | default: customer | ^")).isEqualTo("default");
        assertThat(editor.labels("{{ zone.^")).isEqualTo("text");
        assertThat(editor.labels("{% un^")).isEmpty();
        assertThat(editor.labels("{% panel order.n^")).isEqualTo("number");
        assertThat(editor.labels("{% panel %}{% ^")).startsWith("endpanel footer ");
    }

    @Test
    void itFollowsTheFlavorAndTheDelimiters() {
        Editor jekyll = Editor.of(
                Liquid.builder().flavor(Flavor.JEKYLL).loader(TemplateLoader.of(Map.of("_includes/note.html", ""))));

        assertThat(jekyll.labels("{% include n^")).isEqualTo("note.html");
        assertThat(jekyll.labels("{{ related | where_exp: 'i', 'i.p^")).isEqualTo("price");
        assertThat(Editor.of(Editor.engine().delimiters(new Delimiters("[%", "%]", "[[", "]]")))
                        .labels("{{ x [% for i in related %][[ i.p^"))
                .isEqualTo("price");
    }

    @Test
    void onlyThePartialsThatCanSetAVariableAreLoaded() {
        List<String> loaded = new ArrayList<>();
        TemplateLoader files =
                TemplateLoader.of(Map.of("shared", "{% assign zip = 1 %}", "isolated", "{% assign zap = 1 %}"));
        Editor editor = Editor.of(Liquid.builder().loader(name -> {
            loaded.add(name);
            return files.load(name);
        }));

        assertThat(editor.labels("{% include 'shared' %}{% render 'isolated' %}{{ z^"))
                .isEqualTo("zip");
        assertThat(loaded).containsExactly("shared");
    }

    record Entries(Map<String, Integer> map, Set<Map.Entry<String, Integer>> entries) {}

    @Test
    void onlyAJavaEntryHasAKeyAndAValue() {
        Editor editor = EDITOR.with(Inputs.of(Entries.class));
        Map<String, Integer> map = Map.of("a", 1);
        Template both = editor.liquid()
                .parse("{% for e in map %}({{ e.key }}){% endfor %}{% for e in entries %}({{ e.key }}){% endfor %}");

        assertThat(both.render(new Entries(map, map.entrySet()))).isEqualTo("()(a)");
        assertThat(editor.labels("{% for e in map %}{{ e.^")).isEqualTo("first last size");
        assertThat(editor.labels("{% for e in entries %}{{ e.^")).isEqualTo("first key last size value");
        assertThat(both.inspect(Entries.class).errors())
                .extracting(Problem::message)
                .containsExactly(
                        "Unknown member in 'e.key': entry has no member 'key'. Its key is 'first', and its value 'last'.");
    }

    record Other(Shop.Customer customer, Shop.Badge another) {}

    private static Editor inPartial(String name, String first, String second) {
        Map<String, String> templates = Map.of(
                "first",
                first,
                "second",
                second,
                "part",
                "{% broken",
                "between",
                "{% render 'part', deep: it.status %}");
        return Editor.of(Liquid.builder().loader(TemplateLoader.of(templates)))
                .with(Inputs.ofPartial(
                        name,
                        new TreeMap<>(Map.of(
                                "first", Inputs.of(Shop.Page.class),
                                "missing", Inputs.unknown(),
                                "second", Inputs.of(Other.class)))));
    }

    @Test
    void aRenderedPartialHasOnlyWhatItsCallsGive() {
        Editor editor = inPartial(
                "part", "{% render 'part' for related as item %}{% render 'between', it: featured %}", "{% broken");

        assertThat(editor.labels("{{ ^").split(" ")).containsExactlyInAnyOrder("item", "forloop", "deep");
        assertThat(editor.labels("{{ item.p^")).isEqualTo("price");
        assertThat(editor.labels("{% if deep == '^")).isEqualTo("NEW SHIPPED");
        assertThat(editor.liquid().reference(editor.inputs()).variables())
                .extracting(ModelReference.Entry::name)
                .containsExactly("deep", "forloop", "item");
    }

    @Test
    void aLayoutHasFirstWhatAllItsPagesHave() {
        Editor editor = inPartial("part", "{% layout 'part' %}", "{% layout 'part' %}");

        assertThat(editor.labels("{{ ^")).startsWith("customer account ").endsWith(" another");
    }

    @Test
    void aPartialThatNoPageCallsCanNameTheirClasses() {
        Editor editor = inPartial("new", "", "").asUntrusted();

        assertThat(editor.labels("{% doc %}@param {Badge} b{% enddoc %}{{ ^")).isEqualTo("b");
        assertThat(editor.labels("{% doc %}@param {Badge} b{% enddoc %}{{ b.^")).isEqualTo("text");
    }

    @Test
    void theReferenceOfAPartialHasItsDoc() {
        Inputs card = Inputs.ofPartial("parts/card", Map.of("base", Inputs.of(Shop.Page.class)));

        assertThat(EDITOR.liquid().reference(card).variables())
                .isEqualTo(List.of(
                        new ModelReference.Entry("item", "Item", "What to show", "", ""),
                        new ModelReference.Entry("status", "Status", "", "", "")));
    }
}
