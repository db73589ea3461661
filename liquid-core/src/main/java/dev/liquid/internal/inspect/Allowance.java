package dev.liquid.internal.inspect;

import dev.liquid.internal.value.Budget;
import dev.liquid.options.Limits;
import java.util.function.Supplier;

/** What an inspection may spend. As in a render, the untrusted templates of a trusted page share a budget of their own. */
final class Allowance {
    private final Budget untrusted;
    private Budget current;
    private long spent;

    Allowance(Limits ofPage, Limits ofUntrusted) {
        current = new Budget(ofPage);
        untrusted = new Budget(ofUntrusted);
        current.resume();
    }

    Limits limits() {
        return current.limits();
    }

    /** Charges for a number of steps, expressions or variables. */
    void work(long items) {
        spent += items;
        current.work(items * Budget.ITEM);
    }

    /** Charges for a call of a partial. */
    void step() {
        current.step();
    }

    /** For work whose amount is not known. */
    void checkClock() {
        current.checkClock();
    }

    long spent() {
        return spent;
    }

    void within(boolean sandboxed, Runnable body) {
        Budget outer = current;
        if (!sandboxed || outer.equals(untrusted)) {
            body.run();
            return;
        }
        current = untrusted;
        untrusted.resume();
        body.run();
        untrusted.pause();
        current = outer;
    }

    /** Waiting for a loader is not the template's time. */
    <T> T paused(Supplier<T> loading) {
        current.pause();
        try {
            return loading.get();
        } finally {
            current.resume();
        }
    }
}
