package dev.liquid.internal.bind;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.layout.Layouts;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.parse.Diagnostics;
import dev.liquid.internal.plan.Location;
import dev.liquid.internal.plan.Plans;
import dev.liquid.internal.resolve.Resolution;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.runtime.Block;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Fragment;
import dev.liquid.internal.runtime.SlotTable;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Footprint;
import dev.liquid.internal.text.Source;
import dev.liquid.options.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Binds one template. Tags call it for their bodies and expressions. */
public final class Binder {
    private final Source source;
    private final Language language;
    private final Diagnostics diagnostics;
    private final Footprint footprint;
    private final Slots slots = new Slots();
    private final Expressions expressions;
    private final Nodes.Builder top = new Nodes.Builder(0);
    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final List<Block> blocksInOrder = new ArrayList<>();

    /** Of the top-level statement that is being bound. */
    private Resolution resolution = Resolver.resolve(List.of());

    /** Where the statement starts that is being bound. */
    private int base;

    private int locations;
    private int depth = 1;
    private int openFragments;
    private boolean hasLayout;
    private boolean hasUserTags;
    private boolean sharesLoopOffsets;

    public Binder(Source source, Language language, Limits limits, Diagnostics diagnostics) {
        this.source = source;
        this.language = language;
        this.diagnostics = diagnostics;
        this.footprint = new Footprint(source.text());
        this.expressions = new Expressions(this, language, slots, limits);
    }

    /** Binds the next top-level statement. */
    public void add(Statement statement) {
        List<Statement> statements = List.of(statement);
        if (statement instanceof Statement.Markup) {
            resolution = Resolver.resolve(statements);
        }
        bindInto(top, statements);
    }

    /** Binds an expression that a filter evaluates for each item, in a frame of this otherwise empty template. */
    public Expr add(Resolver.PerItem expression, boolean condition) {
        resolution = expression.resolution();
        return condition ? expressions.condition(expression.value()) : expressions.value(expression.value());
    }

    /** Throws a {@link LiquidException} if parsing or binding met an error. */
    public BoundTemplate finish(boolean untrusted) {
        diagnostics.failIfAny();
        Nodes nodes = top.build();
        Fragment page = new Fragment(
                hasLayout ? new Layouts.Wrapped(nodes) : nodes, new Plans(nodes, locations + 1, source, footprint));
        SlotTable table = slots.table();
        return new BoundTemplate(
                source,
                page,
                table,
                table.names().size(),
                source.text().length(),
                blocks.isEmpty() ? Map.of() : new HashMap<>(blocks),
                hasLayout,
                sharesLoopOffsets,
                hasUserTags,
                untrusted,
                diagnostics.warnings(),
                footprint);
    }

    public Source source() {
        return source;
    }

    public Resolution resolution() {
        return resolution;
    }

    /** Returns a part of the source that is printed as it is. */
    public String staticText(Statement.Text text) {
        String printed = source.text().substring(text.start(), text.end());
        footprint.staticText(printed);
        return printed;
    }

    public Slots slots() {
        return slots;
    }

    public Expressions expressions() {
        return expressions;
    }

    /** Returns a new location. For a tag, Shopify reports the line of its markup. */
    public Location location(Statement.Markup statement) {
        Token token = statement.token();
        int line = token.kind() == Token.Kind.TAG ? token.markupStart() : token.start();
        return new Location(locations++, token.start(), token.length(), depth, line);
    }

    Location location(int offset, int length) {
        return new Location(locations++, offset, length, depth, offset);
    }

    public Nodes body(Section section) {
        Nodes.Builder body = new Nodes.Builder(section.opener().start());
        depth++;
        bindInto(body, section.statements());
        depth--;
        return body.build();
    }

    public void bindInto(Nodes.Builder body, List<Statement> statements) {
        Statement.Visitor tags = language.tags().apply(this, body);
        int outerBase = base;
        for (Statement statement : statements) {
            base = statement instanceof Statement.Markup markup ? markup.token().start() : outerBase;
            if (statement instanceof Statement.Custom) {
                hasUserTags = true;
                // Such a tag can hand its expressions to another, so theirs count from the start of the source.
                base = 0;
            }
            try {
                statement.accept(tags);
            } catch (Fault fault) {
                diagnostics.error(
                        statement instanceof Statement.Markup markup
                                ? fault.at(
                                        markup.token().start(), markup.token().length())
                                : fault);
            }
        }
        base = outerBase;
    }

    /** Turns an offset in the source into one from the start of the statement, as expressions keep it. */
    int relative(int offset) {
        return offset - base;
    }

    /** Binds a body that runs in a frame of its own, and has plans of its own. */
    public Fragment fragment(Section section) {
        int outerLocations = locations;
        int outerDepth = depth;
        locations = 0;
        depth = 0;
        openFragments++;
        Nodes nodes = body(section);
        Fragment fragment = new Fragment(nodes, new Plans(nodes, locations + 1, source, footprint));
        openFragments--;
        locations = outerLocations;
        depth = outerDepth;
        return fragment;
    }

    public Block block(Statement.Block tag) {
        String name = tag.name().name().intern();
        Location location = location(tag);
        int before = blocksInOrder.size();
        Fragment fragment = fragment(tag.body());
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
