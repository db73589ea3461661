package dev.liquid.internal.types;

import dev.liquid.internal.signature.Help;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shapes that a value can have. Any value may also be nil. Immutable. */
public final class Type {
    /** A template can build ever larger types. Past this weight they count as unknown, which bounds all work on them. */
    private static final int HEAVIEST = 200;

    private static final int MOST_NAMED = 4;

    /** What can only be nil. */
    public static final Type NIL = new Type(Set.of(), false);

    public static final Type ANY = of(Basic.ANY);
    public static final Type TEXT = of(Basic.TEXT);
    public static final Type NUMBER = of(Basic.NUMBER);
    public static final Type BOOLEAN = of(Basic.BOOLEAN);
    public static final Type DATE = of(Basic.DATE);

    private final Set<Shape> shapes;
    private final boolean declared;
    private final int weight;
    private final int hash;

    private Type(Set<Shape> shapes, boolean declared) {
        this.shapes = shapes;
        this.declared = declared;
        int sum = 0;
        for (Shape shape : shapes) {
            sum += shape.weight();
        }
        this.weight = sum;
        this.hash = shapes.hashCode();
    }

    public static Type of(Shape shape) {
        return shape.weight() > HEAVIEST ? ANY : new Type(Set.of(shape), false);
    }

    public static Type listOf(Type item) {
        return of(new ListShape(item)).declaredIf(item.declared);
    }

    public Set<Shape> shapes() {
        return shapes;
    }

    /** Whether it follows from a Java class or a {@code doc}, and not from a template's literals alone. */
    public boolean isDeclared() {
        return declared;
    }

    public Type declaredIf(boolean condition) {
        return !condition || declared ? this : new Type(shapes, true);
    }

    int weight() {
        return weight;
    }

    /** Whether all its shapes are known, and there is one. Only then can anything be wrong with it. */
    public boolean isKnown() {
        return all(shape -> shape.kind() != Shape.Kind.UNKNOWN);
    }

    /** Whether it has shapes, and all of them pass. */
    public boolean all(Predicate<Shape> test) {
        for (Shape shape : shapes) {
            if (!test.test(shape)) {
                return false;
            }
        }
        return !shapes.isEmpty();
    }

    /** Returns the type of a value that has this type or the other. */
    public Type or(Type other) {
        if (shapes.isEmpty()) {
            return other;
        }
        if (shapes.containsAll(other.shapes)) {
            return declaredIf(other.declared);
        }
        Set<Shape> both = new LinkedHashSet<>(shapes);
        both.addAll(other.shapes);
        Type union = new Type(Collections.unmodifiableSet(both), declared || other.declared);
        return union.weight > HEAVIEST ? ANY : union;
    }

    /** Returns the union of what a rule gives for each shape, or null if it gives nothing for any. Nil stays nil. */
    public @Nullable Type each(Function<Shape, @Nullable Type> rule) {
        Type union = shapes.isEmpty() ? NIL : null;
        for (Shape shape : shapes) {
            Type result = rule.apply(shape);
            if (result != null) {
                union = union == null ? result : union.or(result);
            }
        }
        return union == null ? null : union.declaredIf(declared);
    }

    /** As {@link #each}, with nil in place of nothing. */
    public Type map(Function<Shape, @Nullable Type> rule) {
        Type result = each(rule);
        return result == null ? NIL : result;
    }

    /** Returns null if no shape has the member. */
    public @Nullable Type member(String name, boolean dotted, JavaTypes view) {
        Type member = each(shape -> shape.member(name, dotted, view));
        return view.resolvesAnyMember() && (member == null || shapes.size() > 1) ? ANY : member;
    }

    public List<String> memberNames(JavaTypes view) {
        return shapes.stream()
                .flatMap(shape -> shape.memberNames(view).stream())
                .distinct()
                .toList();
    }

    /** Returns the members of all its shapes, by name. One without help has that of its class. */
    public List<Named> listing(JavaTypes view) {
        return listing(view, view);
    }

    /** As {@link #listing(JavaTypes)}, for a class whose members are all shown to a reader who sees less of their values. */
    public List<Named> listing(JavaTypes view, JavaTypes reader) {
        Map<String, Named> byName = new TreeMap<>();
        for (Shape shape : shapes) {
            for (Named member : shape.listing(view)) {
                byName.merge(member.name(), member, Named::or);
            }
        }
        return byName.values().stream()
                .map(each -> new Named(
                        each.name(), each.type(), each.help().or(each.type().help(reader)), each.listed()))
                .toList();
    }

    /** Returns the constants of the enums among its shapes. */
    public List<Named> constants() {
        List<Named> constants = new ArrayList<>();
        for (Shape shape : shapes) {
            if (shape instanceof JavaShape java) {
                java.constants().forEach(name -> constants.add(new Named(name, of(shape), java.helpOfConstant(name))));
            }
        }
        return constants;
    }

    /** Returns the description of its class, if it has only one. */
    public Help help(JavaTypes view) {
        List<Shape> named = withoutVariants().toList();
        return named.size() == 1 ? named.get(0).help(view) : Help.NONE;
    }

    private Stream<Shape> withoutVariants() {
        return shapes.stream().filter(shape -> shapes.stream().noneMatch(other -> JavaShape.isVariant(shape, other)));
    }

    /** Says that it has no such member, and why, or what was probably meant. */
    public String lacks(String member, JavaTypes view) {
        String hidden = whyHidden(member, view);
        return name(view) + " has no member '" + Strings.abbreviate(member) + "'."
                + Suggestions.didYouMean(member, memberNames(view)) + hidden;
    }

    public String whyHidden(String member, JavaTypes view) {
        return shapes.stream()
                .map(shape -> shape.whyHidden(member, view))
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Returns its name for a message. A sealed type stands for its subtypes. */
    public String name(JavaTypes view) {
        List<String> names =
                withoutVariants().map(shape -> shape.name(view)).distinct().toList();
        return names.isEmpty()
                ? "nil"
                : names.stream().limit(MOST_NAMED).collect(Collectors.joining(" or "))
                        + (names.size() > MOST_NAMED ? " or others" : "");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Type type
                        && hash == type.hash
                        && declared == type.declared
                        && shapes.equals(type.shapes));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
