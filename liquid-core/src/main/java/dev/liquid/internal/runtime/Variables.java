package dev.liquid.internal.runtime;

import dev.liquid.internal.value.Weight;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The variables that a call hands over. Of two with one name, the later counts. */
public final class Variables {
    public static final Variables NONE = new Variables(new String[0], new Object[0]);

    final String[] names;
    final @Nullable Object[] values;

    /** The arrays are not copied. The values must be adapted. */
    public Variables(String[] names, @Nullable Object[] values) {
        this.names = names;
        this.values = values;
    }

    public static Variables of(String name, @Nullable Object value) {
        return new Variables(new String[] {name}, new Object[] {value});
    }

    public static Variables of(
            Map<String, ? extends @Nullable Object> variables, UnaryOperator<@Nullable Object> adapt) {
        return new Variables(
                variables.keySet().toArray(new String[0]),
                variables.values().stream().map(adapt).toArray());
    }

    /** Returns the memory that the values keep alive. */
    public long weight() {
        long weight = 0;
        for (Object value : values) {
            weight += Weight.of(value);
        }
        return weight;
    }

    public Variables plus(String name, @Nullable Object value) {
        Variables more =
                new Variables(Arrays.copyOf(names, names.length + 1), Arrays.copyOf(values, values.length + 1));
        more.names[names.length] = name;
        more.values[values.length] = value;
        return more;
    }
}
