package dev.liquid.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.internal.signature.Help;
import dev.liquid.options.Escaping;
import dev.liquid.options.Flavor;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignaturesTest {
    private static final Map<String, Object> MODEL = Map.of(
            "sizes",
            List.of("S", "M", "L"),
            "items",
            List.of(
                    Map.of("name", "mug", "price", 5, "sale", true),
                    Map.of("name", "Pen", "price", 2),
                    Map.of("name", "cap", "price", 5)));

    @ParameterizedTest
    @EnumSource(Flavor.class)
    void everyBuiltInFilterHasOneSignatureWhoseExampleRuns(Flavor flavor) {
        Liquid liquid = Liquid.builder()
                .flavor(flavor)
                .escaping(Escaping.NONE)
                .clock(Clock.systemUTC())
                .build();
        Settings settings = new Settings();
        settings.flavor = flavor;

        assertThat(Languages.of(settings).filters()).hasSizeGreaterThan(60).allSatisfy((name, filter) -> {
            assertThat(filter.signatures()).as(name).hasSize(1);
            Help help = filter.signatures().get(0).help();
            assertThat(help.description()).as(name).endsWith(".");
            assertThat(help.example()).contains("| " + name);
            assertThat(liquid.parse(help.example()).render(MODEL)).as(name).isEqualTo(help.output());
        });
    }
}
