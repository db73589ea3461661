package dev.liquid.internal.filters;

import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.IntRange;
import dev.liquid.internal.value.Maps;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Numbers;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Weight;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How array filters see their input and the properties of its items. */
public final class Items {
    /** The property of an item that cannot have any, such as nil or a float. */
    public static final Object NOT_INDEXABLE = new Object();

    private Items() {}

    /** Returns the adapted items. Nested arrays are flattened, nil has none, and any other value is one. */
    public static List<? extends @Nullable Object> of(@Nullable Object input, Values values) {
        return of(input, false, values);
    }

    /** As {@link #of}, for a filter that reads no member: a map's entry gives its key and its value. */
    static List<? extends @Nullable Object> leaves(@Nullable Object input, Values values) {
        return of(input, true, values);
    }

    private static List<? extends @Nullable Object> of(@Nullable Object input, boolean splitEntries, Values values) {
        if (input instanceof IntRange range) {
            return range.asList(values.budget());
        }
        if (!(input instanceof List<?> list)) {
            return input == null ? List.of() : List.of(input);
        }
        List<@Nullable Object> flat = new ArrayList<>();
        flatten(list, flat, splitEntries, 1, values);
        return flat;
    }

    private static void flatten(
            List<?> list, List<@Nullable Object> flat, boolean splitEntries, int depth, Values values) {
        values.budget().checkDepth(depth);
        values.budget().checkSize((long) Integer.BYTES * (flat.size() + (long) list.size()));
        for (int i = 0; i < list.size(); i++) {
            Object item = values.adaptItem(list.get(i));
            // On Java 17 instanceof is slow for an interface that the class lacks, so strings are ruled out first.
            if (!(item instanceof String)
                    && item instanceof List<?> inner
                    && (!Members.isIterableObject(item, values) || (splitEntries && Maps.isPair(inner)))) {
                flatten(inner, flat, splitEntries, depth + 1, values);
            } else {
                flat.add(item);
            }
        }
    }

    static boolean isIndexable(@Nullable Object item, Values values) {
        return Comparisons.isText(item)
                || Numbers.isInteger(item)
                || Members.hasProperties(item, values)
                || hasJavaMembers(item, values);
    }

    private static boolean hasJavaMembers(@Nullable Object scalar, Values values) {
        return scalar != null
                && !(scalar instanceof List<?>)
                && !Members.names(scalar, values).isEmpty();
    }

    /** Ruby's {@code item[property]}: a string gives the part if it has it, and an integer one of its bits. */
    public static @Nullable Object property(@Nullable Object item, @Nullable Object property, Values values) {
        values.budget().work(Budget.ITEM + Weight.of(property));
        if (Members.hasProperties(item, values)) {
            Object value = Members.read(item, property, false, values);
            if (value == Members.UNDEFINED && item != null && Comparisons.isText(property)) {
                values.missMember(item, String.valueOf(property), null);
            }
            return value == Members.UNDEFINED ? null : value;
        }
        Object member = item != null && Comparisons.isText(property)
                ? Members.ofScalar(item, String.valueOf(property), values)
                : Members.UNDEFINED;
        if (member != Members.UNDEFINED) {
            return member;
        }
        if (item == null || !(Comparisons.isText(item) || Numbers.isInteger(item))) {
            return isIndexable(item, values) ? null : NOT_INDEXABLE;
        }
        if (Comparisons.isText(item) && Comparisons.isText(property)) {
            return Comparisons.contains(item, property, values) ? property : null;
        }
        if (!Numbers.isNumber(property)) {
            throw Fault.of(
                    "cannot select the property '" + Strings.abbreviate(Printing.text(property, values)) + "'",
                    () -> " of " + Printing.describe(item));
        }
        long index = Numbers.saturate(Objects.requireNonNull(Numbers.truncated(property, values.budget())));
        return item instanceof Number integer ? (Object) bit(integer, index) : character(item, index, values);
    }

    private static long bit(Number integer, long index) {
        BigInteger bits = integer instanceof BigInteger big ? big : BigInteger.valueOf(integer.longValue());
        return index >= 0 && bits.testBit((int) Math.min(index, bits.bitLength())) ? 1 : 0;
    }

    private static @Nullable CharSequence character(Object item, long index, Values values) {
        int length = Strings.length(Printing.scan(item, values.budget()));
        long position = index < 0 ? index + length : index;
        return position < 0 || position >= length
                ? null
                : Members.character(item, text -> Strings.slice(text, (int) position, (int) position + 1), values);
    }
}
