package dev.liquid.spring.internal.forms;

import dev.liquid.extensions.Arguments;
import dev.liquid.extensions.Body;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.Tag;
import dev.liquid.extensions.TagContext;
import dev.liquid.internal.text.PercentEncoding;
import dev.liquid.spring.internal.helpers.Links;
import dev.liquid.spring.internal.helpers.Messages;
import dev.liquid.spring.internal.helpers.PlainText;
import dev.liquid.spring.internal.helpers.ViewRequest;
import dev.liquid.spring.internal.helpers.ViewRequest.Submission;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.convert.ConversionService;
import org.springframework.validation.Errors;

/** {@code {% form '/checkout', model: 'order', method: 'put', class: 'wide' %}}. */
final class FormTag {
    static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete", "dialog");

    private static final String CONVERSIONS = "mvcConversionService";
    private static final Set<String> OPTIONS = Set.of("action", "method", "model");
    private static final Set<String> OVERRIDES = Set.of("put", "patch", "delete");
    private static final Arguments NONE = new Arguments(List.of(), Map.of());

    private final ApplicationContext beans;
    private final Links links;
    private final Messages messages;

    FormTag(ApplicationContext beans, Links links, Messages messages) {
        this.beans = beans;
        this.links = links;
        this.messages = messages;
    }

    Tag tag() {
        return FormHelp.form(tag -> {
            Expression arguments = tag.text().isEmpty() ? null : tag.arguments();
            Body body = tag.body();
            tag.declareVariable(FormDrop.VARIABLE);
            return FormShape.ofForm(
                    context -> render(arguments == null ? NONE : context.arguments(arguments), body, context));
        });
    }

    private void render(Arguments arguments, Body body, TagContext context) {
        ViewRequest request = ViewRequest.of(context);
        FormDrop form = bind(arguments, request, context);
        String method = method(arguments, context);
        String sentAs = OVERRIDES.contains(method) ? "post" : method;
        String action = action(arguments, context);
        // A token must not go to another site.
        Submission submission = request != null && !method.equals("dialog") && links.isOwn(action, request)
                ? request.submission(beans, action, sentAs.toUpperCase(Locale.ROOT))
                : new Submission(action, Map.of());

        context.printMarkup("<form");
        Markup.attribute("action", submission.action().isEmpty() ? null : submission.action(), context);
        Markup.attribute("method", sentAs, context);
        arguments.keywords().forEach((name, value) -> {
            if (!OPTIONS.contains(name)) {
                Markup.attribute(name, value, context);
            }
        });
        context.printMarkup(">");
        if (OVERRIDES.contains(method)) {
            Markup.hiddenField("_method", method, context);
        }
        submission.hiddenFields().forEach((name, value) -> Markup.hiddenField(name, value, context));
        context.render(body, Map.of(FormDrop.VARIABLE, form));
        context.printMarkup("</form>");
    }

    private FormDrop bind(Arguments arguments, @Nullable ViewRequest request, TagContext context) {
        if (!arguments.keywords().containsKey("model")) {
            return new FormDrop(null, null, null, null, messages);
        }
        if (!(arguments.keyword("model") instanceof CharSequence text)) {
            throw context.fail("model: takes the name of a model attribute, in quotes, as in model: 'order'");
        }
        String name = text.toString();
        // Read as a variable, so that the tag shows nothing that the template could not see without it.
        Object target = context.variable(name);
        Errors errors = request == null ? null : request.errors(name);
        if (target == null && (errors == null || !FieldValue.lacksTarget(errors))) {
            throw context.fail(
                    "The form's model '" + name + "' is not set. Add it to the model, and pass it on to partials");
        }
        Class<?> type = target == null && request != null ? request.boundType(name) : null;
        ConversionService conversions =
                beans.containsBean(CONVERSIONS) ? beans.getBean(CONVERSIONS, ConversionService.class) : null;
        return new FormDrop(target, type, errors, conversions, messages);
    }

    private static String method(Arguments arguments, TagContext context) {
        Object given = arguments.keyword("method");
        String method = given == null ? "post" : context.text(given).toLowerCase(Locale.ROOT);
        if (!METHODS.contains(method)) {
            throw context.fail(
                    "A form's method must be get, post, put, patch, delete or dialog, but is '" + method + "'");
        }
        return method;
    }

    /** Returns the encoded action, which is empty for the page's own address. */
    private String action(Arguments arguments, TagContext context) {
        if (arguments.positional().size() + (arguments.keywords().containsKey("action") ? 1 : 0) > 1) {
            throw context.fail("A form takes one path or action:, and its other arguments need names");
        }
        if (arguments.get(0) == null) {
            return PercentEncoding.LINK.encode(PlainText.of(arguments.keyword("action"), context));
        }
        return links.resolve(PercentEncoding.LINK.encode(PlainText.of(arguments.get(0), context)), false, context);
    }
}
