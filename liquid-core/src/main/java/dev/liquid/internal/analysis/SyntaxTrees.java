package dev.liquid.internal.analysis;

import dev.liquid.analysis.SyntaxNode;
import dev.liquid.analysis.SyntaxNode.Kind;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Spelling;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the parser's tree into the public one, in which a tag's children are its markup, its body and its branches. */
public final class SyntaxTrees implements Statement.Visitor {
    private final Source source;
    private final List<SyntaxNode> nodes = new ArrayList<>();

    private SyntaxTrees(Source source) {
        this.source = source;
    }

    public static SyntaxNode of(Source source, List<Statement> statements) {
        SyntaxTrees trees = new SyntaxTrees(source);
        statements.forEach(statement -> statement.accept(trees));
        return new SyntaxNode(Kind.TEMPLATE, source.name(), source.position(0), trees.nodes);
    }

    /** Adds a node, whose children are those that {@code children} adds. */
    private void add(Kind kind, String text, int offset, Runnable children) {
        int first = nodes.size();
        children.run();
        List<SyntaxNode> added = nodes.subList(first, nodes.size());
        SyntaxNode node = new SyntaxNode(kind, text, source.position(offset), added);
        added.clear();
        nodes.add(node);
    }

    private void tag(Statement.Markup tag, Runnable children) {
        add(Kind.TAG, tag.token().name(), tag.token().start(), children);
    }

    /** The markup may hold parts, lists of parts, and nulls for what is left out. */
    private void tag(Statement.Markup tag, @Nullable Section body, @Nullable Object... markup) {
        tag(tag, () -> content(Arrays.asList(markup), body));
    }

    private void branch(@Nullable Object markup, Section body) {
        add(Kind.BRANCH, body.opener().name(), body.opener().start(), () -> content(markup, body));
    }

    private void content(@Nullable Object markup, @Nullable Section body) {
        markup(markup);
        if (body != null && body.statements().isEmpty()) {
            visit(new Statement.Text(body.opener().end(), body.end()));
        } else if (body != null) {
            body.statements().forEach(statement -> statement.accept(this));
        }
    }

    private static List<Part.Argument> inSourceOrder(List<Part.Argument> others, Part.@Nullable Argument... arguments) {
        return Stream.concat(others.stream(), Arrays.stream(arguments).filter(Objects::nonNull))
                .sorted(Comparator.comparingInt(Part.Argument::at))
                .toList();
    }

    private void markup(@Nullable Object markup) {
        if (markup instanceof List<?> parts) {
            parts.forEach(this::markup);
        } else if (markup instanceof Expression expression) {
            expression(expression);
        } else if (markup instanceof Part.Name name) {
            add(Kind.NAME, name.name(), name.at(), () -> {});
        } else if (markup instanceof Part.Option option) {
            add(Kind.KEYWORD, option.word(), option.at(), () -> expression(option.value()));
        } else if (markup instanceof Part.Argument argument && argument.name() != null) {
            add(Kind.KEYWORD, argument.name(), argument.at(), () -> expression(argument.value()));
        } else if (markup instanceof Part.Argument argument) {
            expression(argument.value());
        }
    }

    private void expression(Expression expression) {
        Runnable parts = () -> markup(expression.parts());
        if (expression instanceof Expression.Filtered filtered) {
            expression(filtered.input());
            filtered.filters()
                    .forEach(filter -> add(Kind.FILTER, filter.name(), filter.at(), () -> markup(filter.arguments())));
        } else if (expression instanceof Expression.Logic logic) {
            expression(logic.parts().get(0));
            for (int i = 0; i < logic.operators().size(); i++) {
                Part.Operator operator = logic.operators().get(i);
                add(Kind.OPERATOR, operator.and() ? "and" : "or", operator.at(), () -> {});
                expression(logic.parts().get(i + 1));
            }
        } else if (expression instanceof Expression.Comparison comparison) {
            add(Kind.COMPARISON, comparison.operator(), comparison.left().at(), parts);
        } else if (expression instanceof Expression.Range || expression instanceof Expression.Nested) {
            add(expression instanceof Expression.Range ? Kind.RANGE : Kind.OUTPUT, "", expression.at(), parts);
        } else if (!(expression instanceof Expression.Missing || expression instanceof Expression.Foreign)) {
            add(
                    expression instanceof Expression.Path ? Kind.VARIABLE : Kind.LITERAL,
                    Spelling.of(expression),
                    expression.at(),
                    parts);
        }
    }

