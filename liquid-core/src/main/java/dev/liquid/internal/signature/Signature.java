package dev.liquid.internal.signature;

import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to call a filter.
 *
 * @param positional the required ones come first
 * @param keywords the arguments that are given by name
 * @param method null for a built-in filter, which gets its named arguments as one more: a hash
 */
public record Signature(
        String name,
        Takes input,
        List<Parameter> positional,
        List<Parameter> keywords,
        Gives result,
        Help help,
        @Nullable JavaMethod method) {

    /**
     * What only an application's method has.
     *
     * @param input the type of its first parameter
     * @param result its type, which counts if {@link #result()} is {@link Gives#ANY}
     * @param varargs whether its last positional parameter takes any number of arguments
     * @param anyKeyword whether it takes arguments of any name
     */
    public record JavaMethod(Type input, Type result, boolean varargs, boolean anyKeyword) {}

    /** Returns how many positional arguments must be given. */
    public int least() {
        int least = 0;
        while (least < positional.size() && positional.get(least).required()) {
            least++;
        }
        return least;
    }

    /** Returns how many may be given. */
    public int most() {
        if (method == null) {
            return positional.size() + (keywords.isEmpty() ? 0 : 1);
        }
        return method.varargs ? Integer.MAX_VALUE : positional.size();
    }

    /** Whether a call with this many positional arguments, and perhaps named ones, has the right count. */
    public boolean takesCount(int count, boolean hasKeywords) {
        int given = count + (method == null && hasKeywords ? 1 : 0);
        return given >= least() && given <= most();
    }

    public boolean takesAnyKeyword() {
        return method != null && method.anyKeyword;
    }

    public List<String> keywordNames() {
        return keywords.stream().map(Parameter::name).toList();
    }

    public String unknownKeyword(String keyword) {
        return "'" + name + "' has no argument named '" + Strings.abbreviate(keyword) + "'."
                + Suggestions.didYouMean(keyword, keywordNames());
    }

    public String missingKeyword(String keyword) {
        return "'" + name + "' needs the argument '" + keyword + ":'.";
    }

    /** Says how many arguments a filter takes. */
    public static String takes(List<Signature> overloads) {
        int least = overloads.stream().mapToInt(Signature::least).min().orElseThrow();
        int most = overloads.stream().mapToInt(Signature::most).max().orElseThrow();
        String count = most == 0
                ? "no"
                : most == Integer.MAX_VALUE ? "at least " + least : least == most ? "" + least : least + " to " + most;
        boolean one = least == 1 && (most == 1 || most == Integer.MAX_VALUE);
        return "'" + overloads.get(0).name + "' takes " + count + (one ? " argument." : " arguments.");
    }
}
