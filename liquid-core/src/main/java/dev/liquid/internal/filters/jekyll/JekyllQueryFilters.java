package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.expr.Constant;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.filters.FilterTable;
import dev.liquid.internal.filters.Items;
import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.BuiltList;
import dev.liquid.internal.value.BuiltMap;
import dev.liquid.internal.value.Comparisons;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.ValueKey;
import dev.liquid.internal.value.Values;
import dev.liquid.internal.value.Weight;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Jekyll's filters that select or group items by a property or an expression. What has no items passes unchanged. */
final class JekyllQueryFilters {
    private static final int GROUP_WEIGHT = 256;
    private static final long PARSED_CHARACTER_WEIGHT = 64;

    /** What a filter makes of the items and the key of each. */
    @FunctionalInterface
    private interface Query {
        @Nullable
        Object apply(List<? extends @Nullable Object> items, UnaryOperator<@Nullable Object> keyOf, Values values);
    }

    private JekyllQueryFilters() {}

    static void addTo(FilterTable table, ItemExpressions expressions) {
        table.filter("where", Takes.LIST, Gives.ENTRIES)
                .required("member", Takes.MEMBER_PATH)
                .required("value", Takes.ANY)
                .help(
                        "Keeps the items whose member has a value.",
                        "{{ items | where: 'price', 5 | map: 'name' | join }}",
                        "mug cap")
                .binds(byProperty(JekyllQueryFilters::select));
        table.filter("find", Takes.LIST, Gives.ENTRY)
                .required("member", Takes.MEMBER_PATH)
                .required("value", Takes.ANY)
                .help(
                        "Gives the first item whose member has a value.",
                        "{% assign item = items | find: 'price', 2 %}{{ item.name }}",
                        "Pen")
                .binds(byProperty(JekyllQueryFilters::first));
        table.filter("group_by", Takes.LIST, Gives.GROUPS)
                .required("member", Takes.MEMBER_PATH)
                .help("Groups the items by a member.", "{{ items | group_by: 'price' | map: 'name' | join }}", "5 2")
                .is(JekyllQueryFilters::groupBy);
        table.filter("where_exp", Takes.LIST, Gives.ENTRIES)
                .required("item", Takes.ITEM_NAME)
                .required("condition", Takes.ITEM_CONDITION)
                .help(
                        "Keeps the items that meet a condition.",
                        "{{ items | where_exp: 'i', 'i.price > 2' | size }}",
                        "2")
                .binds(byExpression(Form.CONDITION, expressions, JekyllQueryFilters::select));
        table.filter("find_exp", Takes.LIST, Gives.ENTRY)
                .required("item", Takes.ITEM_NAME)
                .required("condition", Takes.ITEM_CONDITION)
                .help("Gives the first item that meets a condition.", "{{ sizes | find_exp: 's', 's != \"S\"' }}", "M")
                .binds(byExpression(Form.CONDITION, expressions, JekyllQueryFilters::first));
        table.filter("group_by_exp", Takes.LIST, Gives.GROUPS)
                .required("item", Takes.ITEM_NAME)
                .required("value", Takes.ITEM_VALUE)
                .help(
                        "Groups the items by a value that is computed for each.",
                        "{{ items | group_by_exp: 'i', 'i.name | size' | size }}",
                        "1")
                .binds(byExpression(Form.OUTPUT, expressions, JekyllQueryFilters::group));
    }

    private static Function<List<Expr>, FilterDefinition.Call> byProperty(Query query) {
        return arguments -> (input, frame) -> {
            Values values = frame.values;
            Object property = arguments.get(0).evaluate(frame);
            Object wanted = arguments.get(1).evaluate(frame);
            boolean comparable = !(wanted instanceof List<?> || wanted instanceof Map<?, ?>);
            List<? extends @Nullable Object> items =
                    comparable && Comparisons.isTruthy(property) ? JekyllItems.values(input, values) : null;
            if (items == null) {
                return input;
            }
            String path = Printing.text(property, values);
            Predicate<@Nullable Object> test =
                    arguments.get(1) == Constant.EMPTINESS ? value -> isEmpty(value, values) : matching(wanted, values);
            return query.apply(items, item -> test.test(JekyllItems.property(item, path, values)), values);
        };
    }

