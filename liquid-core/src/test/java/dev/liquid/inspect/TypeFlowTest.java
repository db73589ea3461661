package dev.liquid.inspect;

import static dev.liquid.inspect.Shop.engine;
import static dev.liquid.inspect.Shop.errors;
import static dev.liquid.inspect.Shop.inspect;
import static dev.liquid.inspect.Shop.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.analysis.Inputs;
import dev.liquid.drops.LiquidMember;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.Tag;
import dev.liquid.inspect.Shop.Customer;
import dev.liquid.inspect.Shop.Item;
import dev.liquid.options.Flavor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypeFlowTest {
    public static class Extras {
        @LiquidMember
        public Item favourite(Customer customer) {
            return null;
        }

        @LiquidMember
        public Map<Customer, List<Item>> wishes(List<Customer> customers) {
            return Map.of();
        }

        @LiquidFilter
        public List<Item> search(String words) {
            return List.of();
        }

        @LiquidFilter
        public <T> T any(List<T> items) {
            return items.get(0);
        }

        @LiquidFilter
        public <T> List<T> top(List<T> items, int count) {
            return items;
        }
    }

    private static Liquid.Builder extended(String page) {
        return engine(page).members(new Extras()).filters(new Extras());
    }

    /** Each reads {@code title} of an item. That must be right, and a typo in it the only error. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ order.items[0].title }}",
                "{{ order.items.last['title'] }}",
                "{{ order.items[order.number].title }}",
                "{{ featured.title }}",
                "{{ related.first.title }}",
                "{{ by_handle.mug.title }}",
                "{{ byHandle[customer.partner.first_name].title }}",
                "{% for pair in by_handle %}{{ pair[0].size }}{{ pair[1].title }}{% endfor %}",
                "{{ box.content.title }}",
                "{{ box.more[0].title }}",
                "{{ result.reason }}{{ result.value.title }}",
                "{{ growing.next.next.value[0][0].title }}",
                "{{ account.bought['mug'].title }}",
                "{{ self.featured.title }}",
                "{{ customer.favourite.title }}",
                "{{ customer.wishes[0].title }}",
                "{% for item in order.items %}{{ forloop.parentloop.index }}{{ item.title }}{% endfor %}",
                "{% tablerow item in related %}{{ tablerowloop.col_first }}{{ item.title }}{% endtablerow %}",
                "{% for item in related %}{% block b %}{{ item.title }}{% endblock %}{% endfor %}",
                "{% assign item = order.items | first %}{{ item.title }}",
                "{% assign item = order.items | where: 'price' | reverse | uniq | slice: 1, 2 | last %}{{ item.title }}",
                "{% assign item = order.items | concat: related | find: 'status', 'NEW' %}{{ item.title }}",
                "{% assign item = order | map: 'items' | compact | first %}{{ item.title }}",
                "{% assign item = nil | default: featured %}{{ item.title }}",
                "{% assign item = 'mug' | search | top: 3 | any %}{{ item.title }}",
                "{{ order.items | map: 'title' }}",
                "{{ order.items | sort: 'title' }}",
                "{{ order.items | has: 'title', 'Mug' }}",
                "{% if order.paid %}{% assign x = featured %}{% else %}{% assign x = customer %}{% endif %}{{ x.born }}{{ x.title }}",
                "{% assign x = customer %}{% case 1 %}{% when 1 %}{% assign x = featured %}{% endcase %}{{ x.born }}{{ x.title }}",
                "{% for item in related %}{{ before.title }}{% assign before = item %}{% endfor %}",
                "{% for i in related %}{{ c.title }}{% assign c = b %}{% assign b = i %}{% endfor %}",
                "{% assign x = false %}{% for i in related %}{% assign x = i %}{% if i %}{% break %}{% endif %}{% assign x = 1 %}{% endfor %}{{ x.title }}",
                "{% assign order = featured %}{{ order.title }}",
                "{% if featured.title %}{% endif %}",
                "{% cycle 'a', featured.title %}",
                "{% for i in (1..featured.title.size) limit: 2 %}{% endfor %}",
                "{% liquid\n assign item = featured\n echo item.title %}"
            })
    void typesReachTheMember(String page) {
        assertThat(inspect(extended(page)).errors()).isEmpty();
        assertThat(lines(inspect(extended(page.replace("title", "titel"))).errors()))
                .as(page)
                .singleElement()
                .asString()
                .contains("has no member 'titel'. Did you mean 'title'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% assign item = order.items | where_exp: 'i', 'i.price > order.number' | first %}{{ item.title }}",
                "{{ order.items | find_exp: 'i', 'i.title' }}",
                "{{ by_handle | where: 'title', 'Mug' }}",
                "{{ box.more | group_by: 'title' }}",
                "{% assign groups = related | group_by: 'status' %}{{ groups[0].name }}{{ groups[0].items[0].title }}",
                "{% assign all = '' | split: '' | push: featured | pop | sample %}{{ all.title }}",
                "{% include card item=featured %}"
            })
    void typesFlowInJekyllsFlavor(String page) {
        String card = "{{ include.item.title }}{{ include.absent.x }}";
        assertThat(inspect(engine(page, "card", card).flavor(Flavor.JEKYLL)).errors())
                .isEmpty();
        assertThat(inspect(engine(page.replace("title", "titel"), "card", card.replace("title", "titel"))
                                .flavor(Flavor.JEKYLL))
                        .errors())
                .singleElement()
                .asString()
                .contains("Did you mean 'title'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ anything.a.b[0].c }}{{ json.a.b }}{{ drop.a.b }}{% for x in anything %}{{ x.y }}{% endfor %}",
                "{{ order.payment.last4 }}{{ order.payment.iban }}{{ order.status.label }}{{ order.status.size }}",
                "{{ by_handle.size }}{{ by_handle.first[1].price }}{{ customer.first_name.first }}",
                "{{ customer[anything].x }}{{ [anything].x }}",
                "{% if order.paid %}{% assign x = anything %}{% else %}{% assign x = order %}{% endif %}{{ x.y }}",
                "{% increment n %}{{ n }}{% capture c %}{% endcapture %}{{ c.size }}",
                "{% include anything %}{{ set_there.x }}",
                "{% assign c = category %}{% for i in related %}{% assign c = c.children %}{% assign c = c[0] %}{{ c.name }}{% endfor %}",
                "{% assign g = growing %}{% for i in related %}{% assign g = g.next %}{% endfor %}{{ g.value.size }}",
                "{% for i in related %}{{ f.title }}{% assign f = e %}{% assign e = d %}{% assign d = c %}{% assign c = b %}{% assign b = i %}{% endfor %}",
                "{{ featured.tags | where: 'sale' }}",
                "{% assign x = false %}{% if x %}{{ x.title }}{% endif %}",
                "{% if order.status == 'NEW' or order.status contains 'SHIP' or order.items == empty or order.number != blank %}{% endif %}",
                "{% if order.paid == false or customer == nil or featured.price > 1.5 or customer.born < customer.partner.born %}{% endif %}"
            })
    void whatCanBeRightIsNoError(String page) {
        assertThat(errors(page)).isEmpty();
    }

    @Test
    void adaptersAndResolversMakeAnythingPossible() {
        assertThat(inspect(engine("{{ customer.x.y }}").adapter(Customer.class, each -> Map.of()))
                        .errors())
                .isEmpty();
        assertThat(inspect(engine("{{ customer.x.y }}").memberResolver((target, name, context) -> null))
                        .errors())
                .isEmpty();
    }

    @Test
    void aTagMaySetTheNamesInItsMarkup() {
        Tag set = Tag.simple("set", tag -> context -> {});
        assertThat(lines(inspect(engine("{% set colour to red %}{{ colour }}{{ flavour }}")
                                .tag(set))
                        .errors()))
                .singleElement()
                .asString()
                .contains("Unknown variable 'flavour'");
    }

    @Test
    void globalsAndFurtherInputsHaveTypes() {
        Liquid liquid = engine("{{ shop.txt }}{{ user.brn }}{{ note.titel }}{{ text.lenght }}{{ other }}")
                .globals(Map.of("shop", new Shop.Badge("")))
                .declareGlobal("user", Customer.class)
                .build();
        Inputs inputs = Inputs.of(Shop.Page.class).with("note", Item.class).withMembersOf(Shop.Badge.class);

        assertThat(liquid.template("page").inspect(inputs).errors()).hasSize(5);
        assertThat(lines(liquid.template("page").inspect().errors()))
                .containsExactly(
                        "page:1:9: Unknown member in 'shop.txt': Badge has no member 'txt'. Did you mean 'text'?",
                        "page:1:23: Unknown member in 'user.brn': Customer has no member 'brn'. Did you mean 'born'?");
    }
}
