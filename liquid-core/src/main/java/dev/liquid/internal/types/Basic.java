package dev.liquid.internal.types;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shapes without parts, and the one that can be anything. */
enum Basic implements Shape {
    TEXT(Kind.TEXT, "string"),
    NUMBER(Kind.NUMBER, "number"),
    BOOLEAN(Kind.BOOLEAN, "boolean"),
    DATE(Kind.DATE, "date"),
    ANY(Kind.UNKNOWN, "object");

    private final Kind kind;
    private final String word;

    Basic(Kind kind, String word) {
        this.kind = kind;
        this.word = word;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String name(JavaTypes view) {
        return word;
    }

    @Override
    public @Nullable Type member(String name, boolean dotted, JavaTypes view) {
        return switch (this) {
            case ANY -> Type.ANY;
            case TEXT -> ListShape.command(name, dotted, Type.TEXT);
            // As in Ruby, an integer has a size.
            case NUMBER -> dotted && name.equals("size") ? Type.NUMBER : null;
            case BOOLEAN, DATE -> null;
        };
    }

    @Override
    public @Nullable Type item(JavaTypes view) {
        return this == ANY ? Type.ANY : null;
    }

    @Override
    public Collection<String> memberNames(JavaTypes view) {
        return this == TEXT ? ListShape.COMMANDS : List.of();
    }
}
