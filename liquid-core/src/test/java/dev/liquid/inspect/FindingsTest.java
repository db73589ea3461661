package dev.liquid.inspect;

import static dev.liquid.inspect.Shop.engine;
import static dev.liquid.inspect.Shop.errors;
import static dev.liquid.inspect.Shop.inspect;
import static dev.liquid.inspect.Shop.lines;
import static dev.liquid.inspect.Shop.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.analysis.Inspection;
import dev.liquid.extensions.Keyword;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Flavor;
import dev.liquid.options.Syntax;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
    public static class Filters {
        @LiquidFilter
        public String price(Number amount, Optional<String> unit, @Keyword("digits") int digits) {
            return "";
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ customer.frstName.size }} => 1:13: Unknown member in 'customer.frstName.size': Customer has no member 'frstName'. Did you mean 'firstName'?
            {{ customer.frst_name }} => 1:13: Unknown member in 'customer.frst_name': Customer has no member 'frst_name'. Did you mean 'first_name'?
            {{ order.items.length }} => 1:16: Unknown member in 'order.items.length': Item[] has no member 'length'. Did you mean 'size'?
            {{ order.payment.ibn }} => 1:18: Unknown member in 'order.payment.ibn': Payment has no member 'ibn'. Did you mean 'iban'?
            {{ order.items | map: 'titel' }} => 1:23: Unknown member in "map: 'titel'": Item has no member 'titel'. Did you mean 'title'?
            {% for i in related %}{{ forloop.idex }}{% endfor %} => 1:34: Unknown member in 'forloop.idex': forloop has no member 'idex'. Did you mean 'index'?
            {{ order.calculate_weight }} => 1:10: Unknown member in 'order.calculate_weight': Order has no member 'calculate_weight'. Order.calculateWeight() is no getter. Rename it, or put @LiquidMember on it.
            {{ account.password }} => 1:12: Unknown member in 'account.password': Account has no member 'password'. Account.getPassword() is hidden: @LiquidDrop, or one @LiquidProperty, makes a class a drop, which shows only its marked members. Put @LiquidProperty on it.
            {% if oder.paid %}{% endif %} => 1:7: Unknown variable 'oder' in 'oder.paid'. Did you mean 'order'?
            {% for item in related %}{% endfor %}{{ item }} => 1:41: Unknown variable 'item'.
            {{ 1 | pluss: 1 }} => 1:8: Unknown filter 'pluss'. Did you mean 'plus'?
            {{ 1 | plus }} => 1:8: Wrong number of arguments: 'plus' takes 1 argument. It is given 0.
            {{ 'a' | upcase: all: true }} => 1:10: Wrong number of arguments: 'upcase' takes no arguments. It is given 0, and takes none by name.
            {{ 'a' | truncate: length: 5 }} => 1:20: 'truncate' has no argument named 'length'.
            {{ 1 | default: 2, allow_flase: true }} => 1:20: 'default' has no argument named 'allow_flase'. Did you mean 'allow_false'?
            {{ 1 | price: 'a', 'b', digits: 1 }} => 1:8: Wrong number of arguments: 'price' takes 0 to 1 arguments. It is given 2.
            {{ 1 | price }} => 1:8: 'price' needs the argument 'digits:'.
            {{ 1 | price: digits: 1, unit: 'a' }} => 1:26: 'price' has no argument named 'unit'.
            {% if order.status == 'shipped' %}{% endif %} => 1:23: 'order.status' is never 'shipped': Status has no such constant. Did you mean 'SHIPPED'?
            {% if 'PAID' != order.status %}{% endif %} => 1:7: 'order.status' is never 'PAID': Status has no such constant. It has NEW, SHIPPED.
            {% case order.status %}{% when 'NEW', 'SHIPED' %}{% endcase %} => 1:39: 'order.status' is never 'SHIPED': Status has no such constant. Did you mean 'SHIPPED'?
            {{ order.items | where: 'status', 'NWE' }} => 1:35: 'status' is never 'NWE': Status has no such constant. Did you mean 'NEW'?
            {% if order.number == '1' %}{% endif %} => 1:20: 'order.number' (number) is never equal to '1' (string). Write a number without quotes, or turn text into one with | plus: 0.
            {% if order.paid == 'true' %}{% endif %} => 1:18: 'order.paid' (boolean) is never equal to 'true' (string).
            {% if order.items > 0 %}{% endif %} => 1:19: 'order.items' (Item[]) and '0' (number) have no order, so '>' always fails. Did you mean its size?
            {% if customer.born < '2000-01-01' %}{% endif %} => 1:21: 'customer.born' (date) and '2000-01-01' (string) have no order, so '<' always fails. Turn both into seconds with | date: '%s' | plus: 0.
            {% if order.items contains 'Mug' %}{% endif %} => 1:28: An item of 'order.items' (Item) is never equal to 'Mug' (string).
            {% if order contains 'Mug' %}{% endif %} => 1:13: 'order' (Order) is no string, list or hash, so it contains nothing.
            """)
    void errorsNameThePlaceAndTheCause(String page, String error) {
        assertThat(lines(inspect(engine(page).filters(new Filters())).errors())).containsExactly("page:" + error);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {% assign totl = 1 %}{% assign _ignored = 1 %} => 1:11: 'totl' is assigned and never read.
            {% capture text %}{% endcapture %}{% render 'p' %} => 1:12: 'text' is assigned and never read.
            {% for c in customer %}{% endfor %} => 1:13: The loop is over 'customer', which is no list or hash but Customer.
            {% render 'p' for order.number %} => 1:19: The loop is over 'order.number', which is no list or hash but number.
            {% render 'p', a: order | t %} => 1:25: 'render' ignores "| t". It takes no filters: assign the value first.
            {% case order.number | plus: 1 %}{% endcase %} => 1:22: 'case' ignores "| plus: 1". It takes no filters: assign the value first.
            {% case order.number %}{% when 1 and 2 %}{% endcase %} => 1:34: 'when' ignores "and 2".
            {% render 'p', order %} => 1:16: 'render' ignores "order".
            {% tablerow i in related columns: 2 %}{% endtablerow %} => 1:26: 'tablerow' ignores "columns: 2".
            {% if order %}{% else order.paid %}{% endif %} => 1:23: 'else' ignores "order.paid".
            {% if 1 == '1' %}{% endif %} => 1:9: '1' (number) is never equal to '1' (string). Write a number without quotes, or turn text into one with | plus: 0.
            """)
    void warningsNameThePlaceAndTheCause(String page, String warning) {
        assertThat(warnings(page, "p", "")).containsExactly("page:" + warning);
        assertThat(errors(page, "p", "")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {% render 'p' with order.items[0] as item, a: -1.5, b: (1..order.number), c: by_handle['a b'].price, d: nil, e: blank %}
            {% include 'p' for related as item %}{% cycle 'g': 1, 'a|b' %}{% capture 'x' %}{% endcapture %}{{ x }}
            {% case order.number %}{% when 1, 2 or 3 %}{% else %}{% endcase %}
            {% for i in related reversed limit: 1 offset: continue %}{% endfor %}{% tablerow i in (1..2) cols: 2 %}{% endtablerow %}
            {% assign x = 1 %}{% assign name = 'x' %}{{ [name] }}
            """)
    void markupThatIsAllReadHasNoWarning(String page) {
        assertThat(warnings(page, "p", "")).isEmpty();
    }

    @Test
    void mangledMarkupIsOneWarningAndNoUnknownVariable() {
        Inspection found = inspect(engine("{% case order.status %}{% when &quot;gold&quot; %}{% endcase %}"));

        assertThat(found.errors()).isEmpty();
        assertThat(found.warnings()).singleElement().asString().contains("the HTML entity &quot;");
    }

    @Test
    void whatAnEngineForgivesIsAWarning() {
        Inspection found = inspect(engine("{{ order.number | plus: 1 2 }}{{ 1 | t }}")
                .syntax(Syntax.LAX)
                .strictFilters(false));

        assertThat(found.errors()).isEmpty();
        assertThat(found.warnings()).hasSize(2);
    }

    @Test
    void liqpComparesAnyTwoValues() {
        assertThat(inspect(engine("{% if order.number == '1' or order.number < '2' %}{% endif %}")
                                .flavor(Flavor.LIQP))
                        .errors())
                .isEmpty();
    }

    @Test
    void anUntrustedTemplateLearnsNothingOfWhatIsHidden() {
        List<String> messages = List.of("firstName", "firstNam", "nonsense").stream()
                .map(name ->
                        untrustedErrors("{{ customer." + name + " }}").get(0).replace(name, "x"))
                .distinct()
                .toList();

        assertThat(messages)
                .singleElement()
                .asString()
                .contains("untrusted", "@LiquidDrop")
                .doesNotContain("Customer", "Did you mean");
        assertThat(untrustedErrors("{{ account.password }}{{ account.pasword }}{{ badges[0].txt }}"))
                .containsExactly(
                        "page:1:12: Unknown member in 'account.password': Account has no member 'password'.",
                        "page:1:34: Unknown member in 'account.pasword': Account has no member 'pasword'.",
                        "page:1:57: Unknown member in 'badges[0].txt': Badge has no member 'txt'. Did you mean 'text'?");
    }

    @Test
    void aTrustedPartialThatAnUntrustedPageCallsSeesNoMore() {
        Liquid liquid = Liquid.builder()
                .loader(TemplateLoader.of(Map.of("name", "{{ who.firstName }}")))
                .loaderFirst(TemplateLoader.of(Map.of("page", "{% render 'name', who: customer %}"))
                        .untrusted())
                .build();

        assertThat(liquid.template("page").inspect(Shop.Page.class).errors())
                .singleElement()
                .asString()
                .contains("name:1:8", "untrusted");
    }

    private static List<String> untrustedErrors(String page) {
        return lines(inspect(Liquid.builder()
                        .loader(TemplateLoader.of(Map.of("page", page)).untrusted()))
                .errors());
    }
}
