package dev.liquid.spring.internal.helpers;

import dev.liquid.extensions.RenderContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/**
 * A field such as {@code lines[0].unit_price}, followed through the engine's exposure rules. Spring's own property
 * access would show every getter to an untrusted template.
 *
 * @param name the path as Spring binds it: {@code lines[0].unitPrice}
 * @param value what a template sees there
 */
record FieldPath(String name, @Nullable Object value) {
    private static final Pattern STEP = Pattern.compile("(?:^|\\.)([\\p{L}\\p{N}_$-]+)|\\[([^\\[\\]]+)]");
    private static final Pattern SNAKE = Pattern.compile("(?<=[^_])_([^_])");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    static FieldPath read(@Nullable Object target, String path, RenderContext context) {
        StringBuilder name = new StringBuilder();
        Object value = target;
        Matcher step = STEP.matcher(path).useAnchoringBounds(false);
        int at = 0;
        do {
            if (!step.region(at, path.length()).lookingAt()) {
                throw context.fail(
                        "'" + path + "' is no field, such as 'email', 'address.city' or 'lines[0].quantity'");
            }
            String property = step.group(1);
            if (property == null) {
                name.append(step.group());
                value = element(value, step.group(2), context);
            } else {
                String bound = javaName(value, property);
                name.append(at == 0 ? "" : ".").append(bound);
                value = value == null ? null : context.member(value, bound);
            }
            at = step.end();
        } while (at < path.length());
        return new FieldPath(name.toString(), value);
    }

    private static String javaName(@Nullable Object owner, String property) {
        if (owner instanceof Map
                || (owner != null && BeanUtils.getPropertyDescriptor(owner.getClass(), property) != null)) {
            return property;
        }
        return SNAKE.matcher(property)
                .replaceAll(letter -> Matcher.quoteReplacement(letter.group(1).toUpperCase(Locale.ROOT)));
    }

    private static @Nullable Object element(@Nullable Object owner, String key, RenderContext context) {
        if (owner instanceof List<?> list) {
            int index = INDEX.matcher(key).matches() ? Integer.parseInt(key) : list.size();
            return index < list.size() ? list.get(index) : null;
        }
        return owner == null ? null : context.member(owner, key);
    }
}
