package dev.liquid.spring.internal.helpers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.drops.LiquidProperty;
import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.Registry;
import dev.liquid.extensions.Tag;
import dev.liquid.spring.internal.forms.FormTags;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;

/** Holds docs/helpers.md to the code. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^\\| `(\\{\\{.*}})` \\| ([^|]+) \\|(?: ([^|]+) \\|)?$");

    private static String manual() throws IOException {
        return page("helpers.md");
    }

    private static String page(String name) throws IOException {
        Path folder = Path.of("").toAbsolutePath();
        while (!Files.exists(folder.resolve("docs/helpers.md"))) {
            folder = folder.getParent();
            assertThat(folder)
                    .as("a folder above this one with docs/helpers.md")
                    .isNotNull();
        }
        return Files.readString(folder.resolve("docs").resolve(name));
    }

    @Test
    void hasAnExampleOfEveryFilterAndTag() throws IOException {
        List<String> uses = new ArrayList<>();
        Registry recorder = (Registry) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Registry.class}, (registry, method, arguments) -> {
                    switch (method.getName()) {
                        case "tag" -> uses.add("\\{% " + ((Tag) arguments[0]).name());
                        case "filter" -> uses.add("\\| " + arguments[0]);
                        case "filters" -> filters(arguments[0]).forEach(name -> uses.add("\\| " + name));
                        default -> throw new AssertionError("This test does not know " + method);
                    }
                    return registry;
                });
        new TemplateHelpers(Fixture.context(), null, null).register(recorder);
        new FormTags(Fixture.context(), null).register(recorder);

        assertThat(uses).contains("\\| t", "\\| asset_url", "\\{% form");
        for (String use : uses) {
            assertThat(manual() + page("formats.md")).containsPattern(use + "(:| }}| '| \\\\)");
        }
    }

    @Test
    void listsEveryVariable() throws IOException, ClassNotFoundException {
        Map<String, Class<?>> drops = Map.of(
                "request", RequestDrop.class,
                "request.user", RequestDrop.User.class,
                "request.csrf", RequestDrop.Csrf.class,
                "form", Class.forName("dev.liquid.spring.internal.forms.FormDrop"),
                "field", Class.forName("dev.liquid.spring.internal.forms.FormField"));
        String manual = manual();
        drops.forEach((variable, type) -> assertThat(members(type))
                .isNotEmpty()
                .allSatisfy(member -> assertThat(manual).contains("| `" + variable + "." + member + "` |")));
    }

    @Test
    void examplesGiveWhatTheTablesSay() throws IOException {
        List<MatchResult> rows = EXAMPLE.matcher(manual()).results().toList();
        assertThat(rows)
                .hasSameSizeAs(manual().lines()
                        .filter(line -> line.startsWith("| `{{"))
                        .toList())
                .isNotEmpty();
        for (MatchResult row : rows) {
            String source = row.group(1).replace("\\|", "|");
            assertThat(render(source, Locale.ENGLISH)).as(source).isEqualTo(row.group(2));
            if (row.group(3) != null) {
                assertThat(render(source, Locale.GERMAN)).as(source).isEqualTo(row.group(3));
            }
        }
    }

    private static String render(String source, Locale locale) {
        MockHttpServletRequest request = Fixture.request("/");
        request.addPreferredLocale(locale);
        return Fixture.plainSpaces(Fixture.view(Fixture.plain(), source, request, Map.of()));
    }

    private static Stream<String> filters(Object methods) {
        Class<?> type = methods instanceof Class<?> given ? given : methods.getClass();
        return Arrays.stream(type.getMethods())
                .filter(method -> method.isAnnotationPresent(LiquidFilter.class))
                .map(method -> {
                    String name = method.getAnnotation(LiquidFilter.class).value();
                    return name.isEmpty() ? snakeCase(method.getName()) : name;
                });
    }

    private static List<String> members(Class<?> drop) {
        Stream<String> components = drop.isRecord()
                ? Arrays.stream(drop.getRecordComponents()).map(RecordComponent::getName)
                : Stream.empty();
        Stream<String> properties = Arrays.stream(drop.getMethods())
                .filter(method -> method.isAnnotationPresent(LiquidProperty.class))
                .map(method -> method.getName());
        return Stream.concat(components, properties).map(ManualTest::snakeCase).toList();
    }

    private static String snakeCase(String name) {
        return name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
    }
}
