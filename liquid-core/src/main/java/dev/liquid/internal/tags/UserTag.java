package dev.liquid.internal.tags;

import dev.liquid.errors.LiquidException;
import dev.liquid.extensions.Tag;
import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.TagDefinition;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.text.Fault;
import java.util.Objects;

/** Runs an application's {@link Tag}. */
public final class UserTag extends Node {
    private final String name;
    private final Tag.Renderer renderer;
    private final boolean blank;

    private UserTag(Tag definition, Item.TagUse tag, Binder binder) {
        super(binder.location(tag));
        name = definition.name();
        blank = definition.isSilent() && definition.kind() != Tag.Kind.BLOCK;
        binder.shareLoopOffsets();
        UserTagMarkup markup = UserTagMarkup.of(tag, binder);
        try {
            renderer = Objects.requireNonNull(definition.parser().parse(markup), "its parser returned null");
        } catch (LiquidException limitOrTooManyErrors) {
            throw limitOrTooManyErrors;
        } catch (RuntimeException e) {
            throw Fault.thrownBy("Parsing the tag '" + name + "'", e);
        } finally {
            markup.seal();
        }
    }

    public static TagDefinition define(Tag tag) {
        TagShape shape = switch (tag.kind()) {
            case SIMPLE, DELIMITED -> TagShape.simple(Form.TEXT);
            case BLOCK -> TagShape.block(Form.TEXT);
            case VERBATIM -> TagShape.of(TagShape.Content.VERBATIM, Form.TEXT);
        };
        for (String branch : tag.branches()) {
            shape = shape.withBranch(branch, Form.TEXT);
        }
        return TagDefinition.of(
                tag.isSilent() ? shape.silently() : shape, (use, binder) -> new UserTag(tag, use, binder));
    }

    @Override
    public Signal render(Frame frame) {
        UserTagContext context = new UserTagContext(frame, location);
        try {
            renderer.render(context);
        } catch (RuntimeException e) {
            frame.render.failures().rethrowIfFinal();
            throw frame.render.failures().fromTag(name, e);
        }
        frame.render.failures().rethrowIfFinal();
        frame.render.budget().checkClock();
        return context.finish(name);
    }

    @Override
    public boolean isBlank() {
        return blank;
    }

    @Override
    public EscapeContext plan(Planner planner, EscapeContext at) {
        return at.afterFragment();
    }
}
