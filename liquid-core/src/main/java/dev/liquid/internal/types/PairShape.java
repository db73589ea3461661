package dev.liquid.internal.types;

import dev.liquid.internal.signature.Help;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of a hash: a list of its key and its value. */
record PairShape(Type key, Type value) implements Shape {
    @Override
    public Kind kind() {
        return Kind.LIST;
    }

    @Override
    public String name(JavaTypes view) {
        return "entry";
    }

    @Override
    public @Nullable Type member(String name, boolean dotted, JavaTypes view) {
        return switch (name) {
            case "key" -> key;
            case "value" -> value;
            default -> ListShape.command(name, dotted, name.equals("first") ? key : value);
        };
    }

    @Override
    public Type element(@Nullable Number index, JavaTypes view) {
        return index == null ? item(view) : index.longValue() % 2 == 0 ? key : value;
    }

    @Override
    public Type item(JavaTypes view) {
        return key.or(value);
    }

    @Override
    public Collection<String> memberNames(JavaTypes view) {
        return List.of("key", "value", "size", "first", "last");
    }

    @Override
    public int weight() {
        return 1 + key.weight() + value.weight();
    }

    @Override
    public Help helpOf(String member) {
        return switch (member) {
            case "key", "first" -> new Help("The entry's key.", "", "");
            case "value", "last" -> new Help("The entry's value.", "", "");
            default -> Shape.super.helpOf(member);
        };
    }
}
