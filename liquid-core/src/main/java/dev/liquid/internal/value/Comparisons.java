package dev.liquid.internal.value;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Search;
import dev.liquid.internal.text.Strings;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Truth, equality and order, as in Shopify's Liquid. */
public final class Comparisons {
    /** The order of two values that have none. */
    public static final int UNORDERED = Integer.MIN_VALUE;

    private Comparisons() {}

    public static boolean isTruthy(@Nullable Object value) {
        return value != null && !(value instanceof Boolean truth && !truth);
    }

    public static boolean isText(@Nullable Object value) {
        return value instanceof String || value instanceof Marked;
    }

    public static boolean isEmpty(@Nullable Object value) {
        if (value == null || isText(value)) {
            return value != null && value.toString().isEmpty();
        }
        return value instanceof List<?> list ? list.isEmpty() : (value instanceof Map<?, ?> map && map.isEmpty());
    }

    public static boolean isBlank(@Nullable Object value, Values values) {

        return value == null
                || (isText(value)
                        ? Strings.isBlank(Printing.scan(value, values.budget()))
                        : !isTruthy(value) || isEmpty(value));
    }

    /** {@code ==}: numbers are equal by value, whatever their type. */
    public static boolean equal(@Nullable Object a, @Nullable Object b, Values values) {
        if (a instanceof String text && b instanceof String other) {
            return Printing.scan(text, values.budget()).equals(other);
        }
        return equal(a, b, false, 0, values);
    }

    /** Ruby's {@code eql?}, for keys: an integer is not a float. */
    public static boolean identical(@Nullable Object a, @Nullable Object b, Values values) {
        return equal(a, b, true, 0, values);
    }

    private static boolean equal(@Nullable Object a, @Nullable Object b, boolean sameKind, int depth, Values values) {
        if (a == null || b == null) {
            return a == b;
        }
        if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
            return (!sameKind || Numbers.isInteger(a) == Numbers.isInteger(b))
                    && compareNumbers((Number) a, (Number) b, values.budget()) == 0;
        }
        if (a == b) {
            return true;
        }
        if (isText(a) || isText(b)) {
            if (isText(a) && isText(b)) {
                return Printing.scan(a, values.budget()).equals(b.toString());
            }
            return isText(a) ? spells(a, b, values) : spells(b, a, values);
        }
        if (a instanceof Proxied || b instanceof Proxied) {
            // An entity is no plain value, so it need not be loaded to tell that.
            if (a instanceof Boolean || b instanceof Boolean || Numbers.isNumber(a) || Numbers.isNumber(b)) {
                return false;
            }
            Object first = Proxied.loaded(a, values);
            Object second = Proxied.loaded(b, values);
            if (first != a || second != b) {
                return equal(first, second, sameKind, depth, values);
            }
        }

