package dev.liquid.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConformanceTest {
    @ParameterizedTest
    @ValueSource(strings = {"golden-liquid", "liquid-spec", "generated", "pages", "jekyll"})
    void everyCasePassesInEveryModeThatItNames(String file) throws IOException {
        List<String> differences = CaseFiles.read(file).stream()
                .flatMap(each -> each.differences().stream())
                .toList();

        assertThat(String.join("\n", differences)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"golden-liquid", "liquid-spec", "generated", "pages", "jekyll"})
    void anInspectionFindsNoErrorInACaseThatRenders(String file) throws IOException {
        List<String> errors = CaseFiles.read(file).stream()
                .flatMap(each -> each.falseErrors().stream())
                .toList();

        assertThat(errors).isEmpty();
    }
}
