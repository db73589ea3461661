package dev.liquid.dialects;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Writes templates in all the spellings that Liqp's grammar has. The values are those on which the tags and filters of
 * the two engines agree, so that a different page means that the markup was read differently.
 */
final class LiqpMarkup {
    private static final String[] NAMES = {
        "a",
        "b",
        "2nd",
        "1e3",
        "1-2",
        "3_",
        "_x",
        "a-b",
        "contains",
        "in",
        "and",
        "or",
        "with",
        "reversed",
        "offset",
        "if",
        "endif",
        "for",
        "assign",
        "True",
        "nils",
        "missing"
    };
    private static final String[] KEYS = {"a", "2fa", "2", "contains", "or", "nil", "empty", "_", "missing"};
    private static final String[] TEXTS = {
        "a",
        "",
        "a b",
        "{x}",
        "}",
        "}}",
        "%}",
        "{{ a }}",
        "{% if %}",
        "a,b",
        "a|b",
        "a:b",
        "#",
        "-}}",
        "\\",
        "é",
        "\n",
        " or "
    };
    private static final String[] STRAY = {
        ".", "..", ",", ":", "|", "?", "(", ")", "[", "]", "=", "/", "'", "\"", "#", " ", "1", "a", "<"
    };

    private final Random random;
    private int groups;

    LiqpMarkup(long seed) {
        this.random = new Random(seed);
    }

    static Map<String, Object> model() {
        Map<String, Object> members = new LinkedHashMap<>();
        for (String key : List.of(KEYS).subList(0, KEYS.length - 1)) {
            members.put(key, "k." + key);
        }
        Map<String, Object> model = new LinkedHashMap<>();
        for (String name : List.of(NAMES).subList(0, NAMES.length - 1)) {
            model.put(name, "<" + name + ">");
        }
        model.putAll(Map.of("k", members, "list", List.of("x", "y", "z"), "n", 2, "3d", List.of(7, 8), "ref", "2nd"));
        return model;
    }

    String template() {
        return statement() + pick("", " ", "\n", " it's ", "\"", "}}", "%}", "{ ") + statement();
    }

    /** Returns an output, assignment or condition with one character more or less. Most are no longer Liquid. */
    String damaged() {
        String template = any(
                () -> output(filtered()),
                () -> defining(name -> tag("assign " + name + " = " + filtered())),
                () -> tag("if " + expression(1)) + "1" + tag("else") + "2" + tag("endif"));
        int at = random.nextInt(template.length());
        return template.substring(0, at)
                + (random.nextBoolean() ? template.substring(at + 1) : pick(STRAY) + template.substring(at));
    }

    private String statement() {
        return any(
                () -> output(filtered()),
                () -> output(filtered()),
                () -> output(expression(2)),
                () -> defining(name -> tag("assign " + name + gap() + "=" + gap() + filtered())),
                () -> defining(name -> tag("capture " + name) + "c" + tag("endcapture")),
                () -> defining(name -> tag("capture" + gap() + "'" + name + "'") + "c" + tag("endcapture")),
                () -> tag("if " + expression(2)) + "1" + tag("elsif " + expression(1)) + "2" + tag("else") + "3"
                        + tag("endif"),
                () -> tag("unless " + expression(2)) + "1" + tag("endunless"),
                () -> tag("case " + expression(1)) + tag("when " + term(1) + pick("", ", 7", " or 'q'")) + "1"
                        + tag("else") + "2" + tag("endcase"),
                () -> tag("cycle " + string() + gap() + "," + gap() + string()).repeat(2),
                () -> tag("cycle 'g" + groups++ + "'" + gap() + ":" + expression(1) + "," + gap() + text(1))
                        .repeat(2),
                this::loop,
                () -> tag("increment " + pick("c", "2c", "c-d")).repeat(2),
                () -> tag("comment")
                        + pick("it's", output(string()), tag("comment"), tag("if"), "}}")
                        + tag("endcomment"),
                () -> "{% raw %}" + pick(TEXTS) + pick("", "{{ '", "{% \"") + "{% endraw %}",
                () -> "{% # " + pick("it's", "a }} b", "\"", "a\n # b") + " %}");
    }

    private String defining(UnaryOperator<String> definition) {
        String name = pick(NAMES);
        return definition.apply(name) + output(name);
    }

    private String loop() {
        String item = pick(NAMES);
        String range = "(" + gap() + count() + gap() + ".." + gap() + pick("3", "n", "(3)", "3d[0]") + gap() + ")";
        String options =
                pick("", " limit" + gap() + ":" + gap() + count(), " offset: " + count(), " reversed", " step: 2");
        return tag("for " + item + " in " + pick("list", "3d", "['list']", "list?", range) + options)
                + output(item)
                + tag("endfor");
    }

    private String count() {
        return pick("1", "n", "(1)", "01", "n?", "3d.size");
    }

    private String filtered() {
        StringBuilder markup = new StringBuilder(text(1));
        for (int i = random.nextInt(3); i > 0; i--) {
            markup.append(gap()).append('|').append(gap());
            markup.append(any(
                    () -> "upcase",
                    () -> "append" + gap() + ":" + gap() + expression(1),
                    () -> "replace:" + gap() + "'{x}'" + gap() + "," + gap() + string(),
                    () -> "default: " + expression(1)));
        }
        return markup.toString();
    }

    private String expression(int depth) {
        StringBuilder markup = new StringBuilder(term(depth));
        for (int i = random.nextInt(4) - 1; i > 0; i--) {
            markup.append(any(
                    () -> gap() + pick("==", "!=", "<>", "<", "<=", ">", ">=") + gap() + term(depth),
                    () -> " " + pick("and", "or") + " " + term(depth),
                    () -> " " + pick("and", "or") + gap() + string(),
                    () -> " and " + string() + gap() + "contains" + gap() + string() + " or " + term(depth)));
        }
        return markup.toString();
    }

    private String term(int depth) {
        return any(
                () -> text(depth),
                () -> text(depth),
                () -> pick("1", "-1", "007", "1.5", "2.", "-0.50", "true", "false", "nil", "null"),
                () -> depth == 0 ? "n" : "(" + gap() + expression(depth - 1) + gap() + ")");
    }

    private String text(int depth) {
        return any(
                this::string,
                () -> pick(NAMES) + pick("", "", "?", " ?"),
                () -> "k" + pick(".", ".", " . ") + pick(KEYS) + pick("", "?", ".size"),
                () -> "k" + gap() + "[" + gap() + (depth == 0 ? "'2fa'" : expression(depth - 1)) + gap() + "]",
                () -> pick("['2nd']", "[ref]", "[ \"a\" ]?", "list[0]", "list[-1]?", "list.first", "3d[1]", "list.0"));
    }

    private String string() {
        return pick("'%s'", "\"%s\"", "'\"%s'", "\"%s'\"").formatted(pick(TEXTS));
    }

    private String output(String markup) {
        return pick("{{ ", "{{", "{{- ", "{{\n") + markup + pick(" }}", "}}", " -}}", " # it's\n}}");
    }

    private String tag(String markup) {
        return pick("{% ", "{%", "{%- ", "{%\n") + markup + pick(" %}", "%}", " -%}", " # it's %}", "#\"-%}");
    }

    private String gap() {
        return pick("", "", " ", " ", " ", "\t", "\r\n", " # don't\n");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @SafeVarargs
    private String any(Supplier<String>... choices) {
        return choices[random.nextInt(choices.length)].get();
    }
}
