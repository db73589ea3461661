package dev.liquid.internal.bind;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.expr.BoundArguments;
import dev.liquid.internal.expr.Condition;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.expr.IntegerComparison;
import dev.liquid.internal.expr.LoopField;
import dev.liquid.internal.expr.Pipeline;
import dev.liquid.internal.expr.RangeExpr;
import dev.liquid.internal.expr.Reads;
import dev.liquid.internal.expr.Relation;
import dev.liquid.internal.layout.LayoutReads;
import dev.liquid.internal.runtime.LoopDrop;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.syntax.Terms;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.BuiltInDrop;
import dev.liquid.internal.value.Members;
import dev.liquid.internal.value.Numbers;
import dev.liquid.options.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Binds terms. */
public final class Expressions {
    private final Binder binder;
    private final Language language;
    private final Slots slots;
    private final Limits limits;

    Expressions(Binder binder, Language language, Slots slots, Limits limits) {
        this.binder = binder;
        this.language = language;
        this.slots = slots;
        this.limits = limits;
    }

    /** Binds a value with its filters. */
    public Expr output(List<Term> terms) {
        int head = 0;
        while (head < terms.size() && !(terms.get(head) instanceof Term.FilterUse)) {
            head++;
        }
        List<Term> filters = terms.subList(head, terms.size());
        boolean defaulted =
                !filters.isEmpty() && ((Term.FilterUse) filters.get(0)).name().equals("default");
        boolean plain = head == 1 && !(terms.get(0) instanceof Term.Comparison);
        Expr source =
                head == 0 ? Constant.NIL : plain ? value(terms.get(0), defaulted) : condition(terms.subList(0, head));
        List<Pipeline.Stage> stages = new ArrayList<>();
        filters.forEach(filter -> stages.add(stage((Term.FilterUse) filter)));
        return stages.isEmpty() ? source : new Pipeline(source, stages);
    }

    private Pipeline.Stage stage(Term.FilterUse use) {
        BoundArguments arguments = arguments(use.arguments());
        FilterDefinition filter = language.filters().get(use.name());
        return new Pipeline.Stage(
                use.name(),
                use.at(),
                arguments,
                (filter != null ? filter : FilterDefinition.unknown(use.name())).bind(arguments));
    }

    public BoundArguments arguments(List<Term> terms) {
        List<Expr> positional = new ArrayList<>(terms.size());
        Map<String, Expr> keywords = new LinkedHashMap<>();
        for (Term term : terms) {
            if (term instanceof Term.Keyword keyword) {
                keywords.put(keyword.name(), value(Objects.requireNonNull(keyword.value())));
            } else {
                positional.add(value(term));
            }
        }
        return new BoundArguments(positional, keywords.isEmpty() ? Map.of() : keywords);
    }