    private static boolean isEmpty(@Nullable Object value, Values values) {
        return Items.of(value, values).stream().allMatch(item -> item == null || Comparisons.isEmpty(item));
    }

    /** Values are compared as text, and an array matches if one of its items does. */
    private static Predicate<@Nullable Object> matching(@Nullable Object wanted, Values values) {
        if (wanted == null) {
            return Objects::isNull;
        }
        String text = Printing.text(wanted, values);
        Predicate<@Nullable Object> same = value -> Comparisons.equal(Printing.text(value, values), text, values)
                || (value instanceof BigDecimal && Comparisons.equal(value, wanted, values));
        return value -> value instanceof List<?> list
                ? JekyllItems.adapted(list, values).stream().anyMatch(same)
                : value != null && same.test(value);
    }

    private static Function<List<Expr>, FilterDefinition.Call> byExpression(
            Form form, ItemExpressions expressions, Query query) {
        return arguments -> (input, frame) -> {
            Values values = frame.values;
            String variable = Printing.text(arguments.get(0).evaluate(frame), values);
            String text = Printing.text(arguments.get(1).evaluate(frame), values);
            List<? extends @Nullable Object> items =
                    form == Form.CONDITION ? JekyllItems.values(input, values) : JekyllItems.entries(input, values);
            if (items == null) {
                return input;
            }
            // The expression can call this filter again, and each level keeps its input and its own parse.
            long held =
                    Weight.of(input) + (long) Integer.BYTES * items.size() + PARSED_CHARACTER_WEIGHT * text.length();
            try {
                values.budget().hold(held);
                return query.apply(items, expressions.over(variable, text, form, frame), values);
            } finally {
                values.budget().hold(-held);
            }
        };
    }

    private static Object select(
            List<? extends @Nullable Object> items, UnaryOperator<@Nullable Object> test, Values values) {
        BuiltList selected = new BuiltList(values.budget());
        for (Object item : items) {
            if (Comparisons.isTruthy(test.apply(item))) {
                selected.append(item);
            }
        }
        return selected;
    }

    private static @Nullable Object first(
            List<? extends @Nullable Object> items, UnaryOperator<@Nullable Object> test, Values values) {
        for (Object item : items) {

            if (Comparisons.isTruthy(test.apply(item))) {
                return item;
            }
        }
        return null;
    }

    private static @Nullable Object groupBy(@Nullable Object input, @Nullable Object property, Values values) {
        List<? extends @Nullable Object> items = JekyllItems.entries(input, values);
        String path = Printing.text(property, values);
        UnaryOperator<@Nullable Object> nameOf = item -> {
            Object value = JekyllItems.property(item, path, values);
            return Printing.markedText(value, values);
        };
        return items == null ? input : group(items, nameOf, values);
    }

    private static Object group(
            List<? extends @Nullable Object> items, UnaryOperator<@Nullable Object> nameOf, Values values) {
        record Group(@Nullable Object name, BuiltList items) {}
        Budget budget = values.budget();
        Map<Object, Group> groups = new LinkedHashMap<>();
        long held = 0;
        try {
            for (Object item : items) {
                Object name = nameOf.apply(item);
                Group group = groups.computeIfAbsent(
                        ValueKey.of(name, values), key -> new Group(name, new BuiltList(budget)));
                long weight = Long.BYTES + (group.items.isEmpty() ? GROUP_WEIGHT + Weight.of(name) : 0);
                held += weight;
                budget.hold(weight);
                budget.checkSize(held);
                group.items.append(item);
            }
        } finally {
            budget.hold(-held);
        }
        BuiltList result = new BuiltList(budget);
        for (Group group : groups.values()) {
            result.append(new BuiltMap(budget)
                    .with("name", group.name)
                    .with("items", group.items)
                    .with("size", group.items.size()));
        }
        return result;
    }
}
