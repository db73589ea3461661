package dev.liquid.escaping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Writes templates that build a page from literals, captures, filters and partials, around the data {@code a} and {@code b}.
 * Orderly ones put only what is valid into each place. The others also put anything anywhere, and cut it at will.
 */
final class MarkupTemplates {
    static final Map<String, String> PARTIALS = Map.of("show", "{{ shown }}");

    /** In a shape, § and a letter stand for a text of that kind. The kind d is data. */
    private static final Map<Character, List<String>> SHAPES = Map.of(
            'h',
                    List.of(
                            "§d",
                            "§h§h",
                            "x &amp; §h",
                            "<b>§h</b>",
                            "<br>",
                            "<p §a>§h</p>",
                            "<li§s>§h</li>",
                            "<p title=\"§t\">§h</p>",
                            "<p title='§t' lang=§d>",
                            "<a href=\"§u\">§h</a>",
                            "<img src='§u'>",
                            "<script src=\"/§d/app.js\"></script>",
                            "<p style=\"§c\">",
                            "<style>p{§c}</style>",
                            "<script>§j</script>",
                            "<p onclick=\"f('§g')\">",
                            "<p :class=\"f('§g')\" x-text=\"'§g'\">",
                            "<textarea>§t</textarea>",
                            "<!-- §t -->",
                            "<svg><a xlink:href=\"§u\"></a></svg>",
                            "<!--[if mso]><a href=\"§u\" id=§d>§t</a><![endif]-->",
                            "<meta http-equiv=\"refresh\" content=\"0;url=§u\">"),
            'a', List.of("hidden", "class=\"§t\"", "id='§t' §a", "href=\"§u\"", "style=\"§c\"", "§a §a"),
            's', List.of("", " §a"),
            't', List.of("§d", "§t §t", "a &amp; §t", "(x, y)"),
            'u', List.of("§d", "/p/§d", "/§d", "/p?§q", "https://shop.example/§d?§q#§d", "mailto:§d", "shopapp://§d"),
            'q', List.of("k=§d", "§q&§q", "n=1"),
            'c', List.of("color: §v;", "§c §c", "background: url(§d);", "content: '§d';", "margin: calc(§v + 1px)"),
            'v', List.of("§d", "var(--x)", "§dpx", "rgb(§d, 0, 0)"),
            'j', List.of("f(\"§g\");", "var v = '§g';", "§j §j", "g(`§g`);", "h(§o);", "if (x < y) { §j }"),
            'g', List.of("§d", "§g: §g", "a+b"));

    private static final List<String> SCRAPS = List.of(
            "<",
            ">",
            "\"",
            "'",
            "`",
            " ",
            "=",
            "/",
            "\\",
            "<b",
            "<a href=\"",
            "<p title=",
            "<p id='",
            "\">",
            "<script>",
            "</script>",
            "<style>",
            "</style>",
            "<!--",
            "-->",
            "--",
            "<!--[if mso]>",
            "<textarea>",
            "</textarea>",
            " style=\"",
            " onclick='",
            "f(",
            "url(",
            "{",
            "}",
            "&",
            "?",
            "#",
            "x-",
            "java",
            "script",
            "\n",
            "§d",
            "§d",
            "§h",
            "§a",
            "§j",
            "§c",
            "§u");
    private static final List<String> KEEPING = List.of(
            "strip",
            "lstrip",
            "rstrip",
            "downcase",
            "upcase | downcase",
            "squish",
            "strip_newlines",
            "default: ''",
            "remove: 'nowhere'",
            "remove: missing_word",
            "slice: 0, 9999",
            "truncate: 9999",
            "split: 'nowhere' | join: ''",
            "replace: 'A', 'A'",
            "append: ''",
            "newline_to_br");
    private static final List<String> CUTTING = List.of(
            "remove: a",
            "remove_first: b",
            "replace: '&amp;', '&'",
            "replace: a, b",
            "replace: '\"', \"'\"",
            "replace: ' ', '\"'",
            "replace: 'q', '<'",
            "replace: '1', '<b>'",
            "replace: '1', '\\0\\`'",
            "replace: 'p', a",
            "remove: '<'",
            "remove: '\"'",
            "remove: '\\'",
            "replace_last: '>', b",
            "slice: 3, 40",
            "slice: -9, 9",
            "slice: n, 30",
            "truncate: 12, ''",
            "truncate: n",
            "truncatewords: 2",
            "split: ' ' | last",
            "split: ' ' | reverse | join: ' '",
            "split: '\"' | join: \"'\"",
            "split: a | first",
            "split: '' | join: ''",
            "first",
            "strip_html",
            "escape",
            "escape_once",
            "url_encode",
            "url_encode | url_decode",
            "json",
            "json | escape",
            "upcase",
            "capitalize",
            "newline_to_br",
            "base64_encode | base64_decode",
            "same",
            "wrap");

