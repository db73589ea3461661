package dev.liquid.internal.analysis;

import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.parse.Diagnostics;
import dev.liquid.internal.parse.Dialect;
import dev.liquid.internal.parse.MarkupReader;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.options.Limits;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The expression that {@code where_exp} and its like get as a string literal, after the name of its item. */
public final class QuotedExpression {
    private static final Map<String, Form> FORMS =
            Map.of("where_exp", Form.CONDITION, "find_exp", Form.CONDITION, "group_by_exp", Form.OUTPUT);

    private QuotedExpression() {}

    /** Null for another filter, and for an expression that is computed or broken, which the render reports. */
    public static Resolver.@Nullable PerItem of(Part.FilterCall filter, Source source, Dialect dialect, Limits limits) {
        Form form = FORMS.get(filter.name());
        List<Expression> arguments = Part.Argument.positional(filter.arguments());
        if (form == null || arguments.size() != 2) {
            return null;
        }
        String item = arguments.get(0).string();
        String text = arguments.get(1).string();
        int start = arguments.get(1).at() + 1;
        if (item == null || text == null || !source.text().startsWith(text, start)) {
            return null;
        }
        // It is read where it stands, so that its parts have their positions in the template.
        Token inner = Token.of(Token.Kind.QUOTED, "", start, start + text.length());
        try {
            return Resolver.resolve(
                    item, new MarkupReader(source, dialect, limits, new Diagnostics(source)).expression(inner, form));
        } catch (Fault broken) {
            return null;
        }
    }
}
