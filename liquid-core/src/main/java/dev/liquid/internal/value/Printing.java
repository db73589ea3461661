package dev.liquid.internal.value;

import dev.liquid.internal.output.Marked;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values as text. */
public final class Printing {
    private Printing() {}

    /** Returns the text that string filters see. Arrays and hashes are in Ruby's notation. */
    public static String text(@Nullable Object value, Values values) {
        return value instanceof String text ? text : otherText(value, values);
    }

    /** Returns the text of a string value, and charges one pass over it. */
    public static String scan(@Nullable Object string, Budget budget) {
        String text = String.valueOf(string);
        budget.work(text.length());
        return text;
    }

    /** As {@link #text}, but a text keeps its marks. */
    public static CharSequence markedText(@Nullable Object value, Values values) {
        if (value instanceof String text) {
            return text;
        }
        if (value instanceof Marked marked) {
            return marked;
        }
        int reads = values.sealedReads();
        return values.derived(otherText(value, values), reads);
    }

    private static String otherText(@Nullable Object value, Values values) {
        if (value == null) {
            return "";
        }
        if (value instanceof Marked marked) {
            return values.readPlain(marked);
        }
        if (value instanceof Long
                || value instanceof Integer
                || value instanceof Boolean
                || value instanceof IntRange
                || value instanceof BuiltInDrop) {
            return value.toString();
        }
        if (value instanceof Double number) {
            return Floats.print(number);
        }
        if (value instanceof BigDecimal decimal) {
            return Numbers.checked(decimal, values.budget()).toPlainString();
        }
        if (value instanceof BigInteger integer) {
            return Numbers.checked(integer, values.budget()).toString();
        }
        if (value instanceof List<?> || value instanceof Map<?, ?>) {
            return inspect(value, values);
        }
        return Dates.isDate(value) ? Dates.print(value, values) : objectText(value, values);
    }

    private static String objectText(Object value, Values values) {
        Object loaded = Proxied.loaded(value, values);
        if (loaded != value) {
            return text(loaded, values);
        }
        if (values.restricted || !values.typeOf(value).isPrintable()) {
            return "";
        }
        try {
            return Objects.requireNonNullElse(value.toString(), "");
        } catch (RuntimeException e) {
            throw Fault.thrownBy(value.getClass().getSimpleName() + ".toString()", e);
        }
    }

    /** Ruby's {@code inspect}. */
    public static String inspect(@Nullable Object value, Values values) {
        TextBuilder out = new TextBuilder(values.budget());
        inspect(value, out, Collections.newSetFromMap(new IdentityHashMap<>()), values);
        return out.toString();
    }

    private static void inspect(@Nullable Object value, TextBuilder out, Set<Object> open, Values values) {
        if (value instanceof String || value instanceof Marked) {
            quote(text(value, values), out);
        } else if (!(value instanceof List<?> || value instanceof Map<?, ?>)) {
            out.append(value == null ? "nil" : text(value, values));
        } else if (!open.add(value)) {
            out.append(value instanceof List<?> ? "[...]" : "{...}");
        } else {
            values.budget().checkDepth(open.size());
            inspectItems(value, out, open, values);
            open.remove(value);
        }
    }

    private static void inspectItems(Object container, TextBuilder out, Set<Object> open, Values values) {
        String separator = "";
        if (container instanceof Map<?, ?> map) {
            out.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                inspect(values.adapt(entry.getKey()), out.append(separator), open, values);
                inspect(values.adapt(entry.getValue()), out.append("=>"), open, values);
                separator = ", ";
            }
            out.append('}');
        } else {
            out.append('[');
            for (Object item : (List<?>) container) {
                inspect(values.adapt(item), out.append(separator), open, values);
                separator = ", ";
            }
            out.append(']');
        }
    }

    private static void quote(String text, TextBuilder out) {
        out.append('"');
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            int named = "\n\r\t\f\u000B\b\u0007\u001B\"\\".indexOf(c);
            if (named >= 0) {
                out.append('\\').append("nrtfvbae\"\\".charAt(named));
            } else if (c == '#' && i + 1 < text.length() && "{$@".indexOf(text.charAt(i + 1)) >= 0) {
                out.append("\\#");
            } else if (isPrintable(c)) {
                out.append(text, i, i + Character.charCount(c));
            } else {
                out.append(String.format(Locale.ROOT, c == 0x7F ? "\\x%X" : c > 0xFFFF ? "\\u{%X}" : "\\u%04X", c));
            }
        }
        out.append('"');
    }

    private static boolean isPrintable(int c) {
        int type = Character.getType(c);
        // Newer emoji are unassigned in an older JDK.
        boolean unassigned = type == Character.UNASSIGNED && c <= 0xFFFF;
        return type != Character.CONTROL
                && type != Character.LINE_SEPARATOR
                && type != Character.PARAGRAPH_SEPARATOR
                && !unassigned;
    }

    /** Names a value for a message. It shows nothing of an object, not even its class. */
    public static String describe(@Nullable Object value) {
        if (value instanceof String || value instanceof Marked) {
            return "the string '" + Strings.abbreviate(value.toString()) + "'";
        }
        if (value == null || value instanceof Boolean || Numbers.isSmallInteger(value)) {
            return Objects.toString(value, "nil");
        }
        if (value instanceof Double number) {
            return Floats.print(number);
        }
        if (value instanceof List<?>) {
            return "an array";
        }
        return value instanceof Map<?, ?>
                ? "a hash"
                : value instanceof IntRange
                        ? "a range"
                        : Numbers.isNumber(value) ? "a number" : Dates.isDate(value) ? "a date" : "an object";
    }
}
