package dev.liquid.internal.inspect;

import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.types.Items;
import dev.liquid.internal.types.JavaTypes;
import dev.liquid.internal.types.Type;
import dev.liquid.internal.types.TypeNames;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The inputs that a template declares with {@code @param} in its {@code doc} blocks. */
record Doc(Map<String, Parameter> parameters) {
    static final Doc NONE = new Doc(Map.of());

    /** The bounds keep a search linear in a text that is full of unfinished lines. */
    private static final Pattern PARAMETER = Pattern.compile(
            "(?<!\\S)@param(?![\\w-])[ \\t]{0,99}+(?:\\{([^}\\n]{0,400}+)}[ \\t]{0,99}+)?+(\\[[ \\t]{0,9}+)?+([\\p{L}\\p{N}_][\\p{L}\\p{N}_-]*+\\??+)"
                    + "[^\\s@]*+[ \\t]*+(?:-[ \\t]*+)?+([^\\r\\n@]*+)");

    /**
     * One declared input.
     *
     * @param written the type as it is written
     */
    record Parameter(String name, String written, Type type, boolean required, String description) {
        /** Returns the type inside the template. What a call gives can say more than the declaration. */
        Type given(@Nullable Type argument, JavaTypes view) {
            if (argument == null || !argument.isKnown() || !TypeNames.fits(argument, type, view)) {
                return type;
            }
            return type.isKnown() && Items.flattened(type, view).isKnown() ? type.or(argument) : argument;
        }
    }

    static Doc of(Tree tree, Function<String, Type> types) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        for (Step step : tree.resolution().steps()) {
            if (step instanceof Step.Reach reach && reach.tag() instanceof Statement.Comment comment && comment.doc()) {
                Matcher found = PARAMETER.matcher(comment.text().text(tree.source()));
                while (found.find()) {
                    String written =
                            found.group(1) == null ? "object" : found.group(1).strip();
                    parameters.putIfAbsent(
                            found.group(3),
                            new Parameter(
                                    found.group(3),
                                    written,
                                    types.apply(written),
                                    found.group(2) == null,
                                    found.group(4).strip()));
                }
            }
        }
        return new Doc(parameters);
    }

    boolean declaresInputs() {
        return !parameters.isEmpty();
    }
}
