package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.RenderContext;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.spring.internal.helpers.Messages;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.convert.TypeDescriptor;

/** Makes the options of a select, or of a group of checkboxes or radio buttons, from a list, a map or an enum. */
record Options(FormField field, Arguments arguments, Messages messages, RenderContext context) {
    static final Set<String> ARGUMENTS = Set.of("options", "option_value", "option_label", "labels");

    record Option(String value, CharSequence label, boolean selected) {}

    /** Each option is made as it is printed, so that the render's limits stop a huge range. */
    Stream<Option> stream() {
        Object given = arguments.keywords().containsKey("options") ? arguments.keyword("options") : enumConstants();
        Set<String> held = membersOfHeldItems();
        if (given instanceof Map<?, ?> labelled) {
            return labelled.entrySet().stream().map(entry -> option(entry.getKey(), entry.getValue(), held));
        }
        if (given instanceof Iterable<?> items) {
            return StreamSupport.stream(items.spliterator(), false).map(item -> option(item, null, held));
        }
        throw context.fail("The options: of the field '" + field.name() + "' must be a list or a hash, but are "
                + (given == null ? "nil" : "neither"));
    }

    private List<?> enumConstants() {
        Class<?> type = enumType();
        if (type == null) {
            throw context.fail("The field '" + field.name() + "' is no enum, so it needs options:"
                    + ("select".equals(context.text(arguments.keyword("type"))) ? "" : " or value:"));
        }
        return Arrays.asList(type.getEnumConstants());
    }

    private @Nullable Class<?> enumType() {
        TypeDescriptor type = field.path().itemType();
        return type != null && type.getType().isEnum() ? type.getType() : null;
    }

    private Option option(@Nullable Object item, @Nullable Object givenLabel, Set<String> held) {
        Object sent = member(item, "option_value");
        String value = field.format().print(sent, context);
        if (value.isEmpty() && sent != null && !(sent instanceof CharSequence)) {
            throw context.fail("An option of the field '" + field.name()
                    + "' has no text to send. Name its member with option_value:, or register a Formatter");
        }
        boolean selected = field.selected(sent, context) || (!value.isEmpty() && held.contains(value));
        Object label = arguments.keyword("option_label") == null
                ? givenLabel
                : member(givenLabel == null ? item : givenLabel, "option_label");
        return new Option(value, label(label == null ? item : label, label == null ? value : null), selected);
    }

    /** The options are often other objects than those in the field, as when both were loaded from a database. */
    private Set<String> membersOfHeldItems() {
        if (arguments.keyword("option_value") == null) {
            return Set.of();
        }
        return field.held().items().stream()
                .map(item -> context.text(member(item, "option_value")))
                .collect(Collectors.toSet());
    }

    private @Nullable Object member(@Nullable Object item, String argument) {
        Object name = arguments.keyword(argument);
        return name == null ? item : context.member(item, context.text(name));
    }

    /** {@code ownValue} is the option's value, if the option has no label but itself. */
    private CharSequence label(@Nullable Object label, @Nullable String ownValue) {
        if (label instanceof SafeHtml markup) {
            return markup;
        }
        if (label instanceof MessageSourceResolvable resolvable) {
            return messages.resolve(resolvable, context);
        }
        Class<?> type = label instanceof Enum<?> constant ? constant.getDeclaringClass() : enumType();
        String text = ownValue == null || type != null ? context.text(label) : ownValue;
        Object prefix = arguments.keyword("labels");
        if (prefix == null && type == null) {
            return text;
        }
        String key = (prefix == null && type != null ? type.getSimpleName() + "." : context.text(prefix)) + text;
        CharSequence message = messages.find(key, List.of(), context);
        // As with t, a missing message that the author asked for shows its key.
        return message != null ? message : prefix == null ? text : key;
    }
}
