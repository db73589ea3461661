package dev.liquid.internal.types;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the types that a {@code doc} names. A name that it does not know is {@code object}. */
public final class TypeNames {
    private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}\\p{N}_$.]{1,300}");
    private static final int MOST_SHAPES = 5000;

    /** A {@code Node<T>} with a member of the type {@code Node<List<T>>} reaches ever larger types. */
    private static final int LARGEST_TYPE = 12;

    private final JavaTypes view;
    private final Supplier<Collection<Type>> roots;
    private final ClassLoader loader;
    private @Nullable Map<String, Type> reachable;

    /** The roots are the model and the globals. The classes that they reach are known without loading any by name. */
    public TypeNames(JavaTypes view, Supplier<Collection<Type>> roots, ClassLoader loader) {
        this.view = view;
        this.roots = roots;
        this.loader = loader;
    }

    public Type read(String written) {
        int end = written.length();
        while (written.startsWith("[]", end - 2)) {
            end -= 2;
        }
        Type type = single(written.substring(0, end));
        for (int i = end; i < written.length(); i += 2) {
            type = Type.listOf(type);
        }
        return type.declaredIf(true);
    }

    private Type single(String name) {
        return switch (name) {
            case "string" -> Type.TEXT;
            case "number" -> Type.NUMBER;
            case "boolean" -> Type.BOOLEAN;
            case "object" -> Type.ANY;
            default -> CLASS_NAME.matcher(name).matches() ? ofClass(name) : Type.ANY;
        };
    }

    private Type ofClass(String name) {
        if (reachable == null) {
            reachable = reachableClasses();
        }
        Type known = reachable.get(name);
        if (known != null || view.isRestricted() || !name.contains(".")) {
            return known != null ? known : Type.ANY;
        }
        try {
            Class<?> type = load(name, loader);
            return type == null ? Type.ANY : view.of(type);
        } catch (LinkageError incomplete) {
            return Type.ANY;
        }
    }

    /** Loads a class without running its code. A nested one may be written with a dot. Returns null if there is none. */
    public static @Nullable Class<?> load(String name, ClassLoader loader) {
        StringBuilder binary = new StringBuilder(name);
        for (int dot = name.length(); dot >= 0; dot = name.lastIndexOf('.', dot - 1)) {
            if (dot < name.length()) {
                binary.setCharAt(dot, '$');
            }
            try {
                return Class.forName(binary.toString(), false, loader);
            } catch (ClassNotFoundException unknown) {
                // Perhaps one more dot stands for a dollar sign.
            }
        }
        return null;
    }

    /** A simple name that two classes share has the members of both. */
    private Map<String, Type> reachableClasses() {
        Map<String, Type> byName = new HashMap<>();
        for (Shape shape : reachableShapes(roots.get(), view)) {
            if (shape instanceof JavaShape java) {
                Class<?> type = java.rawClass();
                for (String name : List.of(
                        type.getSimpleName(), type.getName(), type.getName().replace('$', '.'))) {
                    byName.merge(name, view.of(type), Type::or);
                }
            }
        }
        return byName;
    }

    /** Returns the shapes of some types, of their items and members, and so on, nearest first. */
    public static Set<Shape> reachableShapes(Collection<Type> roots, JavaTypes view) {
        Set<Shape> seen = new LinkedHashSet<>();
        Deque<Type> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty() && seen.size() < MOST_SHAPES) {
            for (Shape shape : waiting.poll().shapes()) {
                boolean tooLarge =
                        shape instanceof JavaShape java && java.type().size() > LARGEST_TYPE;
                if (!tooLarge && seen.add(shape)) {
                    waiting.add(shape.element(null, view));
                    waiting.add(Items.ofLoop(Type.of(shape), view));
                    shape.memberNames(view)
                            .forEach(name -> waiting.add(Type.of(shape).map(each -> each.member(name, true, view))));
                }
            }
        }
        return seen;
    }

    /** Whether a value of a type can be what a {@code doc} asks for. What is not known can. */
    public static boolean fits(Type given, Type wanted, JavaTypes view) {
        return fits(given, wanted, 0, view);
    }

    private static boolean fits(Type given, Type wanted, int depth, JavaTypes view) {
        return !given.isKnown()
                || !wanted.isKnown()
                || given.shapes().stream()
                        .anyMatch(one -> wanted.shapes().stream().anyMatch(other -> fits(one, other, depth, view)));
    }

    private static boolean fits(Shape given, Shape wanted, int depth, JavaTypes view) {
        if (given instanceof JavaShape one && wanted instanceof JavaShape other && wanted.kind() != Shape.Kind.LIST) {
            // A map can stand in for any object, and a supertype's value may be of the subtype.
            return one.isRelatedTo(other) || given.kind() == Shape.Kind.HASH;
        }
        if (given.kind() == Shape.Kind.LIST && wanted.kind() == Shape.Kind.LIST) {
            return depth > 4
                    || fits(Items.ofLoop(Type.of(given), view), Items.ofLoop(Type.of(wanted), view), depth + 1, view);
        }
        return given.kind() == wanted.kind();
    }
}
