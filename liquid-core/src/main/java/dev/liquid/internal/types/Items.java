package dev.liquid.internal.types;

import java.util.Objects;

/** The type of a value's items, as the different tags and filters see them. */
public final class Items {
    /** A list can hold lists of its own class without end. */
    private static final int DEEPEST = 5;

    private Items() {}

    /** For {@code for} and {@code tablerow}: a text is one item, and other single values have none. */
    public static Type ofLoop(Type type, JavaTypes view) {
        return type.map(shape -> shape.kind() == Shape.Kind.TEXT ? Type.of(shape) : shape.item(view));
    }

    /** For {@code render … for}: what is no list or hash is its own item. */
    public static Type orItself(Type type, JavaTypes view) {
        return type.map(shape -> Objects.requireNonNullElse(shape.item(view), Type.of(shape)));
    }

    /** For {@code include … with}: only a list is taken apart. */
    public static Type ofLists(Type type, JavaTypes view) {
        return type.map(shape -> shape.kind() == Shape.Kind.LIST ? shape.item(view) : Type.of(shape));
    }

    /** For Jekyll's filters, some of which see the pairs of a hash and some its values. */
    public static Type ofJekyll(Type type, JavaTypes view) {
        return type.map(shape -> shape.kind() == Shape.Kind.HASH
                ? Objects.requireNonNull(shape.item(view)).or(shape.element(null, view))
                : shape.item(view));
    }

    /** For Shopify's filters: nested lists are flattened, and any other value is its own item. */
    public static Type flattened(Type type, JavaTypes view) {
        return flattened(type, 0, view);
    }

    private static Type flattened(Type type, int depth, JavaTypes view) {
        return type.map(shape -> {
            if (shape.kind() == Shape.Kind.UNKNOWN && depth == 0) {
                return shape.item(view);
            }
            if (shape.kind() != Shape.Kind.LIST
                    || (depth > 0 && shape instanceof JavaShape java && java.hasMembers(view))) {
                return Type.of(shape);
            }
            Type inner =
                    depth == DEEPEST ? Type.ANY : flattened(Objects.requireNonNull(shape.item(view)), depth + 1, view);
            // A Java entry stays whole, and a pair that a filter has made does not.
            return depth > 0 && shape instanceof PairShape ? Type.of(shape).or(inner) : inner;
        });
    }
}
