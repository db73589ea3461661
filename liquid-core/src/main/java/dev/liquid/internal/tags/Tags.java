package dev.liquid.internal.tags;

import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.layout.LayoutReads;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.tags.custom.UserTag;
import dev.liquid.internal.tags.jekyll.JekyllInclude;

/** Adds the node of each statement to a body. */
public record Tags(Binder binder, Nodes.Builder body) implements Statement.Visitor {
    @Override
    public void visit(Statement.Text text) {
        body.text(binder.staticText(text));
    }

    @Override
    public void visit(Statement.Output output) {
        body.node(
                LayoutReads.print(binder.location(output), binder.expressions().value(output.value())));
    }

    @Override
    public void visit(Statement.Raw tag) {
        String text = tag.text().text(binder.source());
        body.text(text);
        if (!text.isEmpty()) {
            body.notBlank();
        }
    }

    /** Shopify counts a {@code doc} with any text as content, so the space around it stays. */
    @Override
    public void visit(Statement.Comment tag) {
        if (tag.doc() && tag.text().end() > tag.token().end()) {
            body.notBlank();
        }
    }

    @Override
    public void visit(Statement.Lines tag) {
        binder.bindInto(body, tag.body().statements());
    }

    @Override
    public void visit(Statement.Partial tag) {
        body.node(tag.isolated() ? new RenderTag(tag, binder) : new Include(tag, binder));
    }

    @Override
    public void visit(Statement.Block tag) {
        body.node(new BlockTag(binder.block(tag)));
    }

    @Override
    public void visit(Statement.Custom tag) {
        body.node(new UserTag(tag, binder));
    }

    @Override
    public void visit(Statement.Broken tag) {
        tag.bodies().forEach(binder::body);
    }

    @Override
    public void visit(Statement.Assign tag) {
        body.node(new Assign(tag, binder));
    }

    @Override
    public void visit(Statement.Capture tag) {
        body.node(new Capture(tag, binder));
    }

    @Override
    public void visit(Statement.Case tag) {
        body.node(new Case(tag, binder));
    }

    @Override
    public void visit(Statement.Counter tag) {
        body.node(new Counter(tag, binder));
    }

    @Override
    public void visit(Statement.Cycle tag) {
        body.node(new Cycle(tag, binder));
    }

    @Override
    public void visit(Statement.For tag) {
        body.node(new For(tag, binder));
    }

    @Override
    public void visit(Statement.If tag) {
        body.node(new If(tag, binder));
    }

    @Override
    public void visit(Statement.IfChanged tag) {
        body.node(new IfChanged(tag, binder));
    }

    @Override
    public void visit(Statement.JekyllInclude tag) {
        body.node(new JekyllInclude(tag, binder));
    }

    @Override
    public void visit(Statement.Jump tag) {
        body.node(new Jump(tag, binder));
    }

    @Override
    public void visit(Statement.Layout tag) {
        body.node(new Layout(tag, binder));
    }

    @Override
    public void visit(Statement.TableRow tag) {
        body.node(new TableRow(tag, binder));
    }
}
