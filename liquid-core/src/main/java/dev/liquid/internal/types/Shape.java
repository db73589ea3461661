package dev.liquid.internal.types;

import dev.liquid.internal.signature.Help;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One form that a value can have. Shapes are compared by value. */
public interface Shape {
    /** Values of different kinds are never equal. */
    enum Kind {
        TEXT,
        NUMBER,
        BOOLEAN,
        DATE,
        LIST,
        HASH,
        OBJECT,
        UNKNOWN
    }

    Kind kind();

    /** Returns its name for a message: {@code string}, {@code Order}, {@code Order[]}. */
    String name(JavaTypes view);

    /**
     * Returns the type of a member, or null if there is none.
     *
     * @param dotted whether it is written after a dot, where {@code size}, {@code first} and {@code last} work
     */
    @Nullable
    Type member(String name, boolean dotted, JavaTypes view);

    /** Returns the type of what an index gives, or with null a key that only a render knows. */
    default Type element(@Nullable Number index, JavaTypes view) {
        return Type.ANY;
    }

    /** Returns the type of a loop's item, or null for what is no list or hash. */
    default @Nullable Type item(JavaTypes view) {
        return null;
    }

    /** Returns the names of its members, in all their spellings. */
    default Collection<String> memberNames(JavaTypes view) {
        return List.of();
    }

    /** Returns its members as an author is shown them. */
    default List<Named> listing(JavaTypes view) {
        List<Named> members = new ArrayList<>();
        for (String name : memberNames(view)) {
            Type type = member(name, true, view);
            if (type != null) {
                members.add(new Named(name, type, helpOf(name)));
            }
        }
        return members;
    }

    /** Returns what an author is told of its values. */
    default Help help(JavaTypes view) {
        return Help.NONE;
    }

    /** Returns the help for a member that the language gives it. */
    default Help helpOf(String member) {
        return MemberHelp.ofCommand(kind(), member);
    }

    /** Returns a sentence on why a member is not shown, with a space before it, or nothing. */
    default String whyHidden(String name, JavaTypes view) {
        return "";
    }

    /** Returns how many shapes it is made of. */
    default int weight() {
        return 1;
    }
}
