package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.RenderContext;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ReflectionUtils;

/**
 * A field such as {@code lines[0].unit_price}, followed through the engine's exposure rules. Spring's own property
 * access would show every getter to an untrusted template.
 *
 * @param name the path as Spring binds it: {@code lines[0].unitPrice}
 * @param value what a template sees there
 * @param type its declaration, with annotations such as {@code @DateTimeFormat}, if that is known
 * @param reached whether the template sees the object that has the field
 * @param unknown the first step that its class does not declare, if there is one
 */
record FieldPath(
        String name,
        @Nullable Object value,
        @Nullable TypeDescriptor type,
        boolean reached,
        @Nullable String unknown) {
    static final Pattern STEP = Pattern.compile("(?:^|\\.)([\\p{L}\\p{N}_$-]+)|\\[([^\\[\\]]+)]");
    private static final Pattern SNAKE = Pattern.compile("(?<=[^_])_([^_])");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    /** {@code targetType} stands in for a target that Spring could not create. */
    static FieldPath read(@Nullable Object target, @Nullable Class<?> targetType, String path, RenderContext context) {
        StringBuilder name = new StringBuilder();
        Object value = target;
        TypeDescriptor type = targetType == null ? null : TypeDescriptor.valueOf(targetType);
        boolean reached;
        String unknown = null;
        Matcher step = STEP.matcher(path).useAnchoringBounds(false);
        int at = 0;
        do {
            if (!step.region(at, path.length()).lookingAt()) {
                throw context.fail(
                        "'" + path + "' is no field, such as 'email', 'address.city' or 'lines[0].quantity'");
            }
            reached = value != null;
            String property = step.group(1);
            if (property == null) {
                name.append(step.group());
                value = element(value, step.group(2), context);
                type = type == null
                        ? null
                        : type.isMap() ? type.getMapValueTypeDescriptor() : type.getElementTypeDescriptor();
            } else {
                Class<?> owner = value != null ? value.getClass() : type == null ? null : type.getType();
                String bound = javaName(owner, property);
                name.append(at == 0 ? "" : ".").append(bound);
                value = value == null ? null : context.member(value, bound);
                type = declaration(owner, bound);
                if (unknown == null && type == null && value == null && hasFixedProperties(owner)) {
                    unknown = property;
                }
            }
            at = step.end();
        } while (at < path.length());
        return new FieldPath(name.toString(), value, type, reached, unknown);
    }

    boolean isList() {
        return type == null ? value instanceof List : type.isCollection() || type.isArray();
    }

    /** Returns the declaration of one value: the field's own, or that of an item if it is a list. */
    @Nullable
    TypeDescriptor itemType() {
        return type != null && isList() ? type.getElementTypeDescriptor() : type;
    }

    /** Whether a class has a property or field of this name, in either spelling. */
    static boolean isDeclared(Class<?> owner, String property) {
        return declaration(owner, javaName(owner, property)) != null;
    }

    private static boolean hasFixedProperties(@Nullable Class<?> owner) {
        return owner != null && owner != Object.class && !owner.isInterface() && !Map.class.isAssignableFrom(owner);
    }

    private static @Nullable TypeDescriptor declaration(@Nullable Class<?> owner, String property) {
        if (owner == null || Map.class.isAssignableFrom(owner)) {
            return null;
        }
        PropertyDescriptor bean = BeanUtils.getPropertyDescriptor(owner, property);
        if (bean != null && (bean.getReadMethod() != null || bean.getWriteMethod() != null)) {
            return new TypeDescriptor(new Property(owner, bean.getReadMethod(), bean.getWriteMethod(), property));
        }
        Field field = ReflectionUtils.findField(owner, property);
        return field == null ? null : new TypeDescriptor(field);
    }

    private static String javaName(@Nullable Class<?> owner, String property) {
        if (owner != null && (Map.class.isAssignableFrom(owner) || declaration(owner, property) != null)) {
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
