package dev.liquid.internal.value;

import dev.liquid.extensions.DateParser;
import dev.liquid.extensions.RenderContext;
import dev.liquid.internal.text.Fault;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The gate between Java objects and one render. Every object passes {@link #adapt} before a template has it, and is
 * then one of: null, Boolean, String, Marked, Integer, Long, BigInteger, Double, BigDecimal, a java.time type, a
 * random-access List, IntRange, Map, or an object whose members its {@link Shape} decides. The items of lists and maps
 * are adapted as they are read.
 */
public abstract class Values implements RenderContext {
    private static final int MEMO_ENTRY = 64;

    final Shapes shapes;
    protected Budget budget;
    /** Whether only drops show members here. */
    protected boolean restricted;

    private @Nullable IdentityHashMap<Object, @Nullable Object> presented;
    /** Null until a second drop is read. */
    private @Nullable IdentityHashMap<Object, DropMemo> drops;

    private @Nullable DropMemo lastDrop;
    private int presenting;
    // The last two classes that needed no presenter. A loop meets the same few again and again.
    private @Nullable Class<?> lastPlainType;
    private @Nullable Class<?> earlierPlainType;

    protected Values(Shapes shapes, Budget budget) {
        this.shapes = shapes;
        this.budget = budget;
    }

    public final Budget budget() {
        return budget;
    }

    /** Whether the page is escaped. If not, no text carries a mark. */
    public abstract boolean escapes();

    /** Whether the page is HTML or XML, in which escaped text is safe markup. */
    public abstract boolean escapesMarkup();

    /** Whether safe HTML is safe in this page. */
    public abstract boolean escapesHtml();

    public abstract List<DateParser> dateParsers();

    public final @Nullable Object adapt(@Nullable Object raw) {
        if (raw == null || isScalar(raw)) {
            return raw;
        }
        Class<?> type = raw.getClass();
        return type == lastPlainType || type == earlierPlainType ? raw : present(raw, type);
    }

    private static boolean isScalar(Object raw) {
        return raw instanceof String
                || raw instanceof Integer
                || raw instanceof Double
                || raw instanceof Long
                || raw instanceof Boolean;
    }

    /** Whether {@link #adapt} leaves all objects of its class as they are. */
    final boolean isPlain(Object raw) {
        return isScalar(raw) || shapes.of(raw.getClass()).presenter == null;
    }

    private @Nullable Object present(Object raw, Class<?> type) {
        Presenter presenter = shapes.of(type).presenter;
        if (presenter != null) {
            return presenter.present(raw, this);
        }
        earlierPlainType = lastPlainType;
        lastPlainType = type;
        return raw;
    }

    /** Computes what stands for an object once a render. */
    final @Nullable Object once(Object raw, String culprit, Supplier<@Nullable Object> compute) {
        if (presented == null) {
            presented = new IdentityHashMap<>();
        }
        Object value = presented.get(raw);
        if (value != null || presented.containsKey(raw)) {
            return value;
        }
        try {
            budget.checkDepth(++presenting);
            value = compute.get();
        } catch (RuntimeException e) {
            throw Fault.thrownBy(culprit, e);
        } finally {
            presenting--;
        }
        budget.hold(MEMO_ENTRY);
        budget.checkClock();
        presented.put(raw, value);
        return value;
    }

    final DropMemo memoOf(Object drop, Shape shape) {
        DropMemo last = lastDrop;
        if (last != null && last.drop == drop) {
            return last;
        }
        if (drops == null && last != null) {
            drops = new IdentityHashMap<>();
            drops.put(last.drop, last);
        }
        DropMemo memo = drops == null ? null : drops.get(drop);
        if (memo == null) {
            budget.hold(MEMO_ENTRY + 4L * shape.memberCount);
            memo = new DropMemo(drop, shape.memberCount);
            if (drops != null) {
                drops.put(drop, memo);
            }
        }
        lastDrop = memo;
        return memo;
    }

    @Override
    public final @Nullable Object member(@Nullable Object target, String name) {
        Object value = Members.read(adapt(target), name, true, this);
        return value == Members.UNDEFINED ? null : Exports.of(value, this);
    }

    @Override
    public final String text(@Nullable Object value) {
        return Printing.text(adapt(value), this);
    }

    @Override
    @SuppressWarnings("unchecked") // Class.cast refuses the boxes of primitive types.
    public final <T> @Nullable T convert(@Nullable Object value, Class<T> type) {
        return (T) Conversions.to(type, adapt(value), this);
    }

    @Override
    public final RuntimeException fail(String message) {
        return Fault.of(message);
    }
}
