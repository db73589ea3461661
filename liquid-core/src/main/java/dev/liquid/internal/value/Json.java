package dev.liquid.internal.value;

import dev.liquid.internal.text.Strings;
import dev.liquid.internal.time.Strftime;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes values as compact JSON. An object shows the members that a template could read, and no others. */
public final class Json {
    private static final Strftime MOMENT = Strftime.compile("%Y-%m-%dT%H:%M:%S%:z");

    private static final Strftime FINE_MOMENT = Strftime.compile("%Y-%m-%dT%H:%M:%S.%L%:z");

    private final Values values;
    private final TextBuilder out;

    private Json(Values values) {
        this.values = values;
        this.out = new TextBuilder(values.budget());
    }

    public static String of(@Nullable Object value, Values values) {
        Json json = new Json(values);
        json.write(value, 0);
        return json.out.toString();
    }

    private void write(@Nullable Object value, int depth) {
        values.budget().checkDepth(depth);
        if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
            out.append("null");
        } else if (value instanceof Boolean || Numbers.isNumber(value)) {
            out.append(Printing.text(value, values));
        } else if (Comparisons.isText(value)) {
            string(value.toString());
        } else if (value instanceof List<?> list) {
            array(list, depth + 1);
        } else if (value instanceof IntRange range) {
            array(range.asList(values.budget()), depth + 1);
        } else if (value instanceof Map<?, ?> map) {
            object(
                    map.entrySet(),
                    entry -> Printing.text(values.adapt(entry.getKey()), values),
                    entry -> values.adapt(entry.getValue()),
                    depth + 1);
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
            List<String> names = Members.listedNames(value, values);
            if (names == null) {
                out.append("null");
            } else {
                object(names, name -> name, name -> Members.read(value, name, false, values), depth + 1);
            }
        }
    }

    private void array(List<?> items, int depth) {
        out.append('[');
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "" : ",");
            write(values.adapt(items.get(i)), depth);
        }
        out.append(']');
    }

    private <T> void object(
            Iterable<T> members, Function<T, String> name, Function<T, @Nullable Object> value, int depth) {
        out.append('{');
        String separator = "";
        for (T member : members) {
            out.append(separator);
            string(name.apply(member));
            out.append(':');
            write(value.apply(member), depth);
            separator = ",";
        }
        out.append('}');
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
