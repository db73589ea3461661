package dev.liquid.internal.parse;

import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.text.Strings;

/** Recognizes the habits of other languages at the place where markup stops being Liquid. */
final class LikelyCauses {
    private static final String NO_NEGATION = " Liquid has no negation: use 'unless' or !=.";

    private final String before;
    private final String rest;
    private final boolean conditionsAreValues;

    private LikelyCauses(String before, String rest, boolean conditionsAreValues) {
        this.conditionsAreValues = conditionsAreValues;
        this.before = Strings.strip(before);
        this.rest = rest;
    }

    /** Explains why {@code rest} cannot follow {@code before}, or returns nothing. */
    static String hint(Dialect dialect, Form form, String before, String rest) {
        if (rest.isEmpty()) {
            return "";
        }
        LikelyCauses causes = new LikelyCauses(before, rest, dialect.liqp());
        String hint = switch (form) {
            case CONDITION -> causes.inCondition();
            case FOR, TABLEROW -> causes.inLoop();
            case OUTPUT, ASSIGNMENT -> causes.inValue();
            default -> "";
        };
        return hint.isEmpty() ? causes.anywhere() : hint;
    }

    private String inCondition() {
        if (before.equals("not") || before.endsWith(" not")) {
            return NO_NEGATION;
        }
        if (!conditionsAreValues && before.lastIndexOf('(') > before.lastIndexOf(')') && !before.contains("..")) {
            return " Conditions have no parentheses: nest one 'if' in another.";
        }
        if (rest.startsWith("=")) {
            return " Write == to compare.";
        }
        if (rest.startsWith("in ")) {
            return " Write 'list contains item' for 'item in list'.";
        }
        return rest.startsWith("||") ? " Write 'or' for ||." : filtersBelongInAssign();
    }

    private String inLoop() {
        if (rest.startsWith(".") && !before.contains("(")) {
            return " A range stands in parentheses, as in (1..3).";
        }
        if (rest.startsWith(",") && before.chars().allMatch(Strings::isWord)) {
            return " A loop has one variable. Over a hash it is a pair: read pair[0] and pair[1].";
        }
        return filtersBelongInAssign();
    }

    private String filtersBelongInAssign() {
        return rest.startsWith("|") ? " Filters do not work here: assign the result to a variable first." : "";
    }

    private String inValue() {
        if (rest.startsWith("|") && before.endsWith("|")) {
            return " For a fallback, write | default: value.";
        }
        if (rest.startsWith("?") || (conditionsAreValues && before.endsWith("?"))) {
            return " Liquid has no ?: operator: use 'if', or the filter default.";
        }
        if (!conditionsAreValues
                && (rest.startsWith("==") || rest.startsWith("!=") || rest.startsWith("<") || rest.startsWith(">"))) {
            return " A comparison works only in 'if', 'elsif' and 'unless'.";
        }
        if (before.lastIndexOf('[') > before.lastIndexOf(']') && rest.startsWith(",")) {
            return " Liquid has no array literals: write 'a,b' | split: ','.";
        }
        String filter = Strings.strip(before.substring(before.lastIndexOf('|') + 1));
        boolean afterFilterName =
                before.contains("|") && !filter.isEmpty() && filter.chars().allMatch(Strings::isWord);
        char next = rest.charAt(0);
        if (afterFilterName && (next == '(' || next == '\'' || next == '"' || Strings.isWord(next))) {
            return " A filter's arguments follow a colon, without parentheses: " + filter + ": a, b.";
        }
        return next == '(' ? " Liquid calls no methods: write the name without parentheses." : "";
    }

    private String anywhere() {
        char next = rest.charAt(0);
        return switch (next) {
            case '\'', '"' -> rest.indexOf(next, 1) < 0 ? " Is a string not closed?" : "";
            case '+', '*', '/', '-' ->
                " Liquid has no arithmetic operators: use the filters plus, minus, times and divided_by.";
            case '&' -> " Write 'and' for &&.";
            case '!' -> NO_NEGATION;
            case '{' -> " Inside markup, write a variable without braces.";
            default ->
                next >= 0x80 && Character.isLetter(next)
                        ? " A name holds only ASCII letters, digits, _ and -. For other keys, write object['key']."
                        : "";
        };
    }
}
