package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.Place;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.render.Condition;
import dev.liquid.internal.render.Constant;
import dev.liquid.internal.render.Expr;
import dev.liquid.internal.render.Frame;
import dev.liquid.internal.render.Node;
import dev.liquid.internal.render.Nodes;
import dev.liquid.internal.render.Planner;
import dev.liquid.internal.render.Signal;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Section;
import java.util.Arrays;

/** {@code {% if a %}…{% elsif b %}…{% else %}…{% endif %}}, and {@code unless}, which turns its first condition round. */
final class If extends Node {
    private static final TagShape SHAPE = TagShape.block(Form.CONDITION)
            .withBranch("elsif", Form.CONDITION)
            .withBranch("else", Form.TEXT)
            .silently();
    private static final Constant ALWAYS = new Constant(true);

    static final TagDefinition IF = TagDefinition.of(SHAPE, (tag, binder) -> new If(tag, binder, true));
    static final TagDefinition UNLESS = TagDefinition.of(SHAPE, (tag, binder) -> new If(tag, binder, false));

    private final Expr[] conditions;
    private final Nodes[] bodies;
    private final boolean firstWants;
    private final boolean blank;

    private If(Item.TagUse tag, Binder binder, boolean firstWants) {
        super(binder.site(tag));
        this.firstWants = firstWants;
        conditions = new Expr[tag.sections().size()];
        bodies = new Nodes[conditions.length];
        boolean allBlank = true;
        for (int i = 0; i < conditions.length; i++) {
            Section section = tag.sections().get(i);
            conditions[i] = section.name().equals("else")
                    ? ALWAYS
                    : binder.expressions().condition(section.terms());
            bodies[i] = binder.body(section);
            allBlank &= bodies[i].isBlank();
        }
        blank = allBlank;
        if (blank) {
            Arrays.setAll(bodies, i -> bodies[i].withoutText());
        }
    }

    @Override
    public Signal render(Frame frame) {
        Expr first = conditions[0];
        if ((first instanceof Condition.WithInteger comparison ? comparison.test(frame) : first.test(frame))
                == firstWants) {
            return bodies[0].render(frame);
        }
        for (int i = 1; i < conditions.length; i++) {
            if (conditions[i] == ALWAYS || conditions[i].test(frame)) {
                return bodies[i].render(frame);
            }
        }
        return Signal.NEXT;
    }

    @Override
    public Place plan(Planner planner, Place at) {
        Place end = bodies[0].plan(planner, at);
        for (int i = 1; i < bodies.length; i++) {
            end = end.join(bodies[i].plan(planner, at));
        }
        return Arrays.asList(conditions).contains(ALWAYS) ? end : end.join(at);
    }

    @Override
    public boolean isBlank() {
        return blank;
    }
}
