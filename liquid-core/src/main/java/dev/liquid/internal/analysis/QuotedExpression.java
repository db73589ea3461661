package dev.liquid.internal.analysis;

import dev.liquid.internal.parse.Diagnostics;
import dev.liquid.internal.parse.Dialect;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.parse.MarkupReader;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.options.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The expression that {@code where_exp} and its like get as a string literal, with the name of its item. */
record QuotedExpression(String variable, List<Term> terms) {
    private static final Map<String, Form> FORMS =
            Map.of("where_exp", Form.CONDITION, "find_exp", Form.CONDITION, "group_by_exp", Form.OUTPUT);

    /** Empty for another filter, and for an expression that is computed or broken, which the render reports. */
    static Optional<QuotedExpression> of(Term.FilterUse filter, Source source, Dialect dialect, Limits limits) {
        Form form = FORMS.get(filter.name());
        if (form == null
                || filter.arguments().size() != 2
                || !(filter.arguments().get(0) instanceof Term.Literal first
                        && first.value() instanceof String variable)
                || !(filter.arguments().get(1) instanceof Term.Literal second && second.value() instanceof String text)
                || !source.text().startsWith(text, second.at() + 1)) {
            return Optional.empty();
        }
        // Read where it stands, so that its terms have their places in the template.
        Token inner = Token.of(Token.Kind.OUTPUT, "", second.at() + 1, second.at() + 1 + text.length());
        try {
            return Optional.of(new QuotedExpression(
                    variable,
                    new MarkupReader(source.text(), dialect, limits, new Diagnostics(source)).read(inner, form)));
        } catch (Fault broken) {
            return Optional.empty();
        }
    }
}
