package dev.liquid.internal.inspect;

import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds markup that a lenient rule has passed over. Even Shopify's strict mode reads most tags so. A word or string was
 * dropped if no part of the statement starts where it does.
 */
final class DroppedMarkup {
    private static final Pattern PIECE = Pattern.compile(
            "'[^']*+'|\"[^\"]*+\"|-?\\d++(?:\\.\\d++)?+(?![\\w-])|[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]*+\\??|\\|");

    private final Source source;
    private final Consumer<Finding> findings;

    DroppedMarkup(Source source, Consumer<Finding> findings) {
        this.source = source;
        this.findings = findings;
    }

    void check(Statement.Markup statement) {
        if (statement instanceof Statement.Partial tag) {
            List<@Nullable Part> parts = new ArrayList<>(tag.arguments());
            parts.addAll(Arrays.asList(tag.name(), tag.with(), tag.alias()));
            check(tag.token(), parts, tag.alias() == null ? "" : "as");
        } else if (statement instanceof Statement.Case tag) {
            check(tag.token(), List.of(tag.subject()), "");
            tag.branches().forEach(when -> check(when.body().opener(), when.values(), "or"));
        } else if (statement instanceof Statement.Cycle tag) {
            List<@Nullable Part> parts = new ArrayList<>(tag.values());
            parts.add(tag.group());
            check(tag.token(), parts, "");
        } else if (statement instanceof Statement.For tag) {
            check(
                    tag.token(),
                    Arrays.asList(tag.variable(), tag.collection(), tag.reversed(), tag.limit(), tag.offset()),
                    "in");
        } else if (statement instanceof Statement.TableRow tag) {
            check(
                    tag.token(),
                    Arrays.asList(tag.variable(), tag.collection(), tag.columns(), tag.limit(), tag.offset()),
                    "in");
        } else if (statement instanceof Statement.Capture tag
                && !source.text().startsWith("'", tag.token().markupStart())
                && !source.text().startsWith("\"", tag.token().markupStart())) {
            check(tag.token(), List.of(tag.variable()), "");
        } else if (statement instanceof Statement.If tag) {
            tag.branches().stream()
                    .filter(branch -> branch.condition() == null)
                    .forEach(branch -> check(branch.body().opener(), List.of(), ""));
        }
    }

    private void check(Token token, List<? extends @Nullable Part> parts, String ownWord) {
        Set<Integer> kept = new HashSet<>();
        parts.forEach(part -> addOffsets(part, kept));
        Matcher piece = PIECE.matcher(source.text()).region(token.markupStart(), token.markupEnd());
        int from = -1;
        int to = -1;
        while (piece.find()) {
            if (!kept.contains(piece.start()) && !piece.group().equals(ownWord)) {
                from = from < 0 ? piece.start() : from;
                to = piece.end();
            } else if (from >= 0) {
                break;
            }
        }
        if (from >= 0) {
            String dropped = source.text().substring(from, to);
            findings.accept(new Finding(
                    new Finding.Place(source, from),
                    to - from,
                    null,
                    () -> Finding.Severity.WARNING,
                    () -> "'" + token.name() + "' ignores \"" + Strings.abbreviate(dropped) + "\"."
                            + (dropped.startsWith("|") ? " It takes no filters: assign the value first." : "")));
        }
    }

    /** Adds where a part and all parts inside it start. */
    static void addOffsets(@Nullable Part part, Set<Integer> offsets) {
        if (part == null) {
            return;
        }
        offsets.add(part.at());
        if (part instanceof Part.Argument argument) {
            addOffsets(argument.value(), offsets);
        } else if (part instanceof Part.Option option) {
            addOffsets(option.value(), offsets);
        } else if (part instanceof Expression.Path path) {
            path.keys().forEach(key -> addOffsets(key.value(), offsets));
        } else if (part instanceof Expression expression && !(part instanceof Expression.Foreign)) {
            expression.parts().forEach(inner -> addOffsets(inner, offsets));
        }
    }
}
