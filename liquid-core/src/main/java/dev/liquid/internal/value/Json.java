package dev.liquid.internal.value;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.time.Strftime;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes values as compact JSON. An object shows no member that a template could not read. */
public final class Json {
    private static final Strftime MOMENT = Strftime.compile("%Y-%m-%dT%H:%M:%S%:z");

    private static final Strftime FINE_MOMENT = Strftime.compile("%Y-%m-%dT%H:%M:%S.%L%:z");

    /**
     * Which keys of an object or hash are written.
     *
     * @param included null for all that are not ignored
     */
    public record Keys(Set<String> ignored, @Nullable Set<String> included) {
        public static final Keys ALL = new Keys(Set.of(), null);

        /** Takes all the names by which one key may be meant. */
        public boolean keep(Set<String> spellings) {
            return Collections.disjoint(spellings, ignored)
                    && (included == null || !Collections.disjoint(spellings, included));
        }

        boolean keep(String key) {
            return !ignored.contains(key) && (included == null || included.contains(key));
        }
    }

    private final Values values;
    private final TextBuilder out;
    private final Function<Marked, String> markedText;

    private Json(Values values, Function<Marked, String> markedText) {
        this.markedText = markedText;
        this.values = values;
        this.out = new TextBuilder(values.budget());
    }

    public static String of(@Nullable Object value, Values values) {
        return of(value, values, values::readPlain);
    }

    /** As the other, with a say in what each text with marks is written as. */
    public static String of(@Nullable Object value, Values values, Function<Marked, String> markedText) {
        Json json = new Json(values, markedText);
        json.write(value, Keys.ALL, 0);
        return json.out.toString();
    }

    /** {@code keys} are those that the holding member keeps of its value, and of its items or a hash's values. */
    private void write(@Nullable Object given, Keys keys, int depth) {
        Object value = Proxied.loaded(given, values);
        values.budget().checkDepth(depth);
        if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
            out.append("null");
        } else if (value instanceof Boolean || Numbers.isNumber(value)) {
            out.append(Printing.text(value, values));
        } else if (Comparisons.isText(value)) {
            string(value instanceof Marked marked ? markedText.apply(marked) : value.toString());
        } else if (value instanceof List<?> list) {
            array(list, keys, depth + 1);
        } else if (value instanceof IntRange range) {
            array(range.asList(values.budget()), keys, depth + 1);
        } else if (value instanceof Map<?, ?> map) {
            hash(map, keys, depth + 1);
        } else if (Dates.isDate(value)) {
            ZonedDateTime moment =
                    value instanceof Instant || value instanceof OffsetDateTime || value instanceof ZonedDateTime
                            ? Dates.read(value, values)
                            : null;
            string(
                    moment == null
                            ? value.toString()
                            : Objects.requireNonNull((moment.getNano() == 0 ? MOMENT : FINE_MOMENT)
                                    .format(moment, Locale.ENGLISH, Integer.MAX_VALUE)));
        } else {
            object(value, keys, depth + 1);
        }
    }

    private void array(List<?> items, Keys keys, int depth) {
        out.append('[');
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "" : ",");
            write(values.adapt(items.get(i)), keys, depth);
        }
        out.append(']');
    }

    private void hash(Map<?, ?> map, Keys keys, int depth) {
        Keys own = values.typeOf(map).jsonKeys();
        out.append('{');
        String separator = "";
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            String key = Printing.text(values.adapt(entry.getKey()), values);
            if (keys.keep(key) && own.keep(key)) {
                key(separator, key);
                write(values.adapt(entry.getValue()), keys, depth);
                separator = ",";
            }
        }
        out.append('}');
    }

    private void object(Object object, Keys keys, int depth) {
        ObjectType type = Objects.requireNonNull(Members.typeOf(object, values));
        Map<String, Keys> members = type.jsonMembers(keys, values);
        if (members == null) {
            write(
                    type.isIdentifier() && !values.restricted ? Printing.text(object, values) : null,
                    Keys.ALL,
                    depth - 1);
            return;
        }
        out.append('{');
        String separator = "";
        for (Map.Entry<String, Keys> member : members.entrySet()) {
            key(separator, member.getKey());
            write(Members.read(object, member.getKey(), false, values), member.getValue(), depth);
            separator = ",";
        }
        out.append('}');
    }

    private void key(String separator, String name) {
        out.append(separator);
        string(name);
        out.append(':');
    }

    private void string(String text) {
        out.append('"');
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            String escape = Strings.jsonEscape(text.charAt(i), HexFormat.of());
            if (escape != null) {
                out.append(text, copied, i).append(escape);
                copied = i + 1;
            }
        }
        out.append(text, copied, text.length()).append('"');
    }
}
