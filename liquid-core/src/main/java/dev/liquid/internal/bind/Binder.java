package dev.liquid.internal.bind;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.layout.LayoutReads;
import dev.liquid.internal.layout.Layouts;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.parse.Diagnostics;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.MarkupReader;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Plans;
import dev.liquid.internal.runtime.Block;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Fragment;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Locals;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.options.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Binds one template. Tags call it for their bodies and expressions. */
public final class Binder {
    private final Source source;
    private final Language language;
    private final Limits limits;
    private final Diagnostics diagnostics;
    private final Slots slots = new Slots();
    private final Expressions expressions;
    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final List<Block> blocksInOrder = new ArrayList<>();
    private int locations;
    private int depth;
    private int openBlocks;
    private int openFragments;
    private int openLoops;
    private boolean hasLayout;
    private boolean sharesLoopOffsets;

    public Binder(Source source, Language language, Limits limits, Diagnostics diagnostics) {
        this.source = source;
        this.language = language;
        this.limits = limits;
        this.diagnostics = diagnostics;
        this.expressions = new Expressions(this, language, slots, limits);
    }

    /**
     * Throws a {@link LiquidException} if parsing or binding met an error.
     *
     * @param content binds the top-level items
     */
    public BoundTemplate template(Consumer<Nodes.Builder> content, boolean untrusted) {
        Nodes nodes = body(0, content);
        diagnostics.failIfAny();
        return new BoundTemplate(
                source,
                new Fragment(hasLayout ? new Layouts.Wrapped(nodes) : nodes, new Plans(nodes, locations + 1, source)),
                slots.names(),
                slots.variables(),
                blocks,
                hasLayout,
                sharesLoopOffsets,
                untrusted,
                diagnostics.warnings());
    }

    public Source source() {
        return source;
    }

    public Slots slots() {
        return slots;
    }

    public Expressions expressions() {
        return expressions;
    }

    /** Returns a reader for markup that a tag parses itself. */
    public MarkupReader reader() {
        return new MarkupReader(source.text(), language.dialect(), limits, diagnostics);
    }

    /** Binds an output that does not stand in the source. Its failures take the position of the tag. */
    public Expr foreignOutput(String text) {
        Expr value;
        try {
            value = expressions.output(
                    new MarkupReader(text, language.dialect(), limits, new Diagnostics(new Source(null, text, 1)))
                            .readAll(Form.OUTPUT));
        } catch (Fault fault) {
            throw fault.unplaced();
        }
        return new Expr() {
            @Override
            public @Nullable Object evaluate(Frame frame) {
                try {
                    return value.evaluate(frame);
                } catch (Fault fault) {
                    throw fault.unplaced();
                }
            }
        };
    }

    public Location location(Item.TagUse tag) {
        Token token = tag.head().token();
        return new Location(locations++, token.start(), token.length(), depth, token.markupStart());
    }

    Location location(int offset, int length) {
        return new Location(locations++, offset, length, depth, offset);
    }

    public Nodes body(Section section) {
        return body(section.token().start(), body -> bindInto(body, section.body()));
    }

    public Nodes loopBody(Section section) {
        openLoops++;
        Nodes nodes = body(section);
        openLoops--;
        return nodes;
    }

    public boolean isInLoop() {
        return openLoops > 0;
    }

    private Nodes body(int offset, Consumer<Nodes.Builder> content) {
        Nodes.Builder body = new Nodes.Builder(offset);
        depth++;
        content.accept(body);
        depth--;
        return body.build();
    }

    public void bindInto(Nodes.Builder body, List<Item> items) {
        for (Item item : items) {
            bind(item, body);
        }
    }

    public void bind(Item item, Nodes.Builder body) {
        Locals locals = slots.locals();
        try {
            if (item instanceof Item.Text text) {
                body.text(source.text().substring(text.start(), text.end()));
            } else if (item instanceof Item.Print print) {
                body.node(LayoutReads.print(
                        location(print.start(), print.end() - print.start()), expressions.output(print.terms())));
            } else {
                bindTag((Item.TagUse) item, body);
            }
        } catch (Fault fault) {
            slots.closeTo(locals);
            diagnostics.error(
                    item instanceof Item.TagUse tag
                            ? fault.at(
                                    tag.head().token().start(),
                                    tag.head().token().length())
                            : fault);
        }
    }

    private void bindTag(Item.TagUse tag, Nodes.Builder body) {
        if (tag.sections().stream().anyMatch(Section::isBroken)) {
            // The template is refused anyway, but its bodies may hold more to report.
            tag.sections().forEach(this::body);
        } else {
            Objects.requireNonNull(language.tags().get(tag.head().name()))
                    .binding()
                    .bind(tag, this, body);
        }
    }

    /** Binds a body that runs in a frame of its own, and has a plan of its own. */
    public Fragment fragment(Section section) {
        int outerLocations = locations;
        int outerLoops = openLoops;
        int outerDepth = depth;
        locations = 0;
        depth = 0;
        openLoops = 0;
        openFragments++;
        Nodes nodes = slots.detached(() -> body(section));
        Fragment fragment = new Fragment(nodes, new Plans(nodes, locations + 1, source));
        openFragments--;
        openLoops = outerLoops;
        locations = outerLocations;
        depth = outerDepth;
        return fragment;
    }

    public Block block(String name, Item.TagUse tag) {
        Location location = location(tag);
        int before = blocksInOrder.size();
        openBlocks++;
        Fragment fragment = fragment(tag.head());
        openBlocks--;
        Block block =
                new Block(name, location, fragment, List.copyOf(blocksInOrder.subList(before, blocksInOrder.size())));
        Block other = blocks.putIfAbsent(name, block);
        if (other != null) {
            throw Fault.of("The block '" + name + "' is also defined on line "
                    + source.line(other.location().offset()) + ". Give each block its own name.");
        }
        blocksInOrder.add(block);
        return block;
    }

    boolean isInBlock() {
        return openBlocks > 0;
    }

    public void declareLayout() {
        if (openFragments > 0 || !blocks.isEmpty()) {
            throw Fault.of(
                    "'layout' must stand before the first block, and not inside a block or an application's tag.");
        }
        hasLayout = true;
        shareLoopOffsets();
    }

    /** Notes that {@code offset: continue} may be used here or in a template that shares this one's scope. */
    public void shareLoopOffsets() {
        sharesLoopOffsets = true;
    }
}
