package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.Tag;
import dev.liquid.internal.complete.CompletedTag;
import dev.liquid.internal.inspect.Sight;
import dev.liquid.internal.signature.Help;
import dev.liquid.internal.types.Named;
import dev.liquid.internal.types.Shape;
import dev.liquid.internal.types.Type;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** Makes the tags of forms, with what their authors are told of them and of their arguments. */
final class FormHelp {
    private static final List<Named> OF_FORM = List.of(
            keyword("model", Type.TEXT, "The name of the variable that the fields show and fill."),
            keyword("method", Type.TEXT, "How the form is sent; by default with post."),
            keyword("action", Type.TEXT, "A finished link to send it to, in place of the path."));

    private static final List<Named> OF_FIELD = List.of(
            keyword("type", Type.TEXT, "The kind of control; by default text, or select if it has options."),
            keyword("options", Type.ANY, "A list to choose from, or a hash from values to labels."),
            keyword("option_value", Type.TEXT, "The member of each option that is sent."),
            keyword("option_label", Type.TEXT, "The member of each option that is shown."),
            keyword("labels", Type.TEXT, "The start of the message keys of the options' labels."),
            keyword("prompt", Type.TEXT, "The text of a first, empty option."),
            keyword("value", Type.ANY, "What one checkbox or radio button sends."),
            keyword("error_class", Type.TEXT, "A class that is added if the field has errors."));

    private FormHelp() {}

    static Tag form(Tag.Parser parser) {
        return Tag.block("form", new CompletedTag(parser, OF_FORM, FormHelp::textsOfForm))
                .described(
                        "Prints a form that is bound to a variable, with its protection against forgery.",
                        "{% form '/checkout', model: 'customer' %}{% field 'email' %}{% endform %}",
                        "");
    }

    static Tag field(Tag.Parser parser) {
        return Tag.simple("field", new CompletedTag(parser, OF_FIELD, FormHelp::textsOfField))
                .described(
                        "Prints the control of one of the form's fields, with its value.",
                        "{% form model: 'customer' %}{% field 'email', type: 'email' %}{% endform %}",
                        "");
    }

    static Tag fieldErrors(String name, Tag.Parser parser) {
        return Tag.simple(name, new CompletedTag(parser, List.of(), FormHelp::textsOfField))
                .described(
                        "Prints the errors of one of the form's fields, if it has any.",
                        "{% form model: 'customer' %}{% field_errors 'email' %}{% endform %}",
                        "");
    }

    private static List<Named> textsOfForm(String argument, Sight sight) {
        return switch (argument) {
            case "method" -> texts(FormTag.METHODS);
            case "model" ->
                sight.variables().stream()
                        .filter(variable -> !variable.type().all(shape -> shape.kind() != Shape.Kind.OBJECT))
                        .toList();
            default -> List.of();
        };
    }

    private static List<Named> textsOfField(String argument, Sight sight) {
        return switch (argument) {
            case "type" -> texts(Control.TYPES);
            case "" ->
                Objects.requireNonNullElse(
                                sight.variable(FormDrop.VARIABLE).member("fields", true, sight.view()), Type.NIL)
                        .listing(sight.view());
            default -> List.of();
        };
    }

    private static List<Named> texts(Collection<String> texts) {
        return texts.stream().map(text -> new Named(text, Type.TEXT, Help.NONE)).toList();
    }

    private static Named keyword(String name, Type type, String description) {
        return new Named(name, type, new Help(description, "", ""));
    }
}