    @Override
    public void visit(Statement.Text text) {
        if (text.end() > text.start()) {
            add(Kind.TEXT, source.text().substring(text.start(), text.end()), text.start(), () -> {});
        }
    }

    @Override
    public void visit(Statement.Output output) {
        Token token = output.token();
        add(
                token.kind() == Token.Kind.TAG ? Kind.TAG : Kind.OUTPUT,
                token.name(),
                token.start(),
                () -> expression(output.value()));
    }

    @Override
    public void visit(Statement.If tag) {
        tag(tag, () -> {
            content(tag.branches().get(0).condition(), tag.branches().get(0).body());
            tag.branches().stream().skip(1).forEach(branch -> branch(branch.condition(), branch.body()));
        });
    }

    @Override
    public void visit(Statement.Case tag) {
        tag(tag, () -> {
            content(tag.subject(), tag.unused());
            tag.branches().forEach(when -> branch(when.values(), when.body()));
        });
    }

    @Override
    public void visit(Statement.For tag) {
        tag(tag, () -> {
            content(
                    Arrays.asList(
                            tag.variable(),
                            tag.collection(),
                            tag.reversed(),
                            inSourceOrder(tag.ignored(), tag.limit(), tag.offset())),
                    tag.body());
            if (tag.otherwise() != null) {
                branch(null, tag.otherwise());
            }
        });
    }

    @Override
    public void visit(Statement.Custom tag) {
        tag(tag, () -> {
            content(tag.branches().get(0).markup(), tag.branches().get(0).body());
            tag.branches().stream().skip(1).forEach(branch -> branch(branch.markup(), branch.body()));
        });
    }

    @Override
    public void visit(Statement.Broken tag) {
        tag(tag, () -> tag.bodies().forEach(body -> content(null, body)));
    }

    @Override
    public void visit(Statement.TableRow tag) {
        tag(
                tag,
                tag.body(),
                tag.variable(),
                tag.collection(),
                inSourceOrder(tag.ignored(), tag.columns(), tag.limit(), tag.offset()));
    }

    @Override
    public void visit(Statement.Assign tag) {
        tag(tag, null, tag.variable(), tag.value());
    }

    @Override
    public void visit(Statement.Capture tag) {
        tag(tag, tag.body(), tag.variable());
    }

    @Override
    public void visit(Statement.Cycle tag) {
        tag(tag, null, tag.group(), tag.values());
    }

    @Override
    public void visit(Statement.Counter tag) {
        tag(tag, null, tag.variable());
    }

    @Override
    public void visit(Statement.Jump tag) {
        tag(tag, () -> {});
    }

    @Override
    public void visit(Statement.IfChanged tag) {
        tag(tag, tag.body());
    }

    @Override
    public void visit(Statement.Partial tag) {
        tag(tag, null, tag.name(), tag.with(), tag.alias(), tag.arguments());
    }

    @Override
    public void visit(Statement.JekyllInclude tag) {
        tag(tag, null, tag.nameParts(), tag.parameters());
    }

    @Override
    public void visit(Statement.Layout tag) {
        tag(tag, null, tag.name(), tag.arguments());
    }

    @Override
    public void visit(Statement.Block tag) {
        tag(tag, tag.body(), tag.name());
    }

    @Override
    public void visit(Statement.Raw tag) {
        tag(tag, tag.text());
    }

    @Override
    public void visit(Statement.Comment tag) {
        tag(tag, tag.text());
    }

    @Override
    public void visit(Statement.Lines tag) {
        tag(tag, tag.body());
    }
}
