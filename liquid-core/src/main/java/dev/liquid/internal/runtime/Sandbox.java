package dev.liquid.internal.runtime;

import dev.liquid.internal.output.Output;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.Numbers;
import dev.liquid.options.Limits;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one allowance that all untrusted templates share when an application's page calls them. */
final class Sandbox {
    private final Budget budget;
    private long outputLeft;
    private @Nullable Budget outerBudget;
    private long outerOutputLimit;
    private long outputAtOpen;

    Sandbox(Limits limits) {
        budget = new Budget(limits);
        outputLeft = limits.outputSize();
    }

    boolean isOpen() {
        return outerBudget != null;
    }

    /** Returns the budget of the application's page, whose clock goes on while the sandbox is open. */
    Optional<Budget> outerBudget() {
        return Optional.ofNullable(outerBudget);
    }

    Budget open(Budget outer, Output out) {
        outerBudget = outer;
        outerOutputLimit = out.limit();
        outputAtOpen = out.size();
        out.limit(Math.min(outerOutputLimit, Numbers.saturatedSum(outputAtOpen, outputLeft)));
        budget.resume();
        return budget;
    }

    /** Returns the budget that was in force before. */
    Budget close(Output out) {
        Budget outer = Objects.requireNonNull(outerBudget);
        budget.pause();
        outputLeft -= out.size() - outputAtOpen;
        out.limit(outerOutputLimit);
        outerBudget = null;
        return outer;
    }
}
