package dev.liquid.internal.value;

import dev.liquid.extensions.DateParser;
import dev.liquid.extensions.RenderContext;
import dev.liquid.extensions.SafeHtml;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The gate between Java objects and one render. Every object passes {@link #adapt} before a template has it, and is
 * then one of: null, Boolean, String, Marked, Integer, Long, BigInteger, Double, BigDecimal, a java.time type, a
 * random-access List, IntRange, Map, or an object whose members its {@link ObjectType} decides. The items of lists and maps
 * are adapted as they are read.
 */
public abstract class Values implements RenderContext {
    private static final int CACHE_ENTRY = 64;
    private static final int FEW_DROPS = 32;

    final ObjectType.Lookup types;
    protected Budget budget;
    protected boolean restricted;

    private @Nullable IdentityHashMap<Object, @Nullable Object> adapted;
    /** Null while there are few drops. Walking along those is faster than hashing an object for the first time. */
    private @Nullable IdentityHashMap<Object, MemberResults> drops;

    private @Nullable MemberResults newestDrop;
    private int dropCount;

    private @Nullable MemberResults lastDrop;
    private @Nullable Supplier<String> warning;
    private int adapterDepth;
    private @Nullable Originals originals;
    private final @Nullable Walks walks;
    private int sealedReads;
    private final boolean readsAuthorsText;
    // The last two classes that needed no adapter. A loop meets the same few again and again.
    private @Nullable Class<?> lastPlainType;
    private @Nullable Class<?> earlierPlainType;

    protected Values(ObjectType.Lookup types, Budget budget, boolean readsAuthorsText) {
        this.readsAuthorsText = readsAuthorsText;
        this.types = types;
        this.budget = budget;
        this.walks = types.newWalks(this);
    }

    /** Null unless the engine has members that load in batches. */
    public final @Nullable Walks walks() {
        return walks;
    }

    public final Originals originals() {
        if (originals == null) {
            originals = new Originals(this);
        }
        return originals;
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

    /** Whether literals and the static text of captures are template text in this page, and so carry a mark. */
    public final boolean readsAuthorsText() {
        return readsAuthorsText;
    }

    /** Returns a text as finished markup, with its data escaped: {@code SafeHtml}, or a string if it stops inside a tag. */
    public abstract CharSequence finish(Marked text, boolean asHtml);

    /** Counts how often a sealed text has been read without its marks. Compare two counts with {@link #derived}. */
    public final int sealedReads() {
        return sealedReads;
    }

    final String readPlain(Marked text) {
        sealedReads += text.isSealed() ? 1 : 0;
        return text.text();
    }

    /** Seals a text that was computed from a sealed one since that count, so that {@code raw} does not free it. */
    public final CharSequence derived(String text, int readsBefore) {
        return sealedReads == readsBefore
                ? text
                : new Marked(Mark.of(Mark.Kind.DERIVED).seal(), text);
    }

    @Override
    public final SafeHtml markup(List<String> texts, List<? extends @Nullable Object> values) {
        if (texts.size() != values.size() + 1) {
            throw new IllegalArgumentException(
                    "There must be one text more than values, but there are " + texts.size() + " and " + values.size());
        }
        TextBuilder markup = new TextBuilder(budget);
        for (int i = 0; i < texts.size(); i++) {
            markup.append(new Marked(Mark.CAPTURED, texts.get(i)));
            if (i < values.size()) {
                Object value = values.get(i);
                markup.append(
                        value instanceof SafeHtml safe
                                ? Exports.imported(safe)
                                : Printing.markedText(adapt(value), this));
            }
        }
        CharSequence finished = finish((Marked) markup.build(), true);
        return SafeHtml.of(finished.toString());
    }

    public abstract List<DateParser> dateParsers();

    /** The locale of the plain {@code date} filter, which does not follow the reader's. */
    public abstract Locale engineLocale();

    /** Warns from code that knows no position. The running filter or application's tag places it when it returns. */
    public final void warn(Supplier<String> message) {
        if (warning == null) {
            warning = message;
        }
    }

    /**
     * Warns or fails if a class should have the member that its object lacks.
     *
     * @param path gives the path that was read, or is null in a filter
     */
    public abstract void missMember(Object target, String name, @Nullable Supplier<String> path);

    public final boolean hasWarning() {
        return warning != null;
    }

    /** Returns the warning that awaits its place, and forgets it. */
    public final @Nullable Supplier<String> takeWarning() {
        Supplier<String> waiting = warning;
        if (waiting != null) {
            warning = null;
        }
        return waiting;
    }

    public final @Nullable Object adapt(@Nullable Object raw) {
        if (raw == null || isScalar(raw)) {
            return raw;
        }
        Class<?> type = raw.getClass();
        return type == lastPlainType || type == earlierPlainType ? raw : adaptObject(raw, type);
    }

    /** Adapts one item of a list or map, and charges the work of handling it. */
    public final @Nullable Object adaptItem(@Nullable Object raw) {
        budget.work(Budget.ITEM);
        return adapt(raw);
    }

    private static boolean isScalar(Object raw) {
        return raw instanceof String
                || raw instanceof Integer
                || raw instanceof Double
                || raw instanceof Long
                || raw instanceof Boolean;
    }

    /** Whether {@link #adapt} leaves all objects of its class as they are. */
    public final boolean isPlain(Object raw) {
        return isScalar(raw) || typeOf(raw).adapter() == null;
    }

    public final ObjectType typeOf(Object object) {
        return types.of(object.getClass());
    }

    /** Whether the objects of a class show a member to the running template. */
    public final boolean shows(Class<?> type, String name) {
        return types.of(type).showsWhenAdapted(name, this);
    }

    /** Whether only drops show members here. */
    public final boolean isRestricted() {
        return restricted;
    }

    /** Repeats for another object what a template of this render has read, with what that template may see. */
    public final @Nullable Object withRestriction(boolean onlyDrops, Supplier<@Nullable Object> read) {
        boolean before = restricted;
        restricted = onlyDrops;
        try {
            return read.get();
        } finally {
            restricted = before;
        }
    }

    private @Nullable Object adaptObject(Object raw, Class<?> type) {
        ObjectType.Adapter adapter = types.of(type).adapter();
        if (adapter != null) {
            return adapter.adapt(raw, this);
        }
        earlierPlainType = lastPlainType;
        lastPlainType = type;
        return raw;
    }

    /** Adapts an object only once a render. The culprit is named if that fails. */
    public final @Nullable Object once(Object raw, String culprit, Supplier<@Nullable Object> compute) {
        if (adapted == null) {
            adapted = new IdentityHashMap<>();
        }
        Object value = adapted.get(raw);
        if (value != null || adapted.containsKey(raw)) {
            return value;
        }
        try {
            budget.checkDepth(++adapterDepth);
            value = compute.get();
        } catch (RuntimeException e) {
            throw Fault.thrownBy(culprit, e);
        } finally {
            adapterDepth--;
        }
        budget.hold(CACHE_ENTRY);
        budget.checkClock();
        adapted.put(raw, value);
        return value;
    }

    /** Returns what a drop has answered in this render. */
    public final MemberResults resultsOf(Object drop, int memberCount) {
        MemberResults last = lastDrop;
        return last != null && last.drop == drop ? last : turnTo(drop, memberCount);
    }

    /** Returns what {@link #resultsOf} has last returned. */
    public final MemberResults lastResults() {
        return Objects.requireNonNull(lastDrop);
    }

    @SuppressWarnings("ReferenceEquality")
    private MemberResults turnTo(Object drop, int memberCount) {
        MemberResults results = drops == null ? newestDrop : drops.get(drop);
        while (results != null && results.drop != drop) {
            results = results.earlier;
        }
        if (results == null) {
            budget.hold(CACHE_ENTRY + (long) Integer.BYTES * memberCount);
            budget.work((long) Budget.ITEM * memberCount);
            results = new MemberResults(drop, memberCount, newestDrop);
            newestDrop = results;
            if (++dropCount > FEW_DROPS) {
                index(results);
            }
        }
        lastDrop = results;
        return results;
    }

    private void index(MemberResults newest) {
        if (drops == null) {
            drops = new IdentityHashMap<>(2 * FEW_DROPS);
            for (MemberResults each = newest.earlier; each != null; each = each.earlier) {
                drops.put(each.drop, each);
            }
        }
        drops.put(newest.drop, newest);
    }

    @Override
    public final @Nullable Object member(@Nullable Object target, String name) {
        Object value = Members.read(adapt(target), name, true, this);
        return value == Members.UNDEFINED ? null : Exports.of(value, this);
    }

    @Override
    public final String text(@Nullable Object value) {
        return value instanceof SafeHtml safe ? safe.toString() : Printing.text(adapt(value), this);
    }

    @Override
    @SuppressWarnings("unchecked") // Class.cast refuses the boxes of primitive types.
    public final <T> @Nullable T convert(@Nullable Object value, Class<T> type) {
        return (T) Conversions.to(type, adapt(value), this);
    }

    @Override
    public final void checkSize(long bytes) {
        budget.checkSize(bytes);
        budget.work(Budget.ITEM);
    }

    @Override
    public final RuntimeException fail(String message) {
        return Fault.of(message);
    }
}
