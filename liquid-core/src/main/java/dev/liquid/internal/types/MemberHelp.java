package dev.liquid.internal.types;

import dev.liquid.drops.LiquidDescription;
import dev.liquid.internal.signature.Help;
import org.jspecify.annotations.Nullable;

/** What authors are told about the members that the language itself has. */
final class MemberHelp {
    private MemberHelp() {}

    static Help of(@Nullable LiquidDescription written) {
        return written == null ? Help.NONE : new Help(written.value(), written.example(), "");
    }

    static Help ofCommand(Shape.Kind kind, String name) {
        return switch (kind + " " + name) {
            case "TEXT size" -> new Help("The number of characters.", "{{ items[0].name.size }}", "3");
            case "TEXT first" -> new Help("The first character.", "{{ items[0].name.first }}", "m");
            case "TEXT last" -> new Help("The last character.", "{{ items[0].name.last }}", "g");
            case "LIST size" -> new Help("The number of items.", "{{ sizes.size }}", "3");
            case "LIST first" -> new Help("The first item.", "{{ sizes.first }}", "S");
            case "LIST last" -> new Help("The last item.", "{{ sizes.last }}", "L");
            case "HASH size" -> new Help("The number of entries.", "{{ items[1].size }}", "2");
            default -> Help.NONE;
        };
    }

    static Help ofEntry(String name, String description) {
        return new Help(description, "{% for entry in items[1] %}{{ entry." + name + " }} {% endfor %}", "");
    }

    static Help ofLoop(LoopShape loop) {
        return inLoop(loop, "index", "The state of the loop, such as the number of this round.", "2");
    }

    static Help ofLoop(LoopShape loop, String name) {
        return switch (name) {
            case "index" -> inLoop(loop, name, "The number of this round, from 1.", "2");
            case "index0" -> inLoop(loop, name, "The number of this round, from 0.", "1");
            case "rindex" -> inLoop(loop, name, "How many rounds are left, with this one.", "2");
            case "rindex0" -> inLoop(loop, name, "How many rounds are left after this one.", "1");
            case "first" -> inLoop(loop, name, "Whether this is the first round.", "false");
            case "last" -> inLoop(loop, name, "Whether this is the last round.", "false");
            case "length" -> inLoop(loop, name, "The number of rounds.", "3");
            case "name" -> inLoop(loop, name, "The names of the loop's item and list.", "s-sizes");
            case "row" -> inLoop(loop, name, "The number of this row, from 1.", "1");
            case "col" -> inLoop(loop, name, "The number of this column, from 1.", "2");
            case "col0" -> inLoop(loop, name, "The number of this column, from 0.", "1");
            case "col_first" -> inLoop(loop, name, "Whether this is the first column.", "false");
            case "col_last" -> inLoop(loop, name, "Whether this is the last column.", "false");
            case "parentloop" ->
                new Help(
                        "The loop around this one.",
                        "{% for s in sizes %}{% for i in (1..2) %}{{ forloop.parentloop.index }}{% endfor %}{% endfor %}",
                        "112233");
            default -> Help.NONE;
        };
    }

    /** The example prints the member in the second of three rounds. */
    private static Help inLoop(LoopShape loop, String name, String description, String output) {
        String tag = loop == LoopShape.FORLOOP ? "for" : "tablerow";
        return new Help(
                description,
                "{% " + tag + " s in sizes %}{% if s == 'M' %}{{ " + tag + "loop." + name + " }}{% endif %}{% end" + tag
                        + " %}",
                loop == LoopShape.FORLOOP
                        ? output
                        : "<tr class=\"row1\">\n<td class=\"col1\"></td><td class=\"col2\">" + output
                                + "</td><td class=\"col3\"></td></tr>\n");
    }
}
