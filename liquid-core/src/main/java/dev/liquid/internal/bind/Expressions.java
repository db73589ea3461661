package dev.liquid.internal.bind;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.expr.BoundArguments;
import dev.liquid.internal.expr.Condition;
import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.expr.IntegerComparison;
import dev.liquid.internal.expr.LoopField;
import dev.liquid.internal.expr.NamedMember;
import dev.liquid.internal.expr.Pipeline;
import dev.liquid.internal.expr.RangeExpr;
import dev.liquid.internal.expr.Reads;
import dev.liquid.internal.expr.Relation;
import dev.liquid.internal.expr.StringLiteral;
import dev.liquid.internal.layout.LayoutReads;
import dev.liquid.internal.loop.LoopDrop;
import dev.liquid.internal.resolve.Local;
import dev.liquid.internal.resolve.Target;
import dev.liquid.internal.runtime.Frame;
import dev.liquid.internal.runtime.Locals;
import dev.liquid.internal.share.Shareable;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Spelling;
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
import org.jspecify.annotations.Nullable;

/** Binds expressions. Equal ones of all templates become one object, built from parts that are shared already. */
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

    private Expr filtered(Expression.Filtered filtered) {
        Expr input = value(filtered.input(), filtered.filters().get(0).name().equals("default"));
        List<Pipeline.Stage> stages = new ArrayList<>();
        for (Part.FilterCall call : filtered.filters()) {
            stages.add(stage(call));
        }
        return shared(new Pipeline(named(input, true), stages));
    }

    private <T extends Shareable> T shared(T expression) {
        return language.expressions().intern(expression);
    }

    private Pipeline.Stage stage(Part.FilterCall call) {
        BoundArguments arguments = arguments(call.arguments());
        FilterDefinition filter = language.filters().get(call.name());
        FilterDefinition.Call bound = (filter != null ? filter : FilterDefinition.unknown(call.name())).bind(arguments);
        return new Pipeline.Stage(
                call.name().intern(),
                binder.relative(call.at()),
                arguments,
                language.hasBatches() ? Pipeline.asWalk(bound) : bound);
    }

    public BoundArguments arguments(List<Part.Argument> arguments) {
        List<Expr> positional = new ArrayList<>(arguments.size());
        Map<String, Expr> keywords = new LinkedHashMap<>();
        for (Part.Argument argument : arguments) {
            if (argument.name() == null) {
                positional.add(value(argument.value()));
            } else {
                keywords.put(argument.name(), value(argument.value()));
            }
        }
        return new BoundArguments(List.copyOf(positional), keywords.isEmpty() ? Map.of() : keywords);
    }

    /** Binds a value that is tested. An undefined variable is no error there, even with strict variables. */
    public Expr condition(Expression condition) {
        return value(condition, true);
    }

    private Expr logic(Expression.Logic logic) {
        boolean[] followedByAnd = new boolean[logic.operators().size()];
        for (int i = 0; i < followedByAnd.length; i++) {
            followedByAnd[i] = logic.operators().get(i).and();
        }
        return shared(
                new Condition.Chain(logic.parts().stream().map(this::condition).toArray(Expr[]::new), followedByAnd));
    }

    private Expr comparison(Expression.Comparison comparison) {
        String operator = comparison.operator();
        Expression left = comparison.left();
        Expression right = comparison.right();
        boolean equality = operator.equals("==") || operator.equals("!=") || operator.equals("<>");
        if (equality && left instanceof Expression.Emptiness && right instanceof Expression.Emptiness) {
            return new Constant(!operator.equals("=="));
        }
        if (equality && (left instanceof Expression.Emptiness || right instanceof Expression.Emptiness)) {
            Expression.Emptiness test = (Expression.Emptiness) (left instanceof Expression.Emptiness ? left : right);
            return shared(new Condition.Emptiness(
                    value(left instanceof Expression.Emptiness ? right : left), test.blank(), operator.equals("==")));
        }
        // Beside another operator the two words are objects without an order, which only a string can contain.
        Expr a = left instanceof Expression.Emptiness ? Constant.NIL : compared(left);
        Expr b = right instanceof Expression.Emptiness ? new Constant(Word.INSTANCE) : compared(right);
        Relation relation = language.relations().apply(operator);
        return shared(new Condition.Comparison(
                a, operator, IntegerComparison.orElse(relation, operator, b), b, binder.relative(comparison.at())));
    }

    /** Binds {@code subject == value}, as {@code when} does. */
    public Expr matches(Expr subject, Expression expression) {
        return expression instanceof Expression.Emptiness test
                ? new Condition.Emptiness(subject, test.blank(), true)
                : new Condition.Comparison(
                        subject, "==", Relation.of("=="), compared(expression), binder.relative(expression.at()));
    }

    /** A literal that is only compared needs no mark. */
    private Expr compared(Expression expression) {
        return expression instanceof Expression.Literal literal
                ? shared(new Constant(literal.value()))
                : value(expression);
    }

    /** Binds a value that is put in a variable, or passed to a partial or a loop. */
    public Expr named(Expression expression) {
        return named(value(expression), false);
    }

    private Expr named(Expr value, boolean onlyLists) {
        if (!language.hasBatches() || !(value instanceof Reads.Member member)) {
            return value;
        }
        // A walk remembers one value for each of these. A filter is done with its input at once, so only that can be
        // shared.
        return onlyLists ? shared(new NamedMember(member, true)) : new NamedMember(member, false);
    }

    public Expr value(Expression expression) {
        return value(expression, false);
    }

    private Expr value(Expression expression, boolean lenient) {
        if (expression instanceof Expression.Path path) {
            return path(path, lenient);
        }
        if (expression instanceof Expression.Literal literal) {
            return shared(
                    literal.value() instanceof String text ? new StringLiteral(text) : new Constant(literal.value()));
        }
        if (expression instanceof Expression.Range range) {
            return range(range);
        }
        if (expression instanceof Expression.Filtered filtered) {
            return filtered(filtered);
        }
        if (expression instanceof Expression.Comparison comparison) {
            return comparison(comparison);
        }
        if (expression instanceof Expression.Logic logic) {
            return logic(logic);
        }
        if (expression instanceof Expression.Nested nested) {
            return value(nested.inner());
        }
        if (expression instanceof Expression.Foreign foreign) {
            return foreign(foreign);
        }
        return expression instanceof Expression.Emptiness ? Constant.EMPTINESS : Constant.NIL;
    }

    /** Its failures take the position of the tag, since their own lies in another text. */
    private Expr foreign(Expression.Foreign foreign) {
        Expr value;
        try {
            value = value(foreign.inner());
        } catch (Fault fault) {
            throw fault.unplaced();
        }
        return new Expr() {
            @Override
            public @Nullable Object evaluate(Frame frame) {
                try {
                    return value.evaluate(frame);
                } catch (Fault fault) {
                    throw fault.unplaced();
                }
            }
        };
    }

    /** Two literal ends are cut to integers now. Beside a variable, a float is an error when the range is evaluated. */
    private Expr range(Expression.Range range) {
        Expr from = value(range.from());
        Expr to = value(range.to());
        if (from instanceof Constant first && to instanceof Constant last) {
            Budget budget = new Budget(limits.withTime(null));
            return new RangeExpr(literalEnd(first, range.from(), budget), literalEnd(last, range.to(), budget));
        }
        if (isLiteralRange(range.from(), from) || isLiteralRange(range.to(), to)) {
            throw invalidEnd(range.from() instanceof Expression.Range ? range.from() : range.to());
        }
        return new RangeExpr(from, to);
    }

    private static boolean isLiteralRange(Expression expression, Expr bound) {
        return expression instanceof Expression.Range range
                && !(range.from() instanceof Expression.Path)
                && !(range.to() instanceof Expression.Path)
                && bound instanceof RangeExpr;
    }

    private static Constant literalEnd(Constant end, Expression expression, Budget budget) {
        try {
            Number integer = Numbers.truncated(end.value, budget);
            if (integer == null) {
                throw invalidEnd(expression);
            }
            return new Constant(integer);
        } catch (Fault fault) {
            throw fault.at(expression.at(), 1);
        }
    }

    private static Fault invalidEnd(Expression expression) {
        return Fault.of("A range cannot start or end with " + Strings.abbreviate(Spelling.of(expression)) + ".")
                .at(expression.at(), 1);
    }

    private Expr path(Expression.Path path, boolean lenient) {
        List<Part.Key> keys = path.keys();
        if (keys.size() > limits.nesting() + 1L) {
            throw Fault.limit(Limit.NESTING, limits.nesting()).at(path.at(), 1);
        }
        Target target = binder.resolution().target(path);
        if (target instanceof Local loop && loop.kind == Local.Kind.LOOP && keys.size() == 2) {
            LoopDrop.Field field = LoopDrop.Field.named(keys.get(1).name());
            if (field != null) {
                return shared(new LoopField(slots.local(loop).slot, field));
            }
        }
        boolean isSuper = target == Target.Special.SUPER;
        Expr read = isSuper
                ? new LayoutReads.Super(binder.location(path.at(), "block.super".length()))
                : variable(keys.get(0), target, lenient);
        for (Part.Key key : keys.subList(isSuper ? 2 : 1, keys.size())) {
            String name = key.name();
            read = name != null
                    ? shared(new Reads.Member(read, name.intern(), key.dotted(), origin(key, lenient)))
                    : shared(new Reads.Element(read, value(key.value()), origin(key, lenient)));
        }
        return read;
    }

    private Expr variable(Part.Key key, Target target, boolean lenient) {
        String name = key.name();
        if (name == null) {
            return new Reads.ComputedVariable(value(key.value()), origin(key, lenient));
        }
        if (target instanceof Local local) {
            Locals slot = slots.local(local);
            return shared(new Reads.Local(slot.slot, slot.name));
        }
        Expr variable = shared(new Reads.Variable(slots.variable(name), name.intern(), origin(key, lenient)));
        return target == Target.Special.LAYOUT_CONTENT ? new LayoutReads.ContentForLayout(variable) : variable;
    }

    private Reads.Origin origin(Part.Key key, boolean lenient) {
        String name = key.name();
        return new Reads.Origin(binder.relative(key.at()), name == null ? 1 : name.length(), lenient);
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
