package dev.liquid.internal.tags.custom;

import dev.liquid.errors.LiquidException;
import dev.liquid.extensions.Tag;
import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.escape.EscapeContext;
import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.parse.ParsedTag;
import dev.liquid.internal.parse.TagSyntax;
import dev.liquid.internal.plan.Planner;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Signal;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.text.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Runs an application's {@link Tag}. */
public final class UserTag extends Node {
    private final String name;
    private final Tag.Renderer renderer;
    private final boolean blank;

    /** What the application's parser made of one use. The markups are the tag's own and those of its branches. */
    private record Parsed(Tag definition, Tag.Renderer renderer, List<UserTagMarkup> markups)
            implements Statement.Custom.Parsed {}

    public UserTag(Statement.Custom tag, Binder binder) {
        super(binder.location(tag));
        Parsed parsed = (Parsed) tag.parsed();
        name = parsed.definition.name();
        renderer = parsed.renderer;
        blank = parsed.definition.isSilent() && !tag.hasBodies();
        binder.shareLoopOffsets();
        for (int i = 0; i < parsed.markups.size(); i++) {
            parsed.markups.get(i).bind(tag.branches().get(i).body(), binder);
        }
    }

    public static TagSyntax syntax(Tag tag) {
        TagSyntax.BodyKind body = switch (tag.kind()) {
            case SIMPLE, DELIMITED -> TagSyntax.BodyKind.NONE;
            case BLOCK -> TagSyntax.BodyKind.PARSED;
            case VERBATIM -> TagSyntax.BodyKind.VERBATIM;
        };
        TagSyntax syntax = TagSyntax.of(body, Form.TEXT, use -> parse(tag, use));
        for (String branch : tag.branches()) {
            syntax = syntax.withBranch(branch, Form.TEXT);
        }
        return tag.isSilent() ? syntax.silently() : syntax;
    }

    private static Statement parse(Tag definition, ParsedTag use) {
        List<Section> sections = use.sections();
        List<UserTagMarkup> markups = new ArrayList<>();
        sections.stream().skip(1).forEach(branch -> markups.add(new UserTagMarkup(branch, List.of(), use.reader())));
        markups.add(0, new UserTagMarkup(sections.get(0), List.copyOf(markups), use.reader()));
        List<Statement.Custom.Branch> branches = new ArrayList<>();
        Tag.Renderer renderer;
        try {
            renderer = Objects.requireNonNull(definition.parser().parse(markups.get(0)), "its parser returned null");
        } catch (LiquidException limitOrTooManyErrors) {
            throw limitOrTooManyErrors;
        } catch (RuntimeException e) {
            throw Fault.thrownBy("Parsing the tag '" + definition.name() + "'", e);
        } finally {
            for (int i = 0; i < markups.size(); i++) {
                branches.add(new Statement.Custom.Branch(markups.get(i).seal(), sections.get(i)));
            }
        }
        return new Statement.Custom(
                use.token(),
                definition.kind() == Tag.Kind.BLOCK,
                List.copyOf(branches),
                new Parsed(definition, renderer, markups));
    }

    @Override
    public Signal render(Frame frame) {
        frame.base = 0;
        UserTagContext context = new UserTagContext(frame, location);
        try {
            renderer.render(context);
        } catch (RuntimeException e) {
            frame.render.failures().rethrowIfFinal();
            throw frame.render.failures().fromTag(name, e);
        } finally {
            frame.placeWarning(location.offset(), location.length());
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
