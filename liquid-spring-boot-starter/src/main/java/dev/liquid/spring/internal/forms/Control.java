package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.TagContext;
import dev.liquid.spring.internal.forms.Options.Option;
import dev.liquid.spring.internal.helpers.ViewRequest;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.convert.TypeDescriptor;

/** Prints the control of one {@code field} tag. */
record Control(FormField field, Arguments arguments, Options options, ApplicationContext beans, TagContext context) {
    static final List<String> TYPES = List.of(
            "text",
            "email",
            "password",
            "search",
            "tel",
            "url",
            "number",
            "range",
            "date",
            "time",
            "datetime-local",
            "month",
            "week",
            "color",
            "hidden",
            "file",
            "textarea",
            "checkbox",
            "radio",
            "select");
    private static final Set<String> NO_ATTRIBUTES = Set.of("type", "id", "value", "prompt", "error_class");

    /** Browsers show these controls empty unless the value has this form. */
    private static final Map<String, Pattern> ISO_FORMS = Map.of(
            "date", Pattern.compile("\\d{4}-\\d\\d-\\d\\d"),
            "month", Pattern.compile("\\d{4}-\\d\\d"),
            "time", Pattern.compile("\\d\\d:\\d\\d[:.\\d]*"),
            "datetime-local", Pattern.compile("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d[:.\\d]*"));

    /** Spring's binder empties a field whose name comes with this prefix and not without it. */
    private static final String MARKER = "_";

    void print() {
        String type = type();
        refuseUnused(type);
        switch (type) {
            case "textarea" -> textarea();
            case "select" -> select();
            case "checkbox", "radio" -> checkable(type);
            default -> input(type);
        }
    }

    private String type() {
        Object given = arguments.keyword("type");
        String type = given != null ? context.text(given).toLowerCase(Locale.ROOT) : has("options") ? "select" : "text";
        if (!TYPES.contains(type)) {
            throw context.fail("A field's type must be one of " + String.join(", ", TYPES) + ", but is '" + type + "'");
        }
        return type;
    }

    private void refuseUnused(String type) {
        boolean checkable = type.equals("checkbox") || type.equals("radio");
        boolean select = type.equals("select");
        for (String name : arguments.keywords().keySet()) {
            if (name.equals("name") || name.equals("checked") || (name.equals("value") && !checkable)) {
                throw context.fail("A field gets its " + name + " from the form's model, so it takes no " + name + ":");
            }
            boolean listed = select || (checkable && !has("value"));
            if ((Options.ARGUMENTS.contains(name) && !listed) || (name.equals("prompt") && !select)) {
                throw context.fail("A field of the type " + type + (has("value") ? " with value:" : "") + " takes no "
                        + name + ":");
            }
        }
    }

    private void input(String type) {
        Map<String, @Nullable Object> attributes = start(type, id());
        if (!type.equals("file")) {
            attributes.put("value", processed(field.name(), type.equals("password") ? "" : text(type), type));
        }
        Markup.startTag("input", withAuthors(attributes), context);
    }

    private String text(String type) {
        String formatted = String.join(",", field.held().texts());
        Object value = field.held().items().size() == 1 ? field.held().items().get(0) : null;
        if (value instanceof Number && (type.equals("number") || type.equals("range"))) {
            return context.text(value);
        }
        Pattern form = ISO_FORMS.get(type);
        if (form == null
                || !(value instanceof Temporal)
                || form.matcher(formatted).matches()) {
            return formatted;
        }
        // Spring parses the ISO form too.
        Object exact = value instanceof LocalDateTime moment
                ? moment.truncatedTo(ChronoUnit.SECONDS)
                : value instanceof LocalTime time ? time.truncatedTo(ChronoUnit.SECONDS) : value;
        return form.matcher(exact.toString()).matches() ? exact.toString() : formatted;
    }

    private void textarea() {
        String text = processed(field.name(), text("textarea"), "textarea");
        Markup.startTag("textarea", withAuthors(start(null, id())), context);
        // A browser drops the first line break.
        context.printMarkup(text.startsWith("\n") || text.startsWith("\r") ? "\n" : "");
        Markup.text(text, context);
        context.printMarkup("</textarea>");
    }

