package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.failures;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.outputs;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.options.Escaping;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Enums, the spellings of boolean getters, ids, entries, and numbers of other classes. */
class GettersTest {
    interface Labeled {
        String getLabel();
    }

    enum Status implements Labeled {
        OPEN {
            @Override
            public String getLabel() {
                return "Still open";
            }
        },
        PAID;

        @Override
        public String getLabel() {
            return "Paid in full";
        }

        public boolean isFinal() {
            return this == PAID;
        }

        public String advance() {
            throw new AssertionError("called");
        }
    }

    enum Invoice {
        PAID;

        public String getLabel() {
            return "Settled";
        }

        public int getSize() {
            return 99;
        }
    }

    @LiquidDrop
    enum Tier {
        GOLD;

        @LiquidProperty
        public String title() {
            return "Gold member";
        }

        public int getMargin() {
            return 40;
        }
    }

    @LiquidDrop
    enum Bare {
        ONE
    }

    record Order(Status status) {}

    private static Map<String, Object> enums() {
        return model(
                "s",
                Status.PAID,
                "all",
                Status.values(),
                "i",
                Invoice.PAID,
                "text",
                "PAID",
                "t",
                Tier.GOLD,
                "bare",
                Bare.ONE,
                "o",
                new Order(Status.OPEN),
                "counts",
                Map.of(Status.PAID, 2));
    }

    @TestFactory
    Stream<DynamicTest> anEnumIsItsNameAndHasItsMembers() {
        return outputs(withTemplates("p", "{{ x.label }}"), GettersTest::enums, """
                {{ s }} {{ s.label }} {{ s['label'] }} {{ o.status.label }} {{ i.label }} [{{ text.label }}{{ s.advance }}] => PAID Paid in full Paid in full Still open Settled []
                {% if s == 'PAID' and s == i and s.final and s.is_final and s contains 'AI' %}yes{% endif %} => yes
                {% case s %}{% when 'OPEN' %}a{% when 'PAID' %}b{% endcase %} {{ counts[s] }} => b 2
                {{ s | downcase }} {{ s.size }} {{ i.size }} {{ i | size }} {{ o | json }} {{ all | json }} => paid 4 99 4 {"status":"OPEN"} ["OPEN","PAID"]
                {{ all | map: 'label' | join: ',' }} {{ all | where: 'final' }} {{ all | sort: 'label' | join }} {{ all | where: 'PEN' }} => Still open,Paid in full PAID PAID OPEN OPEN
                {% assign x = all | last %}{{ x.label }} {% render 'p', x: s %} {% for e in counts %}{{ e[0].label }}{% endfor %} => Paid in full Paid in full Paid in full
                {{ t }} {{ t.title }} [{{ t.margin }}] {% if t == 'GOLD' %}gold{% endif %} {{ t | json }} {{ bare }} => GOLD Gold member [] gold "GOLD" ONE
                """);
    }

    @TestFactory
    Stream<DynamicTest> escapingKeepsTheMembersOfAnEnum() {
        return outputs(withTemplates("p", "{{ x.label }}").escaping(Escaping.HTML), GettersTest::enums, """
                {{ s['label'] }} {% assign x = s | default: 'none' %}{{ x.label }} {% render 'p', x: i %} => Paid in full Paid in full Settled
                {{ all | map: 'label' | join: '<br>' }} {% if s == 'PAID' %}{{ all | where: 'final' }}{% endif %} => Still open<br>Paid in full PAID
                """);
    }

    @TestFactory
    Stream<DynamicTest> anUntrustedTemplateSeesOnlyTheMarkedMembersOfAnEnum() {
        return outputs(engine().untrusted(), GettersTest::enums, """
                {{ s }} [{{ s.label }}{{ s.is_final }}{{ all | map: 'label' }}] {{ t }} {{ t.title }} [{{ t.margin }}] => PAID [] GOLD Gold member []
                """);
    }

    static class User {
        public boolean isAdmin() {
            return true;
        }

        public Boolean isLocked() {
            return false;
        }

        public boolean hasPets() {
            return true;
        }

        public Boolean canEdit() {
            return true;
        }

        public int getXPos() {
            return 3;
        }

        public boolean cancel() {
            throw new AssertionError("called");
        }

        public boolean hasRole(String role) {
            throw new AssertionError("called with " + role);
        }

        public String hasName() {
            throw new AssertionError("called");
        }
    }

    static class UserDrop extends User {
        @LiquidProperty
        public boolean isVip() {
            return true;
        }
    }

    private static Map<String, Object> users() {
        return model("u", new User(), "us", List.of(new User()), "d", new UserDrop());
    }

    @TestFactory
    Stream<DynamicTest> booleanGettersHaveBothSpellings() {
        return outputs(engine(), GettersTest::users, """
                {{ u.admin }} {{ u.is_admin }} {{ u.isAdmin }} {{ u.is_locked }} {{ u.isLocked }} => true true true false false
                {{ u.has_pets }} {{ u.hasPets }} {{ u.can_edit }} {{ u.canEdit }} {{ u.xPos }} {{ u.x_pos }} => true true true true 3 3
                {% if u.is_admin and u.hasPets %}yes{% endif %} {{ us | where: 'can_edit' | size }} => yes 1
                [{{ u.cancel }}{{ u.has_role }}{{ u.has_name }}{{ u.pets }}{{ u.hash_code }}] => []
                {{ u | json }} {{ d | json }} => {"x_pos":3,"admin":true,"locked":false} {"vip":true}
                {{ d.vip }} {{ d.is_vip }} [{{ d.has_pets }}{{ d.is_admin }}] => true true []
                """);
    }

    @TestFactory
    Stream<DynamicTest> anUntrustedTemplateGetsNoNewGetter() {
        return outputs(
                engine().untrusted(), GettersTest::users, "[{{ u.is_admin }}{{ u.has_pets }}{{ u.canEdit }}] => []");
    }