    private final IntUnaryOperator choices;
    private final boolean orderly;
    private int variables;
    private int room = 40;

    /** {@code choices} gives a number below its argument. */
    private MarkupTemplates(IntUnaryOperator choices, boolean orderly) {
        this.choices = choices;
        this.orderly = orderly;
    }

    static String orderly(IntUnaryOperator choices) {
        return new MarkupTemplates(choices, true).page();
    }

    static String disorderly(IntUnaryOperator choices) {
        return new MarkupTemplates(choices, false).page();
    }

    private String page() {
        return "{% assign missing_word = 'nowhere' | append: a %}" + printed('h') + printed('h');
    }

    private <T> T any(List<T> options) {
        return options.get(choices.applyAsInt(options.size()));
    }

    /** Returns static texts, with the letter of a kind between each two. */
    private List<String> shape(char kind) {
        List<String> shapes = SHAPES.get(kind);
        String shape = room-- <= 0 ? shapes.get(0) : any(shapes);
        if (!orderly && room > 0 && choices.applyAsInt(3) == 0) {
            shape = any(SCRAPS) + any(SCRAPS) + (choices.applyAsInt(2) == 0 ? shape : any(SCRAPS)) + any(SCRAPS);
        }
        List<String> pieces = new ArrayList<>();
        String[] parts = shape.split("§", -1);
        pieces.add(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            pieces.add(parts[i].substring(0, 1));
            pieces.add(parts[i].substring(1));
        }
        return pieces;
    }

    /** Returns source that prints a text of a kind. */
    private String printed(char kind) {
        if (kind == 'd' || kind == 'o') {
            return "{{ " + any(List.of("a", "b")) + (kind == 'o' ? " | json" : "") + " }}";
        }
        if (choices.applyAsInt(3) == 0) {
            return inline(kind);
        }
        StringBuilder source = new StringBuilder();
        String name = assigned(kind, source);
        return source
                + any(List.of(
                                        "{{ @ }}",
                                        "{% echo @ %}",
                                        "{% ifchanged %}{{ @ }}{% endifchanged %}",
                                        "{% for i in (1..1) %}{{ @ }}{% endfor %}",
                                        kind == 'h' || !orderly ? "{% render 'show', shown: @ %}" : "{{ @ }}")
                                .stream()
                                .filter(way -> !orderly || !way.contains("ifchanged"))
                                .toList())
                        .replace("@", name);
    }

    private String inline(char kind) {
        StringBuilder source = new StringBuilder();
        List<String> pieces = shape(kind);
        for (int i = 0; i < pieces.size(); i++) {
            source.append(
                    i % 2 == 1
                            ? printed(pieces.get(i).charAt(0))
                            : pieces.get(i).contains("{")
                                    ? "{% raw %}" + pieces.get(i) + "{% endraw %}"
                                    : pieces.get(i));
        }
        return source.toString();
    }

    /** Adds source that gives a variable a text of a kind, and returns its name. */
    private String assigned(char kind, StringBuilder source) {
        String name = "v" + variables++;
        if (kind == 'd' || kind == 'o') {
            source.append(
                    "{% assign " + name + " = " + any(List.of("a", "b")) + (kind == 'o' ? " | json" : "") + " %}");
        } else if (choices.applyAsInt(2) == 0) {
            source.append("{% capture " + name + " %}" + inline(kind) + "{% endcapture %}");
        } else {
            List<String> pieces = shape(kind);
            boolean byPlaceholders = choices.applyAsInt(2) == 0;
            StringBuilder joins = new StringBuilder("''");
            StringBuilder replacements = new StringBuilder();
            for (int i = 0; i < pieces.size(); i++) {
                if (i % 2 == 0) {
                    for (String literal : pieces.get(i).split("(?=['\"])", -1)) {
                        joins.append(
                                literal.startsWith("'")
                                        ? " | append: \"" + literal + "\""
                                        : " | append: '" + literal + "'");
                    }
                } else {
                    String inner = assigned(pieces.get(i).charAt(0), source);
                    String placeholder = "'¤" + inner + "¤'";
                    joins.append(" | append: " + (byPlaceholders ? placeholder : inner));
                    replacements.append(byPlaceholders ? " | replace: " + placeholder + ", " + inner : "");
                }
            }
            source.append("{% assign " + name + " = " + joins + replacements + " %}");
        }
        // Most filters leave text that is no longer JSON, and a space at the start of attributes matters.
        for (int i = choices.applyAsInt(3); i > 0 && (!orderly || "osjh".indexOf(kind) < 0 || kind == 'h'); i--) {
            String filter = any(orderly || choices.applyAsInt(3) == 0 ? KEEPING : CUTTING);
            boolean spoilsJson = orderly && kind == 'h' && (filter.contains("case") || filter.contains("'A'"));
            source.append(spoilsJson ? "" : "{% assign " + name + " = " + name + " | " + filter + " %}");
        }
        return name;
    }
}
