package dev.liquid.internal.types;

import dev.liquid.internal.syntax.Spelling;
import org.jspecify.annotations.Nullable;

/** A value of which only the way from the model is known, such as {@code order.items[].title}. */
public record PathShape(String path) implements Shape {
    private static final int LONGEST = 1000;

    public static Type ofVariable(String name) {
        return of(Spelling.key(name, true));
    }

    private static Type of(String path) {
        return path.length() > LONGEST ? Type.ANY : Type.of(new PathShape(path));
    }

    @Override
    public Kind kind() {
        return Kind.UNKNOWN;
    }

    @Override
    public String name(JavaTypes view) {
        return path;
    }

    @Override
    public Type member(String name, boolean dotted, JavaTypes view) {
        return of(path + Spelling.key(name, false));
    }

    @Override
    public Type element(@Nullable Number index, JavaTypes view) {
        return item(view);
    }

    @Override
    public Type item(JavaTypes view) {
        return of(path + "[]");
    }
}
