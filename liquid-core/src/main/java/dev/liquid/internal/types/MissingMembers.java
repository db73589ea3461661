package dev.liquid.internal.types;

import dev.liquid.drops.Drop;
import dev.liquid.internal.reflect.Introspector;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.internal.value.BuiltInDrop;
import dev.liquid.internal.value.Dates;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Proxied;
import dev.liquid.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells a render whether a member that an object lacks is a mistake, as an inspection would. One serves an engine. */
public final class MissingMembers {
    /** How each such warning begins. */
    public static final String LEAD = "Unknown member";

    private final Introspector introspector;
    private final Map<Class<?>, Family> families = new ConcurrentHashMap<>();

    /** A class's sealed supertypes, and the names that one of their subtypes is known to have. */
    private record Family(List<Class<?>> sealed, Set<String> names) {}

    public MissingMembers(Introspector introspector) {
        this.introspector = introspector;
    }

    /** Nil, hashes and what answers by name may lack anything. So may texts, numbers and lists, as Shopify's themes expect. */
    public boolean isMistake(@Nullable Object target, String name, Values values) {
        if (target == null
                || target instanceof String
                || target instanceof Map<?, ?>
                || target instanceof BuiltInDrop
                || target instanceof List<?>
                || introspector.resolver() != null
                || (target instanceof Proxied proxied ? proxied.target() : target) instanceof Drop
                || !(Members.hasProperties(target, values) || Dates.isDate(target))) {
            return false;
        }
        Family family = families.computeIfAbsent(target.getClass(), MissingMembers::familyOf);
        if (family.sealed.isEmpty()) {
            return true;
        }
        if (family.names.contains(name) && !values.isRestricted()) {
            return false;
        }
        JavaTypes view = new JavaTypes(introspector, values.isRestricted());
        boolean ofSibling = family.sealed.stream()
                .anyMatch(type -> view.of(type).shapes().stream()
                        .anyMatch(shape -> shape instanceof JavaShape java && view.member(java.type(), name) != null));
        if (ofSibling) {
            family.names.add(name);
        }
        return !ofSibling;
    }

    private static Family familyOf(Class<?> type) {
        List<Class<?>> all = new ArrayList<>(List.of(type));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(List.of(all.get(i).getInterfaces()));
            if (all.get(i).getSuperclass() != null) {
                all.add(all.get(i).getSuperclass());
            }
        }
        return new Family(all.stream().filter(Class::isSealed).distinct().toList(), ConcurrentHashMap.newKeySet());
    }

    /** Says that the object has no such member, and why, or what was probably meant. */
    public String explain(Object target, String name, Values values) {
        JavaTypes view = new JavaTypes(introspector, values.isRestricted());
        Class<?> type = (target instanceof Proxied proxied ? proxied.target() : target).getClass();
        // The name of a generated subclass means nothing to anyone.
        Type known = view.of(type.getName().matches(".*\\$(\\$|HibernateProxy).*") ? type.getSuperclass() : type);
        return known.isKnown()
                ? known.lacks(name, view)
                : "The object has no member '" + Strings.abbreviate(name) + "'."
                        + Suggestions.didYouMean(name, Members.names(target, values));
    }
}
