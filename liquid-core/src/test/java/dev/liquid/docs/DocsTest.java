package dev.liquid.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.liquid.Liquid;
import dev.liquid.options.Flavor;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocsTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path scratch;

    private static Map<String, String> docs() throws IOException {
        Map<String, String> pages = new TreeMap<>();
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".md")).toList()) {
                pages.put("docs/" + file.getFileName(), Files.readString(file));
            }
        }
        return pages;
    }

    private static List<Example> examples() throws IOException {
        Map<String, String> pages = docs();
        if (Files.exists(ROOT.resolve("README.md"))) {
            pages.put("README.md", Files.readString(ROOT.resolve("README.md")));
        }
        return pages.entrySet().stream()
                .flatMap(page -> DocPage.examples(page.getKey(), page.getValue()).stream())
                .toList();
    }

    /** A name counts in a code span of its own, which may go on with arguments. */
    private static List<String> undocumented(Stream<String> names) throws IOException {
        String text = String.join("\n", docs().values());
        return names.distinct()
                .filter(name -> Stream.of("`", "(", ":").noneMatch(end -> text.contains("`" + name + end)))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void everyTagAndFilterIsDocumented(Flavor flavor) throws IOException {
        Liquid liquid = Liquid.builder().flavor(flavor).build();

        assertThat(liquid.tagNames()).contains("if");
        assertThat(liquid.filterNames()).contains("upcase");
        assertThat(undocumented(Stream.concat(liquid.tagNames().stream(), liquid.filterNames().stream())))
                .isEmpty();
    }

    @Test
    void everyBuilderMethodAndRenderOptionIsDocumented() throws IOException {
        Stream<Method> methods = Stream.concat(
                Stream.of(Liquid.Builder.class.getDeclaredMethods()),
                Stream.of(RenderOptions.class.getDeclaredMethods())
                        .filter(method -> method.getName().startsWith("with")));

        assertThat(undocumented(methods.filter(method -> Modifier.isPublic(method.getModifiers()))
                        .map(Method::getName)))
                .isEmpty();
    }

    @Test
    void theGuideForAuthorsHasNoJavaAndExplainsEachTermWhereItFirstStands() throws IOException {
        String guide = docs().get("docs/writing-templates.md").replaceAll("(?m)^(#|```).*", "");

        assertThat(guide).doesNotContainIgnoringCase("java").doesNotContainPattern("(?i)\\b(string|boolean|argument)");
        for (String term : List.of(
                "variable",
                "filter",
                "tag",
                "hash",
                "object",
                "array",
                "nil",
                "condition",
                "loop",
                "partial",
                "layout",
                "escaping")) {
            assertThat(guide.toLowerCase(Locale.ROOT).indexOf(term))
                    .as(term)
                    .isEqualTo(guide.indexOf("**" + term + "**") + "**".length());
        }
    }

    @TestFactory
    Stream<DynamicTest> everyExamplePrintsWhatTheDocsSay() throws IOException {
        return examples().stream()
                .map(example -> DynamicTest.dynamicTest(example.place(), () -> example.verify(scratch)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"@LiquidDrop", "@LiquidFilter", "Tag.block("})
    void theExamplesThatRunShowADropAFilterAndABlockTag(String code) throws IOException {
        assertThat(examples())
                .anyMatch(example -> example.java() != null && example.java().contains(code));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```liquid\n{{ a }}\n```\n```json\n{\"a\": 1}\n```\n```output\n2\n```",
                "```liquid escaping=html\n{{ '<' }}\n```\n```output\n<\n```",
                "```liquid\nfine\n```\n```error\nfine\n```",
                "```java run\nno Java\n```\n```liquid\na\n```\n```output\na\n```",
                "| Example | Output |\n|---|---|\n| `{{ 1 \\| plus: 1 }}` | `3` |"
            })
    void aWrongExampleFails(String markdown) {
        Example example = DocPage.examples("page", markdown).get(0);

        assertThrows(AssertionError.class, () -> example.verify(scratch));
    }
}
