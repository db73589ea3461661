package dev.liquid.inspect;

import static dev.liquid.inspect.Shop.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.drops.Drop;
import dev.liquid.drops.LiquidModel;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.inspect.Shop.Badge;
import dev.liquid.inspect.Shop.Card;
import dev.liquid.options.RenderOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissingMembersTest {
    private static final Map<String, Object> MODEL = Map.of(
            "badges",
            List.of(new Badge("a"), new Badge("b")),
            "payment",
            new Card("4242"),
            "map",
            Map.of(),
            "drop",
            (Drop) (name, context) -> null);

    private final Liquid strict = Liquid.builder().strictMembers(true).build();

    @LiquidModel({"page", "other"})
    record Greeting(String firstName, Card card) {}

    @Test
    void aRenderWarnsOnceForEachPlace() {
        RenderResult result = Liquid.builder()
                .build()
                .parse("{% for b in badges %}{{ b.txet }}{% endfor %}{{ badges | map: 'txt' | join: '' }}", "page")
                .render(MODEL, RenderOptions.defaults());

        assertThat(result.text()).isEmpty();
        assertThat(lines(result.warnings()))
                .containsExactly(
                        "page:1:27: Unknown member in 'b.txet': Badge has no member 'txet'. Did you mean 'text'?",
                        "page:1:58: Unknown member: Badge has no member 'txt'. Did you mean 'text'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ badges[0].txt }}",
                "{% if badges.first['txt'] %}{% endif %}",
                "{{ badges[0].txt | default: 1 }}",
                "{% assign key = 'txt' %}{{ badges[0][key] }}",
                "{{ badges | where: 'txt' }}"
            })
    void strictMembersMakesItAnError(String page) {
        assertThatThrownBy(() -> strict.parse(page).render(MODEL))
                .isInstanceOf(LiquidRenderException.class)
                .hasMessageContaining("Badge has no member 'txt'. Did you mean 'text'?");
    }

    @Test
    void whatMayBeAbsentStaysNil() {
        RenderResult result = strict.parse(
                        "{{ absent.a }}{{ map.a.b }}{{ drop.a }}{{ payment.iban }}{{ payment.iban }}")
                .render(MODEL, RenderOptions.defaults());

        assertThat(result.text()).isEmpty();
        assertThat(result.warnings()).isEmpty();
        assertThat(strict.parse("{{ absent }}").render(new Badge("a"))).isEmpty();
        assertThatThrownBy(() -> strict.parse("{{ payment.ibn }}").render(MODEL))
                .hasMessageContaining("'payment.ibn'");
    }

    @Test
    void strictVariablesNameTheWholePath() {
        Liquid liquid = Liquid.builder().strictVariables(true).build();

        assertThatThrownBy(() -> liquid.parse("{{ badges[0].txt }}").render(MODEL))
                .hasMessageContaining("'badges[0].txt'");
        assertThatThrownBy(() -> liquid.parse("{{ map.a.b }}").render(MODEL)).hasMessageContaining("'map.a'");
    }

    @Test
    void aModelRendersItsPageUnderEitherExposure() {
        Liquid liquid =
                Shop.engine("{{ first_name }}[{{ card.last4 }}]").untrusted().build();
        Greeting model = new Greeting("Ann", new Card("4242"));

        assertThat(liquid.render(model)).isEqualTo("Ann[]");
        assertThat(liquid.render(model, RenderOptions.defaults()).warnings())
                .singleElement()
                .asString()
                .contains("@LiquidDrop");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> liquid.render(new Badge("a")))
                .withMessageContaining("@LiquidModel");
    }
}
