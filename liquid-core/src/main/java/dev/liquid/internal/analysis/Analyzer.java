package dev.liquid.internal.analysis;

import dev.liquid.analysis.Analysis;
import dev.liquid.analysis.Reference;
import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Position;
import dev.liquid.internal.parse.Dialect;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.TagShape;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.syntax.Terms;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.value.Budget;
import dev.liquid.options.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Walks a template, and perhaps its partials, in the order of a render. */
public final class Analyzer {
    /** A parsed template. */
    public record Tree(Source source, List<Item> items) {}

    /** A template that another names by a string. */
    public record Call(String name, Lookup use, int offset) {}

    private static final Set<String> BUILT_IN_NAMES = Set.of("self", "content_for_layout");

    private final Dialect dialect;
    private final Limits limits;
    private final Budget budget;
    private final @Nullable Function<Call, Tree> loader;
    private final Map<List<Object>, Tree> loaded = new HashMap<>();
    private final Deque<Position> callers = new ArrayDeque<>();
    private final Set<String> open = new HashSet<>();

    private final Set<Reference> variables = new LinkedHashSet<>();
    private final Set<Reference> filters = new LinkedHashSet<>();
    private final Set<Reference> tags = new LinkedHashSet<>();
    private final Set<Reference> partials = new LinkedHashSet<>();
    private final Set<Reference> dynamicPartials = new LinkedHashSet<>();
    private final List<Term.FilterUse> filterUses = new ArrayList<>();
    private final List<Call> calls = new ArrayList<>();
    private String pageName = "";
    private int depth;

    /** Without a loader, partials are listed but not entered. */
    public Analyzer(Dialect dialect, Limits limits, @Nullable Function<Call, Tree> loader) {
        this.dialect = dialect;
        this.limits = limits;
        this.budget = new Budget(loader == null ? limits.withTime(null) : limits);
        this.loader = loader;
    }

    public Analysis analyze(Tree tree) {
        pageName = tree.source.name();
        budget.resume();
        try {
            new Walk(tree, new KnownNames()).template();
        } catch (Fault limit) {
            throw limit.toException(tree.source, List.of());
        }
        return new Analysis(
                List.copyOf(variables),
                List.copyOf(filters),
                List.copyOf(tags),
                List.copyOf(partials),
                List.copyOf(dynamicPartials));
    }

    public List<Term.FilterUse> filterUses() {
        return filterUses;
    }

    public List<Call> calls() {
        return calls;
    }

    private final class Walk {
        private final Tree tree;
        private final KnownNames known;
        private final List<Runnable> layouts = new ArrayList<>();

        Walk(Tree tree, KnownNames known) {
            this.tree = tree;
            this.known = known;
        }

        /** A template that calls itself needs nothing new the second time. */
        void template() {
            if (open.add(tree.source.name())) {
                items(tree.items);
                layouts.forEach(Runnable::run);
                open.remove(tree.source.name());
            }
        }

        private void items(List<Item> items) {
            if (++depth > 3L * limits.nesting()) {
                throw Fault.limit(Limit.NESTING, limits.nesting());
            }
            for (Item item : items) {
                budget.step();
                if (item instanceof Item.Print print) {
                    print.terms().forEach(this::term);
                } else if (item instanceof Item.TagUse tag) {
                    tag(tag);
                }
            }
            depth--;
        }

        private void tag(Item.TagUse tag) {
            Section head = tag.head();
            TagShape shape = Objects.requireNonNull(dialect.tags().get(head.name()));
            List<String> names = head.terms().stream()
                    .filter(Term.Name.class::isInstance)
                    .map(term -> ((Term.Name) term).name())
                    .toList();
            tags.add(reference(head.name(), head.token().start()));
            head.terms().stream().filter(term -> !isWord(shape.form(), term)).forEach(this::term);
            switch (shape.form()) {
                case ASSIGNMENT, COMPARING_ASSIGNMENT, CAPTURE, COUNTER -> {
                    items(head.body());
                    names.forEach(known::assign);
                }
                case CONDITION, GROUPING_CONDITION, CASE ->
                    branches(shape.form() == Form.CASE ? tag.branches() : tag.sections(), head);
                case FOR, TABLEROW -> {
                    body(head, List.of(names.get(0), shape.form() == Form.FOR ? "forloop" : "tablerowloop"));
                    tag.branches().forEach(branch -> body(branch, List.of()));
                }
                case BLOCK -> body(head, List.of("block.super"));
                case INCLUDE, RENDER, JEKYLL_INCLUDE, LAYOUT -> call(shape.form(), head, names);
                default -> other(tag, shape, names);
            }
        }

        /** {@code offset: continue} and {@code layout none} look like variables. */
        private static boolean isWord(Form form, Term term) {
            Term value = form == Form.FOR
                            && term instanceof Term.Keyword keyword
                            && keyword.name().equals("offset")
                    ? keyword.value()
                    : form == Form.LAYOUT ? term : null;
            return value instanceof Term.Path && Terms.print(value).equals(form == Form.FOR ? "continue" : "none");
        }

