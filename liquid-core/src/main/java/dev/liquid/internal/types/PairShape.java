package dev.liquid.internal.types;

import dev.liquid.internal.signature.Help;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a hash: a list of its key and its value.
 *
 * @param named whether it also has {@code key} and {@code value}, as a {@code Map.Entry} does and a loop's pair does not
 */
record PairShape(Type key, Type value, boolean named) implements Shape {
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
            case "key" -> named ? key : null;
            case "value" -> named ? value : null;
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
        return named ? List.of("key", "value", "size", "first", "last") : ListShape.COMMANDS;
    }

    @Override
    public String whyHidden(String name, JavaTypes view) {
        return name.equals("key") || name.equals("value") ? " Its key is 'first', and its value 'last'." : "";
    }

    @Override
    public int weight() {
        return 1 + key.weight() + value.weight();
    }

    @Override
    public Help helpOf(String member) {
        return switch (member) {
            case "first" -> MemberHelp.ofEntry(member, "The entry's key.");
            case "last" -> MemberHelp.ofEntry(member, "The entry's value.");
            case "key", "value" -> new Help("The entry's " + member + ".", "", "");
            default -> Shape.super.helpOf(member);
        };
    }
}