    public Expr condition(List<Term> terms) {
        Expr[] operands = new Expr[(terms.size() + 1) / 2];
        boolean[] followedByAnd = new boolean[terms.size() / 2];
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (term instanceof Term.Operator operator) {
                followedByAnd[i / 2] = operator.and();
            } else {
                operands[i / 2] =
                        term instanceof Term.Comparison comparison ? comparison(comparison) : value(term, true);
            }
        }
        return operands.length == 1 ? operands[0] : new Condition.Chain(operands, followedByAnd);
    }

    private Expr comparison(Term.Comparison comparison) {
        String operator = comparison.operator();
        Term left = comparison.left();
        Term right = comparison.right();
        boolean equality = operator.equals("==") || operator.equals("!=") || operator.equals("<>");
        if (equality && left instanceof Term.Emptiness && right instanceof Term.Emptiness) {
            return new Constant(!operator.equals("=="));
        }
        if (equality && (left instanceof Term.Emptiness || right instanceof Term.Emptiness)) {
            Term.Emptiness test = (Term.Emptiness) (left instanceof Term.Emptiness ? left : right);
            return new Condition.Emptiness(
                    value(left instanceof Term.Emptiness ? right : left), test.blank(), operator.equals("=="));
        }
        // Beside another operator the two words are objects without an order, which only a string can contain.
        Expr a = left instanceof Term.Emptiness ? Constant.NIL : value(left);
        Expr b = right instanceof Term.Emptiness ? new Constant(Word.INSTANCE) : value(right);
        Relation relation = language.relations().apply(operator);
        return new Condition.Comparison(a, IntegerComparison.orElse(relation, operator, b), b, comparison.at());
    }

    /** Binds {@code subject == term}, as {@code when} does. */
    public Expr matches(Expr subject, Term term) {
        return term instanceof Term.Emptiness test
                ? new Condition.Emptiness(subject, test.blank(), true)
                : new Condition.Comparison(subject, Relation.of("=="), value(term), term.at());
    }

    public Expr value(Term term) {
        return value(term, false);
    }

    private Expr value(Term term, boolean lenient) {
        if (term instanceof Term.Path path) {
            return path(path, lenient);
        }
        if (term instanceof Term.Literal literal) {
            return new Constant(literal.value());
        }
        if (term instanceof Term.Range range) {
            return range(range);
        }
        return term instanceof Term.Nested nested ? output(nested.terms()) : Constant.EMPTINESS;
    }

    /** Two literal ends are cut to integers now. Beside a variable, a float is an error when the range is evaluated. */
    private Expr range(Term.Range range) {
        Expr from = value(range.from());
        Expr to = value(range.to());
        if (from instanceof Constant first && to instanceof Constant last) {
            Budget budget = new Budget(limits.withTime(null));
            return new RangeExpr(literalEnd(first, range.from(), budget), literalEnd(last, range.to(), budget));
        }
        if (isLiteralRange(range.from(), from) || isLiteralRange(range.to(), to)) {
            throw invalidEnd(range.from() instanceof Term.Range ? range.from() : range.to());
        }
        return new RangeExpr(from, to);
    }

    private static boolean isLiteralRange(Term term, Expr bound) {
        return term instanceof Term.Range range
                && !(range.from() instanceof Term.Path)
                && !(range.to() instanceof Term.Path)
                && bound instanceof RangeExpr;
    }

    private static Constant literalEnd(Constant end, Term term, Budget budget) {
        try {
            Number integer = Numbers.truncated(end.value, budget);
            if (integer == null) {
                throw invalidEnd(term);
            }
            return new Constant(integer);
        } catch (Fault fault) {
            throw fault.at(term.at(), 1);
        }
    }

    private static Fault invalidEnd(Term term) {
        return Fault.of("A range cannot start or end with " + Strings.abbreviate(Terms.print(term)) + ".")
                .at(term.at(), 1);
    }

    private Expr path(Term.Path path, boolean lenient) {
        List<Term.Key> keys = path.keys();
        if (keys.size() > limits.nesting() + 1L) {
            throw Fault.limit(Limit.NESTING, limits.nesting()).at(path.at(), 1);
        }
        Integer local = keys.size() == 2 && path.root() != null ? slots.local(path.root()) : null;
        LoopDrop.Field field = local != null && slots.holdsLoop(local)
                ? LoopDrop.Field.named(keys.get(1).name())
                : null;
        if (local != null && field != null) {
            return new LoopField(local, field);
        }
        boolean isSuper = keys.size() > 1
                && "block".equals(path.root())
                && "super".equals(keys.get(1).name())
                && binder.isInBlock()
                && slots.local("block") == null;
        Expr read = isSuper
                ? new LayoutReads.Super(binder.location(path.at(), "block.super".length()))
                : variable(keys.get(0), lenient);
        for (Term.Key key : keys.subList(isSuper ? 2 : 1, keys.size())) {
            String name = key.name();
            read = name != null
                    ? new Reads.Member(read, name, key.dotted(), origin(key, lenient))
                    : new Reads.Element(read, value(key.value()), origin(key, lenient));
        }
        return read;
    }

    private Expr variable(Term.Key key, boolean lenient) {
        String name = key.name();
        if (name == null) {
            return new Reads.ComputedVariable(value(key.value()), origin(key, lenient));
        }
        Integer local = slots.local(name);
        if (local != null) {
            return new Reads.Local(local);
        }
        Expr variable = new Reads.Variable(slots.variable(name), name, origin(key, lenient));
        return name.equals("content_for_layout") ? new LayoutReads.ContentForLayout(variable) : variable;
    }

    private static Reads.Origin origin(Term.Key key, boolean lenient) {
        String name = key.name();
        return new Reads.Origin(key.at(), name == null ? 1 : name.length(), lenient);
    }

    private static final class Word extends BuiltInDrop {
        static final Word INSTANCE = new Word();

        @Override
        public Object member(String name) {
            return Members.UNDEFINED;
        }

        @Override
        public String toString() {
            return "";
        }
    }
}
