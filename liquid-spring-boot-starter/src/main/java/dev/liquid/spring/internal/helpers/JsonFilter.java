package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.LiquidFilter;
import dev.liquid.extensions.RenderContext;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.extensions.SafeJson;
import dev.liquid.internal.adapters.LibraryMethod;
import dev.liquid.internal.signature.CheckedFilters;
import dev.liquid.internal.signature.FilterUse;
import dev.liquid.internal.value.BuiltMap;
import dev.liquid.internal.value.Exports;
import dev.liquid.internal.value.LazyList;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** {@code to_json}: writes with the application's own mapper. That is called by reflection, since it may be of Jackson 2 or 3. */
final class JsonFilter implements CheckedFilters {
    private static final List<String> JACKSON_3 =
            List.of("tools.jackson.databind.json.JsonMapper", "tools.jackson.databind.ObjectMapper");
    private static final String JACKSON_2 = "com.fasterxml.jackson.databind.ObjectMapper";

    /** These can end a script or an attribute. JSON has them only inside strings, where an escape means the same. */
    private static final String UNSAFE = "<>&'\u2028\u2029";

    private static final String NEEDS_TRUST =
            "'to_json' shows all that Jackson can read, so only a trusted template under the exposure PROPERTIES may use it. Use 'json'.";

    private final ApplicationContext context;
    private final Supplier<UnaryOperator<@Nullable Object>> writer = SingletonSupplier.of(this::findWriter);

    JsonFilter(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public void check(FilterUse use) {
        if (use.isRestricted()) {
            use.report(true, NEEDS_TRUST);
        }
    }

    @Override
    public boolean needTrust() {
        return true;
    }

    @LiquidFilter(
            description = "Writes a value with the application's own JSON mapper.",
            example = "{{ order | to_json }}")
    public SafeJson toJson(@Nullable Object input, RenderContext render) {
        Values values = (Values) render;
        if (values.isRestricted()) {
            throw render.fail(NEEDS_TRUST);
        }
        String json = String.valueOf(writer.get().apply(original(values.adapt(input), 0, values)));
        TextBuilder safe = new TextBuilder(values.budget());
        int copied = 0;
        for (int i = 0; i < json.length(); i++) {
            if (UNSAFE.indexOf(json.charAt(i)) >= 0) {
                safe.append(json, copied, i)
                        .append("\\u")
                        .append(HexFormat.of().withUpperCase().toHexDigits(json.charAt(i)));
                copied = i + 1;
            }
        }
        return SafeJson.of(safe.append(json, copied, json.length()).toString());
    }

    /** The mapper gets the application's objects back, also from the arrays and hashes that filters have built. */
    private static @Nullable Object original(@Nullable Object value, int depth, Values values) {
        values.budget().checkDepth(depth);
        Object original = values.originals().find(value, any -> true);
        if (original != null) {
            return original;
        }
        if (value instanceof BuiltMap map) {
            Map<String, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key, original(item, depth + 1, values)));
            return entries;
        }
        Object exported = Exports.of(value, values);
        if (exported instanceof List<?> list
                && (list instanceof LazyList || list.getClass().getClassLoader() == null)) {
            return list.stream()
                    .<@Nullable Object>map(item -> original(item, depth + 1, values))
                    .toList();
        }
        return exported instanceof SafeHtml html ? html.toString() : exported;
    }

    /** With both versions at hand it takes the one that Spring MVC writes with. */
    private UnaryOperator<@Nullable Object> findWriter() {
        List<String> names = new ArrayList<>(JACKSON_3);
        boolean prefers2 =
                "jackson2".equals(context.getEnvironment().getProperty("spring.http.converters.preferred-json-mapper"));
        names.add(prefers2 ? 0 : names.size(), JACKSON_2);
        for (String name : names) {
            Class<?> type = ClassUtils.isPresent(name, context.getClassLoader())
                    ? ClassUtils.resolveClassName(name, context.getClassLoader())
                    : null;
            Object mapper = type == null ? null : context.getBeanProvider(type).getIfAvailable();
            if (type != null && mapper != null) {
                LibraryMethod write = LibraryMethod.of(type, "writeValueAsString", Object.class);
                return value -> write.invoke(mapper, value);
            }
        }
        throw new IllegalStateException("The application has no Jackson mapper bean. Add one, or use 'json'.");
    }
}