    private void select() {
        Stream<Option> listed = options.stream();
        Map<String, @Nullable Object> attributes = start(null, id());
        attributes.put("multiple", field.path().isList());
        withAuthors(attributes);
        if (isOn(attributes.get("multiple"))) {
            marker("1");
        }
        Markup.startTag("select", attributes, context);
        Object prompt = arguments.keyword("prompt");
        if (prompt != null) {
            option(new Option("", context.text(prompt), false));
        }
        listed.forEach(this::option);
        context.printMarkup("</select>");
    }

    private void option(Option option) {
        context.printMarkup("<option");
        Markup.attribute("value", processed(field.name(), option.value(), "option"), context);
        Markup.attribute("selected", option.selected(), context);
        context.printMarkup(">");
        Markup.text(option.label(), context);
        context.printMarkup("</option>");
    }

    private void checkable(String type) {
        boolean checkbox = type.equals("checkbox");
        if (checkbox && !has("options") && isBoolean()) {
            box(type, id(), "true", Boolean.TRUE.equals(field.value()));
        } else if (has("value")) {
            Object value = arguments.keyword("value");
            String id = arguments.keyword("id") == null ? field.nextId(field.id()) : id();
            box(type, id, field.format().print(value, context), field.selected(value, context));
        } else {
            options.stream().forEach(option -> labelledBox(type, option));
        }
        if (checkbox) {
            marker("on");
        }
    }

    private void labelledBox(String type, Option option) {
        context.printMarkup("<label>");
        box(type, field.nextId(id()), option.value(), option.selected());
        context.printMarkup(" ");
        Markup.text(option.label(), context);
        context.printMarkup("</label>");
    }

    private boolean isBoolean() {
        TypeDescriptor type = field.path().type();
        return type == null ? !has("value") : type.getObjectType() == Boolean.class;
    }

    private void box(String type, String id, String value, boolean checked) {
        Map<String, @Nullable Object> attributes = start(type, id);
        attributes.put("value", processed(field.name(), value, type));
        attributes.put("checked", checked);
        Markup.startTag("input", withAuthors(attributes), context);
    }

    /** A browser sends nothing for an unticked checkbox, nor for a disabled one, whose value must stay. */
    private void marker(String value) {
        if (!isOn(arguments.keyword("disabled"))) {
            String name = MARKER + field.name();
            Markup.hiddenField(name, processed(name, value, "hidden"), context);
        }
    }

    private Map<String, @Nullable Object> start(@Nullable String type, String id) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        attributes.put("type", type);
        attributes.put("id", id);
        attributes.put("name", field.name());
        return attributes;
    }

    /** Adds the tag's other arguments, and what marks an invalid field. */
    private Map<String, @Nullable Object> withAuthors(Map<String, @Nullable Object> attributes) {
        arguments.keywords().forEach((name, value) -> {
            if (!NO_ATTRIBUTES.contains(name) && !Options.ARGUMENTS.contains(name)) {
                attributes.put(name, value);
            }
        });
        if (field.invalid() && !"hidden".equals(attributes.get("type"))) {
            addWord(attributes, "class", arguments.keyword("error_class"));
            attributes.put("aria-invalid", "true");
            addWord(attributes, "aria-describedby", field.errorsId());
        }
        return attributes;
    }

    private void addWord(Map<String, @Nullable Object> attributes, String name, @Nullable Object word) {
        if (word != null) {
            attributes.put(name, (context.text(attributes.get(name)) + " " + context.text(word)).strip());
        }
    }

    private String id() {
        Object given = arguments.keyword("id");
        return given == null ? field.id() : context.text(given);
    }

    private String processed(String name, String value, String type) {
        ViewRequest request = ViewRequest.of(context);
        return request == null ? value : request.fieldValue(beans, name, value, type);
    }

    private boolean has(String argument) {
        return arguments.keywords().containsKey(argument);
    }

    private static boolean isOn(@Nullable Object attribute) {
        return attribute != null && !attribute.equals(false);
    }
}
