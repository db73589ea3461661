package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The core tests the formats themselves. */
class FormatsTest {
    @Test
    void theDefaultCurrencyIsTheProperty() {
        assertThat(Fixture.plain().parse("{{ 9.5 | money }}").render(Map.of())).isEqualTo("€9.50");
        assertThatThrownBy(
                        () -> Fixture.unconfigured().parse("{{ 9.5 | money }}").render(Map.of()))
                .hasMessageContaining("set liquid.currency");
    }
}
