package dev.liquid.cli;

import dev.liquid.internal.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a web page, a chat or a word processor has left in pasted data. Much of it cannot be seen, and leaves a
 * variable blank or a number as text.
 */
final class DataChecks {
    private static final int MOST_WARNINGS = 20;

    /** Spaces other than the plain one, and what has no width. Joiners are left out, as words and emoji need them. */
    private static final String UNSEEN = "[\\p{Zs}\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF&&[^ ]]";

    private static final String CURLY = "[\\u2018-\\u201F]";
    private static final String NO_BREAK = "\u00A0\u2007\u202F";

    private static final Pattern IN_KEY = Pattern.compile(
            "^(?:" + UNSEEN + "|" + CURLY + "| )|(?:" + UNSEEN + "| )$|[" + NO_BREAK + "\\u00AD\\u200B\\u2060\\uFEFF]");

    /** In a YAML value without quotes: at either end, or where a space would have made it a key or an item. */
    private static final Pattern IN_VALUE =
            Pattern.compile("^" + UNSEEN + "|" + UNSEEN + "$|(?<=^-|\\s-|[\\p{L}\\p{N}]:)" + UNSEEN);

    private static final Pattern CURLY_VALUE = Pattern.compile("^" + CURLY + "(?=.*" + CURLY + "$)");
    private static final Pattern IN_YAML_LINE = Pattern.compile("^[ -]*+(" + UNSEEN + ")|^[^:#]*+:(" + UNSEEN + ")");
    private static final Pattern IN_JSON = Pattern.compile(UNSEEN + "|" + CURLY);

    private final Location file;
    private final List<String> warnings = new ArrayList<>();
    private int unlisted;

    DataChecks(Location file) {
        this.file = file;
    }

    /** Returns the warnings as lines to print. */
    List<String> warnings() {
        List<String> lines = new ArrayList<>(warnings);
        if (unlisted > 0) {
            lines.add(file.shown() + ": warning: There are " + unlisted + " more warnings.");
        }
        return lines;
    }

    void warn(int line, int column, String message) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(place(line, column) + ": warning: " + message);
        } else {
            unlisted++;
        }
    }

    void checkKey(String key, int line, int column) {
        Matcher odd = IN_KEY.matcher(key);
        if (odd.find()) {
            char c = key.charAt(odd.start());
            warn(
                    line,
                    column,
                    "The key '" + shown(key) + "' has " + describe(c) + ", so a template will not find it by its name. "
                            + remedy(c));
        }
    }

    void checkPlainValue(String value, int line, int column) {
        Matcher odd = IN_VALUE.matcher(value);
        if (odd.find() || odd.usePattern(CURLY_VALUE).find(0)) {
            char c = value.charAt(odd.start());
            warn(
                    line,
                    column,
                    "'" + shown(value) + "' has " + describe(c) + ", so all of it is read as one text. " + remedy(c)
                            + " If it is meant, put the text in straight quotes.");
        }
    }

    /** Such a character makes YAML join lines, so the parser stumbles on a later one. The nearest is the likeliest cause. */
    WrongUse invalidYaml(String text, int line, int column, String cause) {
        List<String> lines = text.lines().limit(line).toList();
        for (int i = lines.size() - 1; i >= 0; i--) {
            Matcher odd = IN_YAML_LINE.matcher(lines.get(i));
            if (odd.find()) {
                char c = lines.get(i).charAt(odd.end() - 1);
                return new WrongUse(
                        place(line, column),
                        "Invalid YAML: " + cause + ". Line " + (i + 1) + " has " + describe(c) + " in column "
                                + odd.end() + ". " + remedy(c));
            }
        }
        boolean tab = cause.contains("\\t(TAB)");
        return new WrongUse(
                place(line, column), "Invalid YAML: " + (tab ? "it is indented with a tab. Use spaces." : cause));
    }

    WrongUse invalidJson(String text, int line, int column, String cause) {
        String row = text.lines().skip(line - 1L).findFirst().orElse("");
        String hint = column < 1 || column > row.length() ? null : hintInJson(row.charAt(column - 1), cause);
        return new WrongUse(place(line, column), "Invalid JSON: " + (hint != null ? hint : cause));
    }

    private static @Nullable String hintInJson(char c, String cause) {
        if (!cause.startsWith("Unexpected character")) {
            return null;
        }
        if (IN_JSON.matcher(String.valueOf(c)).matches()) {
            return "here is " + describe(c) + ". " + remedy(c);
        }
        if (c == '/' || c == '#') {
            return "it cannot have comments. Delete this one, or use YAML.";
        }
        boolean afterComma = cause.contains("to start field name") || cause.contains("expected a va");
        return (c == '}' || c == ']') && afterComma
                ? "something is missing before '" + c + "'. The last entry has no comma after it."
                : null;
    }

    private String place(int line, int column) {
        return file.shown() + ":" + line + ":" + column;
    }

    private static String shown(String text) {
        return Pattern.compile(UNSEEN + "|\\R")
                .matcher(Strings.abbreviate(text))
                .replaceAll(odd -> "<" + code(odd.group().charAt(0)) + ">");
    }

    private static String describe(char c) {
        if (c == ' ') {
            return "a space at its start or end";
        }
        if (isCurly(c)) {
            return "a curly quote (" + c + ")";
        }
        String name = NO_BREAK.indexOf(c) >= 0
                ? "a no-break space"
                : Character.isSpaceChar(c) ? "an unusual space" : "an invisible character";
        return name + " (" + code(c) + ")";
    }

    private static String remedy(char c) {
        return isCurly(c)
                ? "Use a straight one."
                : c != ' ' && Character.isSpaceChar(c) ? "Use a plain space." : "Delete it.";
    }

    private static boolean isCurly(char c) {
        return c >= '\u2018' && c <= '\u201F';
    }

    private static String code(char c) {
        return String.format(Locale.ROOT, "U+%04X", (int) c);
    }
}
