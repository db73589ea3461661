package dev.liquid.internal.tags.jekyll;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Rehearsal;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Locals;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.runtime.Variables;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.BuiltMap;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code {% include file.html key='text' key=variable %}} renders a partial that shares the variables of its caller and
 * has the parameters in {@code include}. Outputs may stand in the name. {@code include_relative} looks beside the page.
 */
public final class JekyllInclude extends Node {

    private static final Pattern CLIMBING = Pattern.compile("[./]{2}");

    private final Lookup lookup;
    private final List<Expr> nameParts;
    private final Map<String, Expr> parameters = new LinkedHashMap<>();
    private final @Nullable Locals locals;

    public JekyllInclude(Statement.JekyllInclude tag, Binder binder) {
        super(binder.location(tag));
        Step.Call call = binder.resolution().call(tag);
        lookup = call.lookup();
        nameParts = call.nameParts().stream().map(binder.expressions()::value).toList();
        Part.Argument.named(call.arguments())
                .forEach((key, argument) ->
                        parameters.put(key, binder.expressions().named(argument.value())));
        locals = binder.slots().locals(call.scope());
        binder.shareLoopOffsets();
    }

    @Override
    public Signal render(Frame frame) {
        BoundTemplate partial =
                frame.render.templates().get(lookup.jekyllName(name(frame), frame.render.pageName()), lookup);
        // Without parameters the partial still sees its caller's, as in Jekyll.
        Variables variables = parameters.isEmpty() ? Variables.NONE : Variables.of("include", parameters(frame));
        Locals outer = frame.open(locals);
        try {
            return Calls.include(frame, location, partial, variables);
        } finally {
            frame.close(outer);
        }
    }

    private String name(Frame frame) {
        TextBuilder text = new TextBuilder(frame.render.budget());
        nameParts.forEach(part -> text.append(Printing.text(part.evaluate(frame), frame.values)));
        String name = text.toString();
        if (name.isEmpty() || CLIMBING.matcher(name).find()) {
            throw Fault.of("Invalid file name '" + Strings.abbreviate(name)
                    + "': the name of an include cannot be empty or hold '..', './' or '//'.");
        }
        return name;
    }

    private BuiltMap parameters(Frame frame) {
        BuiltMap values = new BuiltMap(frame.render.budget());
        parameters.forEach((key, value) -> values.with(key, value.evaluate(frame)));
        return values;
    }

    @Override
    public void rehearse(Rehearsal rehearsal, EscapeContext context) {
        if (nameParts.size() == 1
                && nameParts.get(0) instanceof Constant literal
                && literal.value instanceof String file) {
            rehearsal.calls(location, context, page -> lookup.jekyllName(file, page), lookup);
        }
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return at.afterFragment();
    }
}
