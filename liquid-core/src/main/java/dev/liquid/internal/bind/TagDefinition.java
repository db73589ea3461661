package dev.liquid.internal.bind;

import dev.liquid.internal.nodes.Node;
import dev.liquid.internal.nodes.Nodes;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.syntax.Item;
import java.util.function.BiFunction;

/** A tag as an engine knows it: how it is written, and how a use of it is bound. */
public record TagDefinition(TagShape shape, Binding binding) {
    /** Adds what a use of the tag does to the body that it stands in. */
    @FunctionalInterface
    public interface Binding {
        void bind(Item.TagUse tag, Binder binder, Nodes.Builder body);
    }

    /** Returns the definition of a tag that becomes one node. */
    public static TagDefinition of(TagShape shape, BiFunction<Item.TagUse, Binder, Node> node) {
        return new TagDefinition(shape, (tag, binder, body) -> body.node(node.apply(tag, binder)));
    }
}