        if (a instanceof List<?> list) {
            return b instanceof List<?> other && equalLists(list, other, sameKind, depth + 1, values);
        }
        if (a instanceof Map<?, ?> map) {
            return b instanceof Map<?, ?> other && equalMaps(map, other, sameKind, depth + 1, values);
        }
        return (Dates.isDate(a) && Dates.isDate(b)) ? order(a, b, values) == 0 : a.equals(b);
    }

    /** An id equals the text that it prints as. */
    private static boolean spells(Object text, Object id, Values values) {
        return isId(id, values) && Printing.scan(text, values.budget()).equals(Printing.text(id, values));
    }

    static boolean isId(Object value, Values values) {
        return !values.restricted
                && !(value instanceof String)
                && values.typeOf(value).isIdentifier();
    }

    private static boolean equalLists(List<?> a, List<?> b, boolean sameKind, int depth, Values values) {
        values.budget().checkDepth(depth);
        if (a.size() != b.size()) {
            return false;
        }
        for (int i = 0; i < a.size(); i++) {
            if (!equal(values.adaptItem(a.get(i)), values.adapt(b.get(i)), sameKind, depth, values)) {
                return false;
            }
        }
        return true;
    }

    private static boolean equalMaps(Map<?, ?> a, Map<?, ?> b, boolean sameKind, int depth, Values values) {
        values.budget().checkDepth(depth);
        if (a.size() != b.size()) {
            return false;
        }
        for (Map.Entry<?, ?> entry : a.entrySet()) {
            Object key = values.adaptItem(entry.getKey());
            if (key != null
                    && !(Maps.containsKey(b, key, values)
                            && equal(
                                    values.adapt(entry.getValue()),
                                    values.adapt(Maps.find(b, key, values)),
                                    sameKind,
                                    depth,
                                    values))) {
                return false;
            }
        }
        return true;
    }

    /** Returns -1, 0, 1 or {@link #UNORDERED}. It takes the operands of arithmetic too. */
    public static int compareNumbers(Number a, Number b, Budget budget) {
        if (Numbers.isSmallInteger(a) && Numbers.isSmallInteger(b)) {
            return Long.compare(a.longValue(), b.longValue());
        }
        if ((isExactAsDouble(a) && isExactAsDouble(b)) || !Arithmetic.isFinite(a) || !Arithmetic.isFinite(b)) {
            double x = a.doubleValue();
            double y = b.doubleValue();
            return x < y ? -1 : x > y ? 1 : x == y ? 0 : UNORDERED;
        }
        return Numbers.decimal(a, budget).compareTo(Numbers.decimal(b, budget));
    }

    private static boolean isExactAsDouble(Number number) {
        return number instanceof Double
                || number instanceof Integer
                || (number instanceof Long value && Math.abs(value >> 1) < 1L << 52);
    }

    /** The order of two numbers, two strings or two dates. Otherwise {@link #UNORDERED}. */
    public static int order(@Nullable Object a, @Nullable Object b, Values values) {
        if (a instanceof BigDecimal price && b instanceof BigDecimal other && price.scale() == other.scale()) {
            return price.compareTo(other);
        }
        if (a == null || b == null) {
            return UNORDERED;
        }
        if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
            return compareNumbers((Number) a, (Number) b, values.budget());
        }
        if (isText(a) && isText(b)) {
            return Integer.signum(Strings.compare(Printing.scan(a, values.budget()), b.toString()));
        }
        ZonedDateTime first = Dates.isDate(a) && Dates.isDate(b) ? Dates.read(a, values) : null;
        ZonedDateTime second = first == null ? null : Dates.read(b, values);
        return first == null || second == null
                ? UNORDERED
                : Integer.signum(first.toInstant().compareTo(second.toInstant()));
    }

    /** The order for {@code <} and its like. Two values that have an order, but not with each other, are an error. */
    public static int orderOrFail(@Nullable Object a, @Nullable Object b, Values values) {
        int order = order(a, b, values);
        if (order == UNORDERED
                && a != null
                && b != null
                && isOrdered(a)
                && isOrdered(b)
                && !(Numbers.isNumber(a) && Numbers.isNumber(b))) {
            String other = isFixnum(b) || b instanceof Double ? Printing.text(b, values) : rubyClass(b);
            String hint = Dates.isDate(a) || Dates.isDate(b)
                    ? " To compare a date with text, turn both into seconds with | date: '%s' | plus: 0."
                    : " Turn text into a number with | plus: 0.";
            throw Fault.of(
                    "comparison of " + rubyClass(a) + " with " + other + " failed",
                    () -> ": got " + Printing.describe(a) + " and " + Printing.describe(b) + "." + hint);
        }
        return order;
    }

    /** Ruby's message shows the value of an integer that fits in 63 bits, and otherwise its class. */
    private static boolean isFixnum(Object value) {
        return value instanceof Integer || (value instanceof Long number && (number << 1) >> 1 == number);
    }

    private static boolean isOrdered(Object value) {
        return isText(value) || Numbers.isNumber(value) || Dates.isDate(value);
    }

    private static String rubyClass(Object ordered) {
        if (Numbers.isNumber(ordered)) {
            return Numbers.isInteger(ordered) ? "Integer" : ordered instanceof Double ? "Float" : "BigDecimal";
        }
        return isText(ordered) ? "String" : "Time";
    }

    /** The order for {@code sort}, which is Ruby's {@code <=>}: arrays have one too, and any value equals itself. */
    public static int sortOrder(@Nullable Object a, @Nullable Object b, int depth, Values values) {
        values.budget().work(Budget.ITEM);
        if (a instanceof List<?> first && b instanceof List<?> second && a != b) {
            values.budget().checkDepth(depth);
            for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
                int order = sortOrder(values.adapt(first.get(i)), values.adapt(second.get(i)), depth + 1, values);
                if (order != 0) {
                    return order;
                }
            }
            return Integer.compare(first.size(), second.size());
        }
        int order = order(a, b, values);
        if (order != UNORDERED) {
            return order;
        }
        Object loadedA = Proxied.loaded(a, values);
        Object loadedB = Proxied.loaded(b, values);
        if (loadedA != a || loadedB != b) {
            return sortOrder(loadedA, loadedB, depth, values);
        }
        if (a instanceof Comparable<?>
                && a.getClass().isInstance(b)
                && !values.restricted
                && !values.typeOf(a).isDrop()
                && (values.typeOf(a).hasMembers() || values.typeOf(a).isIdentifier())) {
            @SuppressWarnings("unchecked") // Both are of one class of the application.
            Comparable<Object> comparable = (Comparable<Object>) a;
            return Integer.signum(comparable.compareTo(Objects.requireNonNull(b)));
        }
        return equal(a, b, values) ? 0 : UNORDERED;
    }

    public static boolean contains(@Nullable Object container, @Nullable Object part, Values values) {
        if (container == null || part == null || !isTruthy(part)) {
            return false;
        }
        if (isText(container)) {
            return Search.indexOf(Printing.scan(container, values.budget()), Printing.text(part, values), 0) >= 0;
        }
        if (container instanceof Map<?, ?> map) {
            values.budget().work(Weight.of(part));
            return Maps.containsKey(map, isText(part) ? part.toString() : part, values);
        }
        if (container instanceof IntRange range) {
            return Numbers.isNumber(part)
                    && order(range.to(), part, values) >= 0
                    && order(part, range.from(), values) >= 0;
        }
        if (container instanceof List<?> list) {
            for (int i = 0; LazyList.sizeUpTo(list, i + 1L) > i; i++) {
                if (equal(values.adaptItem(list.get(i)), part, values)) {
                    return true;
                }
            }
        }
        return false;
    }
}