    static final class Sku implements Comparable<Sku> {
        private final int number;

        Sku(int number) {
            this.number = number;
        }

        @Override
        public int compareTo(Sku other) {
            return Integer.compare(number, other.number);
        }

        @Override
        public String toString() {
            return "SKU-" + number;
        }
    }

    record Article(Sku sku, List<String> tags) {
        @Override
        public String toString() {
            throw new AssertionError("printed");
        }
    }

    @TestFactory
    Stream<DynamicTest> anIdEqualsItsText() {
        Article article = new Article(new Sku(7), List.of());
        return outputs(
                engine(),
                () -> model(
                        "a",
                        article,
                        "as",
                        List.of(article),
                        "ids",
                        List.of(new Sku(10), new Sku(7)),
                        "stock",
                        Map.of("SKU-7", 3, "7", 4)),
                """
                {{ stock[a.sku] }} [{{ stock[ids[0]] }}{{ stock[7] }}{{ stock[a] }}] {% if stock contains a.sku %}yes{% endif %}{% if stock contains ids[0] %}no{% endif %} => 3 [] yes
                {% if a.sku == 'SKU-7' and 'SKU-7' == a.sku and a.sku != 'SKU-8' and ids contains 'SKU-10' and a != '' %}yes{% endif %} => yes
                {{ as | where: 'sku', 'SKU-7' | size }} {{ ids | sort | join }} {{ a | json }} => 1 SKU-7 SKU-10 {"sku":"SKU-7","tags":[]}
                """);
    }

    @TestFactory
    Stream<DynamicTest> anUntrustedTemplateCannotGuessTheTextOfAnId() {
        return outputs(
                engine().untrusted(),
                () -> model("id", new Sku(7), "stock", Map.of("SKU-7", 3)),
                "{{ stock[id] }}{% if id == 'SKU-7' %}yes{% endif %}{{ id | json }} => null");
    }

    @TestFactory
    Stream<DynamicTest> anEntryHasAKeyAndAValue() {
        Map<String, Integer> map = new TreeMap<>(Map.of("a", 2, "b", 1));
        return outputs(engine().untrusted(), () -> model("e", Map.entry("k", 5), "es", map.entrySet(), "m", map), """
                {{ e.key }} {{ e.value | plus: 1 }} {{ e[0] }} {{ e.last }} {{ e | json }} => k 6 k 5 ["k",5]
                {% for x in es %}{{ x.key }}{{ x.value }}{% endfor %} {{ es | sort: 'value' | map: 'key' }} {{ es | sum: 'value' }} => a2b1 ba 3
                {{ es | join: ',' }} => a,2,b,1
                [{% for x in m %}{{ x.key }}{% endfor %}] => []
                """);
    }

    static final class Fraction extends Number {
        private static final long serialVersionUID = 1L;
        private final String text;

        Fraction(String text) {
            this.text = text;
        }

        public int getNumerator() {
            return 3;
        }

        @Override
        public int intValue() {
            return 0;
        }

        @Override
        public long longValue() {
            return 0;
        }

        @Override
        public float floatValue() {
            return 0.75f;
        }

        @Override
        public double doubleValue() {
            return 0.75;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    @TestFactory
    Stream<DynamicTest> anyNumberComputes() {
        java.util.concurrent.atomic.DoubleAdder sum = new java.util.concurrent.atomic.DoubleAdder();
        sum.add(1.5);
        return outputs(engine(), () -> model("f", new Fraction("3/4"), "percent", new Fraction("75"), "sum", sum), """
                {{ f | times: 4 }} {{ percent | times: 4 }} {{ sum | plus: 1 }} {{ f.numerator }} {% if f < 1 %}less{% endif %} => 3.0 3.0 2.5 3 less
                """);
    }

    record Money(long cents, String currency) {}

    static class Filters {
        @LiquidFilter
        public String currency(Money money) {
            return money.currency();
        }

        @LiquidFilter
        public String currencies(List<Money> monies) {
            return monies.stream().map(Money::currency).collect(Collectors.joining("+"));
        }

        @LiquidFilter
        public String label(Labeled labeled) {
            return labeled.getLabel();
        }
    }

    @TestFactory
    Stream<DynamicTest> aFilterMethodTakesTheOriginalOfAnAdaptedValue() {
        Liquid.Builder engine = engine().adapter(Money.class, Money::cents).filters(new Filters());
        List<Money> monies = List.of(new Money(5, "EUR"), new Money(5, "USD"));
        return Stream.concat(
                outputs(
                        engine,
                        () -> model("a", monies.get(0), "b", monies.get(1), "all", monies, "s", Status.OPEN),
                        """
                {{ a }} {{ b }} {{ a | currency }} {{ b | currency }} {% assign c = a %}{{ c | currency }} {{ all | reverse | currencies }} => 5 5 EUR USD EUR USD+EUR
                {{ s | label }} [{{ a.currency }}] {% if a == b and a == 5 %}equal{% endif %} => Still open [] equal
                """),
                failures(
                        engine,
                        () -> model("a", monies.get(0)),
                        "{{ a }}{{ 5 | currency }} => 15: expected a Money, but got 5"));
    }

    @Test
    void anOriginalThatCannotBeToldIsAnError() {
        List<String> shared = List.of("same");
        Template template = engine().adapter(Money.class, money -> shared)
                .filters(new Filters())
                .build()
                .parse("{{ a }}{{ b }}{{ a | currency }}");

        assertThat(failureOf(() -> template.render(model("a", new Money(1, "EUR"), "b", new Money(1, "USD")))))
                .hasMessageContaining("The adapter for Money gave one object for two different values");
    }
}
