package dev.liquid.options;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Bounds on what one template may use. Immutable: each {@code with} method returns a copy. */
public final class Limits {
    private static final long MIB = 1024 * 1024;
    private static final Limits DEFAULTS = new Limits(8 * MIB, 100, 64 * MIB, 50_000_000, null, 128 * MIB, 10_000);
    private static final Limits UNTRUSTED =
            new Limits(MIB / 4, 100, 4 * MIB, 1_000_000, Duration.ofSeconds(1), 32 * MIB, 10_000);

    private final long templateSize;
    private final int nesting;
    private final long outputSize;
    private final long steps;
    private final @Nullable Duration time;
    private final long memory;
    private final int digits;

    private Limits(
            long templateSize,
            int nesting,
            long outputSize,
            long steps,
            @Nullable Duration time,
            long memory,
            int digits) {
        this.templateSize = positive("template size", templateSize);
        this.nesting = (int) positive("nesting", nesting);
        this.outputSize = positive("output size", outputSize);
        this.steps = positive("steps", steps);
        this.memory = positive("memory", memory);
        this.digits = (int) positive("digits", digits);
        if (time != null && (time.isNegative() || time.isZero())) {
            throw new IllegalArgumentException("The time limit must be positive, but is " + time);
        }
        this.time = time;
    }

    private static long positive(String limit, long value) {
        if (value <= 0) {
            throw new IllegalArgumentException("The " + limit + " limit must be positive, but is " + value);
        }
        return value;
    }

    /** Returns limits that stop runaway templates and leave honest ones alone. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** Returns the tight limits for other people's templates: one second, and well within a 256 MiB heap. */
    public static Limits untrusted() {
        return UNTRUSTED;
    }

    /** Returns the most bytes of source in one template. */
    public long templateSize() {
        return templateSize;
    }

    /** Returns the greatest depth of blocks, of partials, of expressions and of data, each counted apart. */
    public int nesting() {
        return nesting;
    }

    /** Returns the most bytes of output, and of any one value that a template builds. */
    public long outputSize() {
        return outputSize;
    }

    /** Returns the most loop steps and partial calls in one render. */
    public long steps() {
        return steps;
    }

    /** Returns the longest time for one render, if there is one. */
    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    /** Returns about how many bytes of values a render may hold at once. */
    public long memory() {
        return memory;
    }

    /** Returns the most digits in a number that a template reads or computes. */
    public int digits() {
        return digits;
    }

    /** Sets {@link #templateSize()}. */
    public Limits withTemplateSize(long bytes) {
        return new Limits(bytes, nesting, outputSize, steps, time, memory, digits);
    }

    /** Sets {@link #nesting()}. */
    public Limits withNesting(int depth) {
        return new Limits(templateSize, depth, outputSize, steps, time, memory, digits);
    }

    /** Sets {@link #outputSize()}. */
    public Limits withOutputSize(long bytes) {
        return new Limits(templateSize, nesting, bytes, steps, time, memory, digits);
    }

    /** Sets {@link #steps()}. */
    public Limits withSteps(long count) {
        return new Limits(templateSize, nesting, outputSize, count, time, memory, digits);
    }

    /** Sets {@link #time()}; null means none. */
    public Limits withTime(@Nullable Duration duration) {
        return new Limits(templateSize, nesting, outputSize, steps, duration, memory, digits);
    }

    /** Sets {@link #memory()}. */
    public Limits withMemory(long bytes) {
        return new Limits(templateSize, nesting, outputSize, steps, time, bytes, digits);
    }

    /** Sets {@link #digits()}. */
    public Limits withDigits(int count) {
        return new Limits(templateSize, nesting, outputSize, steps, time, memory, count);
    }
}
