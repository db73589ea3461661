package dev.liquid.internal.types;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that a template makes, or that a {@code doc} declares. */
record ListShape(Type items) implements Shape {
    static final List<String> COMMANDS = List.of("size", "first", "last");

    /** Returns the type of {@code .size}, {@code .first} or {@code .last}, and null for any other member. */
    static @Nullable Type command(String name, boolean dotted, Type item) {
        return !dotted || !COMMANDS.contains(name) ? null : name.equals("size") ? Type.NUMBER : item;
    }

    @Override
    public Kind kind() {
        return Kind.LIST;
    }

    @Override
    public String name(JavaTypes view) {
        return nameOf(items, view);
    }

    static String nameOf(Type items, JavaTypes view) {
        String name = items.name(view);
        return (name.contains(" ") ? "(" + name + ")" : name) + "[]";
    }

    @Override
    public @Nullable Type member(String name, boolean dotted, JavaTypes view) {
        return command(name, dotted, items);
    }

    @Override
    public Type element(@Nullable Number index, JavaTypes view) {
        return items;
    }

    @Override
    public Type item(JavaTypes view) {
        return items;
    }

    @Override
    public Collection<String> memberNames(JavaTypes view) {
        return COMMANDS;
    }

    @Override
    public int weight() {
        return 1 + items.weight();
    }
}
