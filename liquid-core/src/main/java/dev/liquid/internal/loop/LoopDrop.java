package dev.liquid.internal.loop;

import dev.liquid.internal.value.BuiltInDrop;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code forloop} and {@code tablerowloop} have in common. */
public abstract class LoopDrop extends BuiltInDrop {
    public enum Field {
        INDEX,
        INDEX0,
        RINDEX,
        RINDEX0,
        FIRST,
        LAST,
        LENGTH;

        private static final Map<String, Field> BY_NAME = Arrays.stream(values())
                .collect(Collectors.toMap(field -> field.name().toLowerCase(Locale.ROOT), field -> field));

        public static @Nullable Field named(@Nullable String name) {
            return BY_NAME.get(name);
        }
    }

    protected final long length;
    /** The current step, from 0. */
    public long index;

    protected LoopDrop(long length) {
        this.length = length;
    }

    public final Object get(Field field) {
        return switch (field) {
            case INDEX -> index + 1;
            case INDEX0 -> index;
            case RINDEX -> length - index;
            case RINDEX0 -> length - index - 1;
            case FIRST -> index == 0;
            case LAST -> index == length - 1;
            case LENGTH -> length;
        };
    }

    @Override
    public final @Nullable Object member(String name) {
        Field field = Field.named(name);
        return field != null ? get(field) : ownMember(name);
    }

    protected abstract @Nullable Object ownMember(String name);
}
