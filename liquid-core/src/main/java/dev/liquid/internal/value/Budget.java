package dev.liquid.internal.value;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Limits;
import java.time.Duration;

/**
 * What a render may still spend. The clock is read only after some work, which keeps loop steps cheap.
 *
 * <p>A filter seldom calls this class. Each call of a filter is charged for its input and its result, each item for being
 * read ({@link Values#adaptItem}), and {@link TextBuilder}, {@link BuiltList} and {@link BuiltMap} for what they build.
 */
public final class Budget {
    /** The work of handling one item. A unit of work is about one character. */
    public static final int ITEM = 32;

    private static final int STEP = 1024;
    private static final int WORK_BETWEEN_CHECKS = 16 * STEP;
    private static final int MOST_BYTES_OF_A_CHAR = 3;
    private static final int DAYS_THAT_MEAN_NO_LIMIT = 365;
    private static final long LARGEST_VALUE = Integer.MAX_VALUE / 4;

    private final Limits limits;
    private final boolean timed;
    private long stepsLeft;
    private long workLeft = WORK_BETWEEN_CHECKS;
    private long held;
    /** The deadline while the clock runs, and the time left while it is paused. */
    private long deadline;

    /** The clock is paused until {@link #resume()}. */
    public Budget(Limits limits) {
        this.limits = limits;
        this.stepsLeft = limits.steps();
        Duration time = limits.time().orElse(null);
        this.timed = time != null && time.toDays() < DAYS_THAT_MEAN_NO_LIMIT;
        this.deadline = time != null && timed ? time.toNanos() : 0;
    }

    public Limits limits() {
        return limits;
    }

    public void resume() {
        if (timed) {
            deadline += System.nanoTime();
        }
    }

    public void pause() {
        if (timed) {
            deadline -= System.nanoTime();
        }
    }

    public void step() {
        if (--stepsLeft < 0) {
            throw Fault.limit(Limit.STEPS, limits.steps());
        }
        work(STEP);
    }

    /** Pays for many steps before they are taken. */
    public void steps(long count) {
        if (count > stepsLeft) {
            throw Fault.limit(Limit.STEPS, limits.steps());
        }
        stepsLeft -= count;
    }

    public void work(long units) {
        workLeft -= units;
        if (workLeft < 0) {
            checkClock();
        }
    }

    /** Has the next work look at the clock, and at whether the thread was interrupted. */
    public void checkClockSoon() {
        workLeft = 0;
    }

    /** Also called after application code, which may take any time. */
    public void checkClock() {
        workLeft = WORK_BETWEEN_CHECKS;
        if (Thread.currentThread().isInterrupted()) {
            throw Fault.limit(Limit.INTERRUPTED, "");
        }
        if (timed && System.nanoTime() - deadline > 0) {
            throw Fault.limit(Limit.TIME, limits.time().orElseThrow().toMillis() + " ms");
        }
    }

    /** Counts memory that the render keeps, or with a negative amount lets go. */
    public void hold(long bytes) {
        held += bytes;
        if (bytes > 0 && held > limits.memory()) {
            throw Fault.limit(Limit.MEMORY, limits.memory());
        }
    }

    /** Checks memory that is in use for the moment, beside all that is held. */
    public void checkMemory(long bytes) {
        if (bytes > 0 && held + bytes > limits.memory()) {
            throw Fault.limit(Limit.MEMORY, limits.memory());
        }
    }

    public int largestValue() {
        return (int) Math.min(limits.outputSize(), LARGEST_VALUE);
    }

    /** Call this before allocating a value. */
    public void checkSize(long bytes) {
        if (bytes > largestValue()) {
            throw tooLarge();
        }
    }

    /** As {@link #checkSize} for two texts to be joined. Their bytes are counted only if they could pass the limit. */
    public void checkText(String first, String second) {
        long characters = (long) first.length() + second.length();
        if (characters * MOST_BYTES_OF_A_CHAR > largestValue()) {
            checkSize(characters);
            checkSize(Strings.utf8Length(first) + Strings.utf8Length(second));
        }
    }

    public Fault tooLarge() {
        return Fault.limit(Limit.OUTPUT_SIZE, limits.outputSize());
    }

    public void checkDepth(int depth) {
        if (depth > limits.nesting()) {
            throw tooDeep();
        }
    }

    public Fault tooDeep() {
        return Fault.limit(Limit.NESTING, limits.nesting());
    }

    public void checkDigits(long digits) {
        if (digits > limits.digits()) {
            throw Fault.limit(Limit.DIGITS, limits.digits());
        }
        work(digits * ITEM);
    }
}
