package dev.liquid.internal.inspect;

import dev.liquid.analysis.Inspection;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.inspect.Finding.Place;
import dev.liquid.internal.inspect.Finding.Severity;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Gathers the findings of all runs, and makes one problem of each place. */
final class Report {
    private static final int MOST = 100;

    private final List<Finding> findings = new ArrayList<>();
    private final Set<Finding.Check> passed = new HashSet<>();
    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    /** Each template's name, with its place in the order in which they were met. */
    private final Map<String, Integer> templates = new LinkedHashMap<>();

    /** The tags that the parser has warned of, by their start. What it made of them is not what the author meant. */
    private final Map<Source, NavigableMap<Integer, Integer>> misread = new HashMap<>();

    void addName(String template) {
        templates.putIfAbsent(template, templates.size());
    }

    /** Adds what is wrong with a template's text, however it is called. */
    void addTemplate(Tree tree) {
        addName(tree.source().name());
        if (misread.putIfAbsent(tree.source(), new TreeMap<>()) != null) {
            return;
        }
        tree.warnings().stream().limit(Math.max(0, MOST - warnings.size())).forEach(warnings::add);
        NavigableMap<Integer, Integer> tokens = new TreeMap<>();
        DroppedMarkup dropped = new DroppedMarkup(tree.source(), findings::add);
        Step.walk(tree.resolution().steps(), step -> {
            if (step instanceof Step.Reach reach) {
                dropped.check(reach.tag());
                if (!tree.warnings().isEmpty()) {
                    tokensOf(reach.tag()).forEach(token -> tokens.put(token.start(), token.end()));
                }
            }
        });
        for (Problem warning : tree.warnings()) {
            int offset = tree.source().offset(warning.position());
            Map.Entry<Integer, Integer> token = tokens.floorEntry(offset);
            if (token != null && offset <= token.getValue()) {
                misread.computeIfAbsent(tree.source(), source -> new TreeMap<>())
                        .put(token.getKey(), token.getValue());
            }
        }
    }

    /** Returns a tag's token and those of its branches. */
    private static List<Token> tokensOf(Statement.Markup tag) {
        List<Token> tokens = new ArrayList<>(tag instanceof Statement.Lines ? List.of() : List.of(tag.token()));
        if (tag instanceof Statement.Case choice) {
            choice.branches().forEach(branch -> tokens.add(branch.body().opener()));
        } else if (tag instanceof Statement.If choice) {
            choice.branches().forEach(branch -> tokens.add(branch.body().opener()));
        }
        return tokens;
    }

    void add(Outcome outcome) {
        findings.addAll(outcome.findings);
        passed.addAll(outcome.passed);
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    void addErrors(List<Problem> problems) {
        problems.stream().limit(Math.max(0, MOST - errors.size())).forEach(errors::add);
    }

    Inspection toInspection(Allowance allowance) {
        Set<Place> wrong = new HashSet<>();
        Map<Place, Finding> doubtful = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Place place = finding.place();
            if (errors.size() >= MOST) {
                break;
            }
            if (wrong.contains(place) || passed.contains(finding.excuse()) || isMisread(place)) {
                continue;
            }
            allowance.work(MOST);
            Severity severity = finding.severity().get();
            if (severity == Severity.ERROR) {
                wrong.add(place);
                errors.add(problemOf(finding));
            } else if (severity == Severity.WARNING) {
                doubtful.putIfAbsent(place, finding);
            }
        }
        doubtful.keySet().removeAll(wrong);
        doubtful.values().stream()
                .limit(Math.max(0, MOST - warnings.size()))
                .map(Report::problemOf)
                .forEach(warnings::add);
        return new Inspection(sorted(errors), sorted(warnings), List.copyOf(templates.keySet()));
    }

    private boolean isMisread(Place place) {
        NavigableMap<Integer, Integer> tokens = misread.get(place.source());
        Map.Entry<Integer, Integer> token = tokens == null ? null : tokens.floorEntry(place.offset());
        return token != null && place.offset() < token.getValue();
    }

    private static Problem problemOf(Finding finding) {
        return finding.place()
                .source()
                .problem(
                        finding.place().offset(),
                        finding.length(),
                        finding.message().get());
    }

    private List<Problem> sorted(Set<Problem> problems) {
        Comparator<Position> order = Comparator.<Position>comparingInt(
                        at -> templates.getOrDefault(at.template(), templates.size()))
                .thenComparingInt(Position::line)
                .thenComparingInt(Position::column);
        return problems.stream()
                .sorted(Comparator.comparing(Problem::position, order))
                .toList();
    }
}
