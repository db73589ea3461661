package dev.liquid.spring.internal.helpers;

import java.text.ChoiceFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the syntax of {@code MessageFormat}, with one change: in plain text an apostrophe is a quote only where it
 * clearly guards a character of that syntax. {@code MessageFormat} takes the one in "you've" as a quote and drops it,
 * along with the arguments behind it.
 */
final class MessagePattern {
    private static final Pattern PLACEHOLDER_START = Pattern.compile("\\{(\\d{1,4})(?:,([^,{}]*),?|(?=}))");

    // Matches '{' and '{name}', but not '{0}', which is an argument between apostrophes.
    private static final Pattern QUOTED_BRACES = Pattern.compile("'([{}]+|\\{(?!\\d)[^']*)'");

    private static final Pattern QUOTED_BRACES_ONLY = Pattern.compile("'[{}]+'");

    // In a choice, matches '|', '<b>' and '{0,number,#.#}', but not the middle of "l'<b>eau</b> d'ici".
    private static final Pattern QUOTED_CHOICE_MARKS =
            Pattern.compile("'([|#<≤]+)'|(?<!\\p{L})'((?:\\{[^'|}]*)?[#<≤][^'|]*)'");

    private static final Pattern QUOTED_IN_STYLE = Pattern.compile("''|'([^']*)'");
    private static final Pattern CHOICE_MARK = Pattern.compile("[|#<≤]");
    private static final Pattern BRANCH = Pattern.compile("(?s)([^#<≤]*[#<≤])(.*)");

    private MessagePattern() {}

    sealed interface Element {}

    record Text(String text) implements Element {}

    /**
     * {@code {index,type,style}}.
     *
     * @param type empty if there is none, as is {@code style}
     */
    record Placeholder(int index, String type, String style) implements Element {
        boolean isChoice() {
            return type.strip().equalsIgnoreCase("choice");
        }
    }

    /** Returns a message that is given no arguments. As in Spring, its braces then need no quotes. */
    static String withoutArguments(String pattern) {
        return pattern.replace("''", "'").replace("'{'", "{").replace("'}'", "}");
    }

    /** Throws an {@code IllegalArgumentException} for a broken pattern. */
    static List<Element> parse(String pattern) {
        List<Element> elements = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Matcher quoted = QUOTED_BRACES.matcher(pattern);
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            if (c == '{') {
                elements.add(new Text(text.toString()));
                text.setLength(0);
                Matcher start = placeholderStart(pattern, at);
                at = endOfPlaceholder(pattern, start);
                elements.add(new Placeholder(
                        Integer.parseInt(start.group(1)), typeOf(start), pattern.substring(start.end(), at - 1)));
            } else if (c == '\'' && isAt(quoted, pattern, at)) {
                text.append(quoted.group(1));
                at = quoted.end();
            } else {
                text.append(c);
                at += pattern.startsWith("''", at) ? 2 : 1;
            }
        }
        elements.add(new Text(text.toString()));
        return elements;
    }

    /** Returns the branch of a choice that a number selects. */
    static List<Element> choose(Placeholder choice, double number) {
        List<String> texts = new ArrayList<>();
        // ChoiceFormat gets only the limits, each with the number of its branch as the text.
        StringJoiner limits = new StringJoiner("|");
        for (String branch : branches(choice.style())) {
            Matcher parts = BRANCH.matcher(branch);
            if (parts.matches()) {
                limits.add(parts.group(1) + texts.size());
                texts.add(parts.group(2));
            }
        }
        if (texts.isEmpty()) {
            throw new IllegalArgumentException("A choice needs branches, as in {0,choice,1#one|1<many}");
        }
        String text = texts.get(Integer.parseInt(new ChoiceFormat(limits.toString()).format(number)));
        return text.indexOf('{') < 0 ? List.of(new Text(text.replace("'}'", "}"))) : parse(text);
    }

    /** Cuts a choice at its bars, and takes off one level of quotes as {@code ChoiceFormat} does. */
    private static List<String> branches(String quotedStyle) {
        String style = quotedStyle.replace("'''{'''", "'{'").replace("'''}'''", "'}'");
        List<String> branches = new ArrayList<>();
        StringBuilder branch = new StringBuilder();
        Matcher marks = QUOTED_CHOICE_MARKS.matcher(style).useTransparentBounds(true);
        Matcher nested = PLACEHOLDER_START.matcher(style);
        int at = 0;
        while (at < style.length()) {
            char c = style.charAt(at);
            if (c == '|') {
                branches.add(branch.toString());
                branch.setLength(0);
                at++;
            } else if (c == '{' && isAt(nested, style, at)) {
                int end = endOfPlaceholder(style, nested);
                branch.append(unquoteNested(style.substring(at, end)));
                at = end;
            } else if (c == '\'' && isAt(marks, style, at)) {
                branch.append(marks.group(1) != null ? marks.group(1) : marks.group(2));
                at = marks.end();
            } else {
                branch.append(c);
                at += style.startsWith("''", at) ? 2 : 1;
            }
        }
        branches.add(branch.toString());
        return branches;
    }

    /** Quotes around a mark of the choice were for the choice. Others, as in {@code d 'de' MMMM}, are the format's. */
    private static String unquoteNested(String placeholder) {
        return QUOTED_IN_STYLE.matcher(placeholder).replaceAll(quoted -> {
            String inside = quoted.group(1);
            return Matcher.quoteReplacement(
                    inside == null ? "'" : CHOICE_MARK.matcher(inside).find() ? inside : quoted.group());
        });
    }

    private static Matcher placeholderStart(String pattern, int at) {
        Matcher start = PLACEHOLDER_START.matcher(pattern);
        if (!isAt(start, pattern, at)) {
            throw new IllegalArgumentException("The brace at character " + (at + 1)
                    + " starts no argument such as {0}. To print a brace, write '{'");
        }
        return start;
    }

    /** Returns the index after the closing brace. */
    private static int endOfPlaceholder(String pattern, Matcher start) {
        boolean choice = new Placeholder(0, typeOf(start), "").isChoice();
        Matcher nested = PLACEHOLDER_START.matcher(pattern);
        Matcher braces = QUOTED_BRACES_ONLY.matcher(pattern);
        boolean quoted = false;
        int depth = 0;
        int at = start.end();
        while (at < pattern.length()) {
            char c = pattern.charAt(at);
            if (choice && c == '{' && isAt(nested, pattern, at)) {
                at = endOfPlaceholder(pattern, nested);
            } else if (choice && c == '\'' && isAt(braces, pattern, at)) {
                at = braces.end();
            } else {
                at++;
                if (c == '\'' && !choice) {
                    quoted = !quoted;
                } else if (c == '{' && !quoted) {
                    depth++;
                } else if (c == '}' && !quoted && depth-- == 0) {
                    return at;
                }
            }
        }
        throw new IllegalArgumentException("The argument " + start.group() + " has no closing brace");
    }

    private static String typeOf(Matcher start) {
        return start.group(2) == null ? "" : start.group(2);
    }

    private static boolean isAt(Matcher matcher, String text, int at) {
        return matcher.region(at, text.length()).lookingAt();
    }
}
