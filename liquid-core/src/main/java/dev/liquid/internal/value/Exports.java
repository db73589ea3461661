package dev.liquid.internal.value;

import dev.liquid.extensions.SafeHtml;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Html;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands values to application code, without the engine's own types. */
public final class Exports {
    private static final int LONGEST_REPORTED_RANGE = Integer.MAX_VALUE / 256;

    private Exports() {}

    /** For the result of a render, which nothing may fail: a huge range is given as its text, and no entity is loaded. */
    public static @Nullable Object reported(@Nullable Object value, Values values) {
        if (value instanceof BuiltList list) {
            return list.stream()
                    .<@Nullable Object>map(item -> reported(item, values))
                    .toList();
        }
        if (value instanceof Proxied proxied) {
            return proxied.target();
        }
        return value instanceof IntRange range && range.length() > LONGEST_REPORTED_RANGE
                ? range.toString()
                : of(value, values);
    }

    /** An application gets markup with its data escaped, since it may vouch for whatever it makes of that. */
    static CharSequence text(Marked text, Values values) {
        Mark first = text.mark(0);
        boolean alone = text.parts() == 1;
        if (alone && (first.kind() == Mark.Kind.HTML || first.kind() == Mark.Kind.RAW)) {
            return SafeHtml.of(text.written(0), text.text());
        }
        if (!values.escapesMarkup()) {
            return alone && first.written() != null ? SafeHtml.of(first.written(), text.text()) : text.text();
        }
        boolean fromCapture =
                text.any(mark -> mark.kind() == Mark.Kind.DERIVED) && Html.escapedLength(text.text()) > text.length();
        return fromCapture || text.any(Mark::isMarkup)
                ? values.finish(text, false)
                : alone ? text.written(0) : text.text();
    }

    /** The other way: an application's markup as a value. */
    public static Marked imported(SafeHtml safe) {
        Mark mark = Mark.of(Mark.Kind.HTML);
        String markup = safe.toString();
        return new Marked(markup.equals(safe.plainText()) ? mark : mark.writtenAs(markup), safe.plainText());
    }

    public static @Nullable Object of(@Nullable Object value, Values values) {
        if (value instanceof Marked marked) {
            return text(marked, values);
        }
        if (value instanceof IntRange range) {
            values.budget().checkSize(Math.min(range.length(), Integer.MAX_VALUE) * Long.BYTES);
            return range.asList(values.budget());
        }
        if (value instanceof BuiltList list) {
            List<@Nullable Object> items = new ArrayList<>(list.size());
            list.forEach(item -> items.add(of(item, values)));
            return Collections.unmodifiableList(items);
        }
        if (value instanceof BuiltMap map) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key, of(item, values)));
            return Collections.unmodifiableMap(entries);
        }
        if (value instanceof Maps.Pair pair) {
            return Collections.unmodifiableList(Arrays.asList(pair.get(0), of(pair.get(1), values)));
        }
        if (value instanceof LazyList list && values.typeOf(list.source()).hasMembers()) {
            return list.source();
        }
        Object loaded = Proxied.loaded(value, values);
        return loaded != value ? of(loaded, values) : value instanceof Proxied proxied ? proxied.target() : value;
    }
}
