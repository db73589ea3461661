package dev.liquid.analysis;

import dev.liquid.errors.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A node of a template's read-only syntax tree.
 *
 * @param kind what it is
 * @param text its name, operator or source, as {@link Kind} says
 * @param position where it starts
 * @param children its parts in source order: for a tag its markup, then its body, then its branches
 */
public record SyntaxNode(Kind kind, String text, Position position, List<SyntaxNode> children) {
    /** Copies the children. */
    public SyntaxNode {
        children = List.copyOf(children);
    }

    /** Returns this node and all below it, each parent before its children. */
    public Stream<SyntaxNode> walk() {
        List<SyntaxNode> nodes = new ArrayList<>();
        visit(0, (node, depth) -> nodes.add(node));
        return nodes.stream();
    }

    /** Returns the tree with one node a line, indented, as {@code kind "text" line:column}. */
    @Override
    public String toString() {
        StringBuilder tree = new StringBuilder();
        visit(
                0,
                (node, depth) ->
                        tree.append("  ".repeat(depth)).append(node.line()).append('\n'));
        return tree.toString();
    }

    private void visit(int depth, BiConsumer<SyntaxNode, Integer> visitor) {
        visitor.accept(this, depth);
        children.forEach(child -> child.visit(depth + 1, visitor));
    }

    private String line() {
        String escaped = text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        String quoted = text.isEmpty() ? "" : " \"" + escaped + "\"";
        return kind.name().toLowerCase(Locale.ROOT) + quoted + " " + position.line() + ":" + position.column();
    }

    /** The kinds of node. Later releases may add more. */
    public enum Kind {
        /** The root, with the template's name. */
        TEMPLATE,
        /** Static text, after whitespace control. */
        TEXT,
        /** An output. Its children are a value and its filters. */
        OUTPUT,
        /** A tag, with its name. */
        TAG,
        /** A branch of a tag such as {@code else}, with its name. */
        BRANCH,
        /** A name that a tag defines: an assigned variable, a loop variable, a counter or a block. */
        NAME,
        /** A variable, with its full path. Its children are the keys that are computed. */
        VARIABLE,
        /** A string, number, boolean, {@code nil}, {@code blank} or {@code empty}, as it would be written. */
        LITERAL,
        /** A range. Its children are the two ends. */
        RANGE,
        /** A filter, with its name. Its children are its arguments. */
        FILTER,
        /** A named argument or an option of a tag, with its name. Its child, if any, is the value. */
        KEYWORD,
        /** A comparison, with its operator. Its children are the two sides. */
        COMPARISON,
        /** {@code and} or {@code or}, between two conditions. They group from the right. */
        OPERATOR
    }
}
