package dev.liquid.hot;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Well-formed templates of what has fused code, in sizes on both sides of what fits into a piece. */
final class RandomTemplates {
    private static final List<String> ROOTS = List.of("row", "row", "row", "v", "forloop", "rows", "missing");
    private static final List<String> MEMBERS =
            List.of("text", "count", "real", "price", "inner", "fails", "size", "first", "index", "last");
    private static final List<String> LITERALS =
            List.of("0", "2", "1.5", "'a'", "''", "nil", "true", "blank", "(1..2)");
    private static final List<String> OPERATORS = List.of("==", "!=", "<", ">=", "contains");
    private static final List<String> TEXTS =
            List.of("", "", " ", "é", "<b>", "a text that is longer than four words of bytes");

    private final Random random;

    RandomTemplates(long seed) {
        random = new Random(seed);
    }

    String next() {
        return "{% for row in rows %}" + body(3) + "{% endfor %}";
    }

    private String body(int depth) {
        return some(depth == 3 ? 12 : 3, () -> oneOf(TEXTS) + node(depth)) + oneOf(TEXTS);
    }

    private String node(int depth) {
        return switch (random.nextInt(depth == 0 ? 9 : 14)) {
            case 0, 1, 2 -> "{{ " + path() + " }}";
            case 3, 4 -> "{{ " + filtered() + " }}";
            case 5 -> "{% assign v = " + filtered() + " %}";
            case 6 ->
                oneOf(List.of("<a href=\"@\">", "<script>f(@)</script>", "<i title=@>", "<!--@-->", "<@>"))
                        .replace("@", "{{ " + path() + " }}");
            case 7 -> "{% if " + condition() + " %}{% " + oneOf(List.of("break", "continue")) + " %}{% endif %}";
            case 8 ->
                oneOf(List.of("{% cycle 1, v %}", "{% include 'jump' for rows %}", "{% render 'show', row: row %}"));
            case 9, 10, 11 -> branches(oneOf(List.of("if", "unless")), depth - 1);
            case 12 -> "{% case " + path() + " %}{% when 2, 2, nil %}" + body(depth - 1) + "{% endcase %}";
            default -> "{% for v in rows limit: 2 %}" + body(depth - 1) + "{% endfor %}";
        };
    }

    private String branches(String tag, int depth) {
        return "{% " + tag + " " + condition() + " %}" + body(depth)
                + some(1, () -> "{% elsif " + condition() + " %}" + body(depth))
                + some(1, () -> "{% else %}" + body(depth))
                + "{% end" + tag + " %}";
    }

    private String condition() {
        return comparison() + some(1, () -> oneOf(List.of(" and ", " or ")) + comparison());
    }

    private String comparison() {
        return random.nextInt(3) == 0 ? value() : path() + " " + oneOf(OPERATORS) + " " + value();
    }

    private String filtered() {
        return value()
                + some(2, () -> switch (random.nextInt(3)) {
                    case 0 ->
                        " | " + oneOf(List.of("upcase", "size", "escape", "raw", "json", "java_class", "unknown"));
                    case 1 -> " | " + oneOf(List.of("plus", "divided_by", "append", "default")) + ": " + value();
                    default -> " | replace: " + value() + ", " + value();
                });
    }

    private String value() {
        return random.nextInt(3) == 0 ? oneOf(LITERALS) : path();
    }

    private String path() {
        String member = oneOf(ROOTS) + "." + oneOf(MEMBERS);
        return switch (random.nextInt(8)) {
            case 0 -> oneOf(ROOTS);
            case 1 -> "rows[" + member + "]";
            case 2 -> "row" + some(2, () -> ".inner") + "." + oneOf(MEMBERS);
            default -> member;
        };
    }

    /** Now and then there are far more than the usual most. */
    private String some(int most, Supplier<String> part) {
        int count = random.nextInt(100) == 0 ? 30 : random.nextInt(most + 1);
        return Stream.generate(part).limit(count).collect(Collectors.joining());
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
