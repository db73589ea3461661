package dev.liquid.internal.types;

import dev.liquid.internal.loop.LoopDrop;
import dev.liquid.internal.signature.Help;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code forloop} and {@code tablerowloop}. */
public enum LoopShape implements Shape {
    FORLOOP,
    TABLEROWLOOP;

    @Override
    public Kind kind() {
        return Kind.OBJECT;
    }

    @Override
    public String name(JavaTypes view) {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public @Nullable Type member(String name, boolean dotted, JavaTypes view) {
        if (LoopDrop.Field.named(name) == null && !ownNames().contains(name)) {
            return null;
        }
        if (name.equals("parentloop")) {
            return Type.of(this);
        }
        return name.equals("name")
                ? Type.TEXT
                : name.endsWith("first") || name.endsWith("last") ? Type.BOOLEAN : Type.NUMBER;
    }

    private List<String> ownNames() {
        return this == FORLOOP ? List.of("parentloop", "name") : List.of("col", "col0", "col_first", "col_last", "row");
    }

    @Override
    public Collection<String> memberNames(JavaTypes view) {
        return Stream.concat(
                        Arrays.stream(LoopDrop.Field.values())
                                .map(field -> field.name().toLowerCase(Locale.ROOT)),
                        ownNames().stream())
                .toList();
    }

    @Override
    public Help help(JavaTypes view) {
        return MemberHelp.ofLoop(this);
    }

    @Override
    public Help helpOf(String member) {
        return MemberHelp.ofLoop(this, member);
    }
}
