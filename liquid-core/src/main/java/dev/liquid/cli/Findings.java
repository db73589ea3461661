package dev.liquid.cli;

import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What {@code check} says about one file. An unknown name counts once, at its first use. */
record Findings(
        List<Problem> warnings,
        List<Problem> faults,
        @Nullable Template parsed) {
    private static final Pattern UNKNOWN_TAG = Pattern.compile("Unknown tag '(\\w+)'");
    private static final Pattern UNKNOWN_NAME =
            Pattern.compile("Unknown (?:tag|filter) '[^']*'|The template '.*?' was not found");

    /** An unknown tag ends the parse, and would hide the unknown filters. So the file is read again without it. */
    static Findings in(Location file, Workspace workspace) {
        List<Problem> faults = new ArrayList<>();
        Set<String> unknownTags = new HashSet<>();
        Supplier<Template> parse = () -> workspace.parse(file);
        while (true) {
            try {
                Template template = parse.get();
                faults.addAll(template.check());
                return new Findings(template.warnings(), eachOnce(faults), unknownTags.isEmpty() ? template : null);
            } catch (LiquidException broken) {
                int known = unknownTags.size();
                for (Problem problem : Workspace.problems(broken)) {
                    Matcher tag = UNKNOWN_TAG.matcher(problem.message());
                    if (tag.lookingAt()) {
                        unknownTags.add(tag.group(1));
                    }
                    faults.add(problem);
                }
                if (unknownTags.size() == known) {
                    return new Findings(List.of(), eachOnce(faults), null);
                }
                parse = () -> workspace.parseIgnoring(unknownTags, broken);
            }
        }
    }

    static boolean isUnknownName(Problem problem) {
        return UNKNOWN_NAME.matcher(problem.message()).lookingAt();
    }

    private static List<Problem> eachOnce(List<Problem> faults) {
        Set<Object> seen = new HashSet<>();
        return faults.stream()
                .filter(fault -> {
                    Matcher name = UNKNOWN_NAME.matcher(fault.message());
                    return seen.add(name.lookingAt() ? name.group() : fault);
                })
                .sorted(Comparator.comparing(
                        Problem::position,
                        Comparator.comparingInt(Position::line).thenComparingInt(Position::column)))
                .toList();
    }
}
