package dev.liquid.internal.types;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A hash that the engine makes, such as a group of {@code group_by}.
 *
 * @param complete whether asking for another key is a mistake
 */
public record HashShape(String word, Map<String, Type> entries, boolean complete) implements Shape {
    @Override
    public Kind kind() {
        return Kind.HASH;
    }

    @Override
    public String name(JavaTypes view) {
        return word;
    }

    @Override
    public @Nullable Type member(String name, boolean dotted, JavaTypes view) {
        Type entry = entries.get(name);
        if (entry != null) {
            return entry;
        }
        Type command = ListShape.command(name, dotted, Type.ANY);
        return command != null || complete ? command : Type.NIL;
    }

    @Override
    public Type item(JavaTypes view) {
        return Type.of(new PairShape(Type.TEXT, Type.ANY, false));
    }

    @Override
    public Collection<String> memberNames(JavaTypes view) {
        return entries.keySet();
    }

    @Override
    public int weight() {
        return 1 + entries.values().stream().mapToInt(Type::weight).sum();
    }
}
