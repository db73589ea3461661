package dev.liquid.internal.complete;

import dev.liquid.internal.signature.Help;

/** What authors are told about the built-in tags, their branches and the words inside them. */
final class TagHelp {
    static final Help JEKYLL_INCLUDE = new Help(
            "Prints a partial, which reads its parameters from 'include'.",
            "{% include note.html text='new' %}",
            "(new)");

    private TagHelp() {}

    /** The examples may use the partials {@code badge} and {@code note.html}, and the layout {@code base}. */
    static Help of(String tag) {
        return switch (tag) {
            case "#" -> new Help("A note that is not printed.", "a{% # a note %}b", "ab");
            case "assign" -> new Help("Sets a variable.", "{% assign n = 2 | plus: 1 %}{{ n }}", "3");
            case "block" ->
                new Help(
                        "A named part of a layout, which a page can replace.",
                        "{% layout 'base' %}{% block title %}Sale{% endblock %}",
                        "<h1>Sale</h1>");
            case "break" -> new Help("Ends the loop.", "{% for s in sizes %}{{ s }}{% break %}{% endfor %}", "S");
            case "capture" ->
                new Help(
                        "Sets a variable to what its body prints.",
                        "{% capture best %}Size {{ sizes.last }}{% endcapture %}{{ best }}",
                        "Size L");
            case "case", "when" ->
                new Help(
                        tag.equals("case")
                                ? "Chooses a branch by a value."
                                : "A branch for one or more values of the 'case'.",
                        "{% case sizes.first %}{% when 'S', 'M' %}small{% else %}large{% endcase %}",
                        "small");
            case "comment" -> new Help("Leaves out its body.", "a{% comment %}{{ x }}{% endcomment %}b", "ab");
            case "continue" ->
                new Help(
                        "Goes on with the loop's next item.",
                        "{% for s in sizes %}{% if s == 'M' %}{% continue %}{% endif %}{{ s }}{% endfor %}",
                        "SL");
            case "cycle" ->
                new Help(
                        "Prints the next of its values each time.",
                        "{% for s in sizes %}{% cycle 'a', 'b' %}{% endfor %}",
                        "aba");
            case "decrement" ->
                new Help("Subtracts 1 from a counter, then prints it.", "{% decrement n %}{% decrement n %}", "-1-2");
            case "doc" ->
                new Help(
                        "Declares the inputs of a partial, and prints nothing.",
                        "a{% doc %}@param {string} [label] - What to show{% enddoc %}b",
                        "ab");
            case "echo" -> new Help("Prints a value, also inside 'liquid'.", "{% echo sizes | join %}", "S M L");
            case "else" ->
                new Help(
                        "The branch for when no other applies, or a loop has no items.",
                        "{% if sizes == empty %}none{% else %}some{% endif %}",
                        "some");
            case "elsif" ->
                new Help(
                        "A branch with a further condition.",
                        "{% if sizes.size > 5 %}many{% elsif sizes.size > 1 %}some{% endif %}",
                        "some");
            case "for" ->
                new Help("Repeats its body for each item of a list.", "{% for s in sizes %}{{ s }}{% endfor %}", "SML");
            case "if" ->
                new Help("Prints its body if a condition holds.", "{% if sizes contains 'M' %}yes{% endif %}", "yes");
            case "ifchanged" ->
                new Help(
                        "Prints its body unless that is the same as the last time.",
                        "{% for i in (1..4) %}{% ifchanged %}{{ i | divided_by: 2 }}{% endifchanged %}{% endfor %}",
                        "012");
            case "include" ->
                new Help(
                        "Prints a partial, which shares this template's variables.",
                        "{% include 'badge', label: 'new' %}",
                        "[new]");
            case "include_relative" ->
                new Help(
                        "Prints a partial from the page's own folder.",
                        "{% include_relative note.html text='new' %}",
                        "(new)");
            case "increment" ->
                new Help("Prints a counter, then adds 1 to it.", "{% increment n %}{% increment n %}", "01");
            case "layout" ->
                new Help("Puts this page into a layout.", "{% layout 'base' %}Hello", "<h1>Shop</h1>Hello");
            case "liquid" ->
                new Help("Holds one tag a line, without delimiters.", "{% liquid\nassign n = 2\necho n %}", "2");
            case "raw" -> new Help("Prints its body as it is written.", "{% raw %}{{ x }}{% endraw %}", "{{ x }}");
            case "render" ->
                new Help(
                        "Prints a partial, which sees only its arguments and the globals.",
                        "{% render 'badge', label: 'new' %}",
                        "[new]");
            case "tablerow" ->
                new Help(
                        "Prints a table's rows, with a cell for each item of a list.",
                        "{% tablerow s in sizes limit: 1 %}{{ s }}{% endtablerow %}",
                        "<tr class=\"row1\">\n<td class=\"col1\">S</td></tr>\n");
            case "unless" ->
                new Help(
                        "Prints its body unless a condition holds.",
                        "{% unless sizes contains 'XL' %}no XL{% endunless %}",
                        "no XL");
            default -> Help.NONE;
        };
    }

    static Help ofWord(String word) {
        String description = switch (word) {
            case "and" -> "Both conditions must hold.";
            case "or" -> "One of the conditions must hold.";
            case "contains" -> "Whether a text has a part, or a list has an item.";
            case "blank" -> "Equals nil, false, white space and what is empty.";
            case "empty" -> "Equals a text or list with nothing in it.";
            case "nil" -> "No value.";
            case "true" -> "The value of a condition that holds.";
            case "false" -> "The value of a condition that does not hold.";
            case "in" -> "Comes before the list.";
            case "reversed" -> "Goes from the last item to the first.";
            case "limit" -> "The most items to take.";
            case "offset" -> "How many items to skip.";
            case "cols" -> "The number of cells in a row.";
            case "continue" -> "Goes on where the last loop over this list stopped.";
            case "with" -> "Gives the partial one value.";
            case "for" -> "Prints the partial for each item of a list.";
            case "as" -> "Names the value inside the partial.";
            case "block.super", "super" -> "What the layout has in this block.";
            case "content_for_layout" -> "In a layout, what the page prints outside its blocks.";
            default -> "";
        };
        return new Help(description, "", "");
    }
}
