package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.reflect.AdapterCache;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Calls;
import dev.liquid.internal.runtime.ForLoop;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Iteration;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.runtime.Variables;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.text.Fault;
import org.jspecify.annotations.Nullable;

/**
 * {@code {% render 'name' with value as alias, key: value %}} renders a partial that sees only these variables and the
 * globals. With {@code for} in place of {@code with} it runs once for each item, and has a {@code forloop}.
 */
final class RenderTag extends Node {
    static final TagDefinition TAG = TagDefinition.of(TagShape.simple(Form.RENDER), RenderTag::new);

    private final String name;
    private final String variable;
    private final Expr bound;
    private final boolean loops;
    private final boolean definesVariable;
    private final boolean hasForloopAttribute;
    private final Attributes attributes;
    private final AdapterCache itemSite = new AdapterCache();

    private RenderTag(Item.TagUse tag, Binder binder) {
        super(binder.location(tag));
        Header header = Header.of(tag);
        if (!(header.terms().get(0) instanceof Term.Literal literal && literal.value() instanceof String text)) {
            throw Fault.of("The name of the template must be one quoted string.");
        }
        name = text;
        variable = header.name().orElseGet(() -> Include.variableOf(text));
        bound = header.option("with")
                .or(() -> header.option("for"))
                .map(Term.Keyword::value)
                .map(binder.expressions()::value)
                .orElse(Constant.NIL);
        loops = header.option("for").isPresent();
        definesVariable = (loops || header.option("with").isPresent())
                && !header.attributes().containsKey(variable);
        hasForloopAttribute = header.attributes().containsKey("forloop");
        attributes = new Attributes(header, binder);
    }

    @Override
    public Signal render(Frame frame) {
        BoundTemplate partial = frame.render.templates().get(name, Lookup.PARTIAL);
        Object value = bound.evaluate(frame);
        if (!loops || !Iteration.isCollection(value)) {
            call(frame, partial, attributes.evaluate(frame), value);
            return Signal.NEXT;
        }
        try (Iteration items = Iteration.over(value, itemSite, frame.values)) {
            for (ForLoop loop = new ForLoop(name, items.length(), null); loop.index < items.length(); loop.index++) {
                Variables variables = attributes.evaluate(frame);
                call(
                        frame,
                        partial,
                        hasForloopAttribute ? variables : variables.plus("forloop", loop),
                        items.item(loop.index));
            }
        }
        return Signal.NEXT;
    }

    private void call(Frame frame, BoundTemplate partial, Variables variables, @Nullable Object value) {
        // Shopify lets an attribute or a global show through a nil. Without one, the variable is defined and nil.
        boolean passed = value != null || (definesVariable && frame.render.isUndefinedInPartials(variable));
        Calls.render(
                frame,
                location,
                frame.context(location),
                partial,
                passed ? variables.plus(variable, value) : variables);
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return at.afterFragment();
    }
}
