package dev.liquid.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.Liquid;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.OnError;
import dev.liquid.options.Syntax;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The project's own cases of the language. Each is a template, and a line with its output between {@code => } and
 * {@code $}. The outputs are those of Shopify's Liquid 5.4, but for newer.txt, whose rules came later and which is
 * model-labelled.
 */
class LanguageTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TestFactory
    Stream<DynamicTest> rendersWhatShopifyRenders() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String topic :
                List.of("numbers", "strings", "arrays", "conditions", "loops", "partials", "text", "newer")) {
            for (Syntax syntax : Syntax.values()) {
                addCases(topic, syntax, tests);
            }
        }
        addCases("lax", Syntax.LAX, tests);
        return tests.stream();
    }

    private static void addCases(String topic, Syntax syntax, List<DynamicTest> tests) throws IOException {
        Map<String, Object> model = JSON.readValue(resource("model.json"), new TypeReference<>() {});
        Map<String, String> partials = JSON.readValue(resource("partials.json"), new TypeReference<>() {});
        Liquid liquid = Liquid.builder()
                .syntax(syntax)
                .onError(OnError.INLINE)
                .clock(Clock.systemUTC())
                .loader(TemplateLoader.of(partials))
                .build();
        List<String> lines =
                resource(topic + ".txt").lines().filter(line -> !line.isEmpty()).toList();
        for (int i = 0; i < lines.size(); i += 2) {
            String template = lines.get(i);
            String expected = lines.get(i + 1);
            tests.add(DynamicTest.dynamicTest(
                    syntax + " " + template,
                    () -> assertThat("=> " + liquid.parse(unescape(template)).render(model) + "$")
                            .as(template)
                            .isEqualTo(unescape(expected))));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            {{ a | append: 'b', }}                        @ LAX STRICT2
            {{ a | upcase: }}                             @ LAX STRICT2
            {{ [key] }}                                   @ LAX STRICT
            {{ a b }}                                     @ LAX
            {% if a b c d %}{% endif %}                   @ LAX
            {% for a in b size: 1 %}{% endfor %}          @ LAX
            {% tablerow a in b size: 1 %}{% endtablerow %} @ LAX STRICT
            {% assign 1a = 2 %}                           @ LAX STRICT
            {% case a %}{% when 1 2 %}{% endcase %}       @ LAX STRICT
            {% render 'a' ? b: 1 %}                       @ LAX STRICT
            {% cycle 1 2 %}                               @ LAX STRICT
            {% render name %}                             @ none
            {% if a and %}{% endif %}                     @ none
            {{ (true..2) }}                               @ none
            {{ '}' }}                                     @ none
            """)
    void eachSyntaxModeAcceptsWhatShopifysDoes(String source, String acceptedIn) {
        for (Syntax syntax : Syntax.values()) {
            Liquid liquid = Liquid.builder().syntax(syntax).build();
            if (List.of(acceptedIn.split(" ")).contains(syntax.name())) {
                assertThat(liquid.parse(source).source()).isEqualTo(source);
            } else {
                assertThatExceptionOfType(LiquidSyntaxException.class)
                        .as(syntax.name())
                        .isThrownBy(() -> liquid.parse(source));
            }
        }
    }

    private static String unescape(String line) {
        return line.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t");
    }

    private static String resource(String name) throws IOException {
        try (InputStream bytes = LanguageTest.class.getResourceAsStream("/language/" + name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