        private void other(Item.TagUse tag, TagShape shape, List<String> declared) {
            if (shape.content() == TagShape.Content.LINES) {
                items(tag.head().body());
            } else if (shape.content() == TagShape.Content.BODY) {
                tag.branches().forEach(branch -> branch.terms().forEach(this::term));
                tag.sections().forEach(section -> body(section, declared));
            } else {
                declared.forEach(known::assign);
            }
        }

        private void body(Section section, List<String> locals) {
            known.perhaps(() -> known.withLocals(locals, () -> items(section.body())));
        }

        /** A name is assigned after a condition only if there is an {@code else} and every branch assigns it. */
        private void branches(List<Section> sections, Section head) {
            Set<String> everywhere = null;
            for (Section section : sections) {
                if (section != head) {
                    section.terms().forEach(this::term);
                }
                Set<String> assigned = known.perhaps(() -> items(section.body()));
                if (everywhere != null) {
                    assigned.retainAll(everywhere);
                }
                everywhere = assigned;
            }
            if (everywhere != null
                    && sections.stream().anyMatch(section -> section.name().equals("else"))) {
                everywhere.forEach(known::assign);
            }
        }

        private void call(Form form, Section head, List<String> alias) {
            List<Term> nameParts = head.terms().stream()
                    .takeWhile(term -> !(term instanceof Term.Keyword || term instanceof Term.Name))
                    .toList();
            Term first = nameParts.get(0);
            if (nameParts.size() > 1
                    || !(first instanceof Term.Literal literal && literal.value() instanceof String name)) {
                if (!isWord(form, first)) {
                    dynamicPartials.add(reference(
                            nameParts.stream().map(Terms::print).collect(Collectors.joining(" ")), first.at()));
                }
                return;
            }
            Lookup use = form == Form.LAYOUT || head.name().equals("include_relative") ? Lookup.EXACT : Lookup.PARTIAL;
            Call call = new Call(form == Form.JEKYLL_INCLUDE ? use.jekyllName(name, pageName) : name, use, first.at());
            calls.add(call);
            partials.add(reference(call.name, first.at()));
            List<String> given =
                    givenNames(form, head, alias.isEmpty() ? name.substring(name.lastIndexOf('/') + 1) : alias.get(0));
            if (form == Form.LAYOUT) {
                layouts.add(() -> enter(call, given, known));
            } else {
                enter(call, given, form == Form.RENDER ? new KnownNames() : known);
            }
        }

        private static List<String> givenNames(Form form, Section head, String boundName) {
            if (form == Form.JEKYLL_INCLUDE) {
                return List.of("include");
            }
            List<String> given = new ArrayList<>();
            for (Term term : head.terms()) {
                if (term instanceof Term.Keyword keyword) {
                    given.add(keyword.option() ? boundName : keyword.name());
                    if (keyword.option() && keyword.name().equals("for") && form == Form.RENDER) {
                        given.add("forloop");
                    }
                }
            }
            return given;
        }

        private void enter(Call call, List<String> given, KnownNames names) {
            if (loader == null) {
                return;
            }
            Tree partial;
            try {
                partial = loaded.computeIfAbsent(List.of(call.name, call.use), key -> loader.apply(call));
            } catch (Fault missing) {
                throw missing.at(call.offset, call.name.length() + 2).toException(tree.source, List.copyOf(callers));
            } catch (LiquidException broken) {
                callers.push(tree.source.position(call.offset));
                throw Fault.withCallers(broken, List.copyOf(callers));
            }
            callers.push(tree.source.position(call.offset));
            names.withLocals(given, new Walk(partial, names)::template);
            callers.pop();
        }

        private void term(Term term) {
            budget.work(Budget.ITEM * Budget.ITEM);
            if (term instanceof Term.Path path) {
                variable(path);
            } else if (term instanceof Term.FilterUse filter) {
                filterUses.add(filter);
                filters.add(reference(filter.name(), filter.at()));
                QuotedExpression.of(filter, tree.source, dialect, limits)
                        .ifPresent(quoted -> known.withLocals(
                                List.of(quoted.variable()), () -> quoted.terms().forEach(this::term)));
            }
            Terms.parts(term).forEach(this::term);
        }

        private void variable(Term.Path path) {
            List<Term.Key> keys = path.keys();
            if ("self".equals(path.root()) && keys.size() > 1 && !known.has("self")) {
                keys = keys.subList(1, keys.size());
            }
            String root = keys.get(0).name();
            String printed = Terms.print(keys);
            // block.super is known by its whole name.
            String firstTwo = Terms.print(keys.subList(0, Math.min(2, keys.size())));
            if (root == null || !(known.has(root) || known.has(firstTwo) || BUILT_IN_NAMES.contains(root))) {
                variables.add(reference(printed, path.at()));
            }
        }

        private Reference reference(String name, int offset) {
            return new Reference(name, tree.source.position(offset));
        }
    }
}
