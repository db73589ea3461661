package dev.liquid.internal.reflect;

import dev.liquid.internal.text.Strings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The members of one class while they are being collected. */
final class MemberTable {
    /** Each member under each of its spellings. */
    final Map<String, Property> byName = new LinkedHashMap<>();

    /** A drop shows its members under every exposure. */
    boolean drop;

    /** For a {@code Drop}, whether its answers are kept. */
    boolean cacheable;

    boolean printable;
    int cachedMembers;

    /** Adds a member in its Java spelling and in snake case, unless the Java spelling is taken. */
    void addIfAbsent(Property property) {
        if (byName.putIfAbsent(property.javaName, property) == null) {
            byName.putIfAbsent(property.name, property);
        }
    }

    /** Adds the further spellings of the members. It comes last, so that they never take the place of a member's own name. */
    void addAliases() {
        for (Property property : List.copyOf(byName.values())) {
            for (String alias : property.aliases) {
                byName.putIfAbsent(alias, property);
                byName.putIfAbsent(Strings.snakeCase(alias), property);
            }
        }
    }

    /** Adds a {@code @LiquidMember}. It answers for a member of the same name, so that both exposures read the same. */
    void override(Property property) {
        Property replaced = byName.put(property.name, property);
        byName.put(property.javaName, property);
        property.listed |= replaced != null && replaced.listed;
    }
}
