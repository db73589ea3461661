package dev.liquid.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.formats.Formats;
import dev.liquid.loaders.TemplateLoader;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A template in the docs with what it prints.
 *
 * @param options builder methods with their values, such as {@code flavor=jekyll}
 * @param java statements that declare the engine as {@code liquid}, or null for the default one
 * @param fails whether {@code expected} is the message of an exception
 */
record Example(
        String place,
        String source,
        Map<String, String> options,
        Map<String, String> partials,
        String java,
        String json,
        String expected,
        boolean fails) {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2024-03-01T12:00:00Z"), ZoneOffset.UTC);

    /** Renders the example, and compares all but the line breaks at the very end. */
    void verify(Path scratch) throws Exception {
        Liquid.Builder builder = java == null ? Liquid.builder() : JavaSnippet.run(java, scratch).toBuilder();
        builder.clock(CLOCK).loaderFirst(TemplateLoader.of(partials));
        for (Map.Entry<String, String> option : options.entrySet()) {
            if (option.getKey().equals("currency")) {
                builder.extension(Formats.withCurrency(Currency.getInstance(option.getValue())));
            } else if (!Set.of("name", "block", "model").contains(option.getKey())) {
                set(builder, option.getKey(), option.getValue());
            }
        }
        Liquid liquid = builder.build();
        Object model = json == null ? null : new ObjectMapper().readValue(json, Object.class);

        String actual = fails
                ? assertThrows(LiquidException.class, () -> render(liquid, model))
                        .getMessage()
                : render(liquid, model);

        assertThat(actual.replaceFirst("\n+\\z", "")).as(place).isEqualTo(expected.replaceFirst("\n+\\z", ""));
    }

    private String render(Liquid liquid, Object model) {
        Template template =
                options.containsKey("name") ? liquid.parse(source, options.get("name")) : liquid.parse(source);
        return (options.containsKey("block") ? template.block(options.get("block")) : template).render(model);
    }

    private static void set(Liquid.Builder builder, String name, String value) throws ReflectiveOperationException {
        Method setter = Stream.of(Liquid.Builder.class.getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The builder has no option " + name));
        if (setter.getParameterCount() == 0) {
            setter.invoke(builder);
            return;
        }
        Class<?> type = setter.getParameterTypes()[0];
        setter.invoke(
                builder,
                type == boolean.class
                        ? Boolean.valueOf(value)
                        : type.getField(value.toUpperCase(Locale.ROOT)).get(null));
    }
}
