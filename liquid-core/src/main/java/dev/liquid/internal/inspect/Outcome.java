package dev.liquid.internal.inspect;

import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one pass over a body came to. Only a run's last pass counts: the earlier ones saw too few types. */
final class Outcome {
    /**
     * A template that runs apart from its caller's variables.
     *
     * @param arguments null if nothing is known of its variables
     */
    record Root(Tree tree, @Nullable Map<String, Type> arguments, boolean sandboxed) {}

    /** A string literal that a {@code render} tag passes as an argument. */
    record TextArgument(Root callee, String name, String text, Finding.Place place) {
        /** Returns what the partial's run has against it, or null if that run has no check for it. */
        @Nullable
        Finding judgedBy(Outcome ofCallee) {
            TagUse.TextCheck check = ofCallee.textChecks.get(name);
            return check == null
                    ? null
                    : new Finding(
                            place,
                            text.length() + 2,
                            null,
                            () -> check.whyWrong(text) == null ? Finding.Severity.NONE : Finding.Severity.ERROR,
                            () -> Objects.requireNonNull(check.whyWrong(text)));
        }
    }

    final List<Finding> findings = new ArrayList<>();

    /** The checks that found nothing, and so excuse a finding of another call. */
    final List<Finding.Check> passed = new ArrayList<>();

    /** The outcomes of the includes, layouts and blocks that ran inside it. */
    final Set<Outcome> inner = new LinkedHashSet<>();

    /** The {@code render}ed partials, each with the first tag that calls it so. */
    final Map<Root, Caller> rendered = new LinkedHashMap<>();

    final List<TextArgument> textArguments = new ArrayList<>();

    /** What a {@code render}ed partial's tags ask of its arguments. So one run serves all calls that differ only in texts. */
    final Map<String, TagUse.TextCheck> textChecks = new HashMap<>();

    final Map<String, Assignments.Binding> assigned = new HashMap<>();

    /** Whether it may have assigned any variable, as a partial with a computed name can. */
    boolean assignsAny;

    /** Whether it is a block that prints the one that it replaces. */
    boolean callsSuper;
}
