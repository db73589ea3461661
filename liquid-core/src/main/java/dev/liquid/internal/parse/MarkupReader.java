package dev.liquid.internal.parse;

import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.grammar.Grammar;
import dev.liquid.internal.grammar.MarkupInput;
import dev.liquid.internal.grammar.Parts;
import dev.liquid.internal.syntax.Expression;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.options.Delimiters;
import dev.liquid.options.Limits;
import dev.liquid.options.Syntax;
import java.util.List;

/** Reads a token's markup with the rules of the syntax mode, and explains what does not fit. */
public final class MarkupReader {
    private static final List<String> LOOP_OPTIONS = List.of("limit", "offset");

    private final Source source;
    private final String text;
    private final Dialect dialect;
    private final Limits limits;
    private final Diagnostics diagnostics;

    public MarkupReader(Source source, Dialect dialect, Limits limits, Diagnostics diagnostics) {
        this.source = source;
        this.text = source.text();
        this.dialect = dialect;
        this.limits = limits;
        this.diagnostics = diagnostics;
    }

    public Source source() {
        return source;
    }

    /** Reads an output or a condition. Like all reads, it throws a {@link Fault} with a position. */
    public Expression expression(Token token, Form form) {
        return read(token, form).value();
    }

    public List<Part.Argument> arguments(Token token) {
        return read(token, Form.ARGUMENTS).allAsArguments();
    }

    /** Reads an output that does not stand in the source. A failure is at the tag that asks. */
    public Expression foreign(String output, Token tag) {
        Source own = new Source(null, output, 1);
        Token all = Token.of(Token.Kind.OUTPUT, "", 0, own.text().length());
        try {
            return new Expression.Foreign(
                    tag.start(),
                    new MarkupReader(own, dialect, limits, new Diagnostics(own)).expression(all, Form.OUTPUT));
        } catch (Fault fault) {
            throw fault.unplaced();
        }
    }

    Parts read(Token token, Form form) {
        if (form == Form.TEXT) {
            return Parts.NONE;
        }
        Syntax syntax = dialect.syntax();
        MarkupInput markup = match(token, form, syntax);
        if (!markup.matched()) {
            // Their lenient rules search the whole markup, so the strict ones know better where it goes wrong.
            MarkupInput strict =
                    form == Form.RENDER || form == Form.TABLEROW ? match(token, form, Syntax.STRICT2) : markup;
            throw explain(token, form, strict.matched() ? markup : strict);
        }
        // What a lenient rule took may still be a mistake. The stricter rule says which.
        if (syntax != Syntax.STRICT2) {
            boolean edited = !EditorMarks.hint(text, token.markupStart(), token.markupEnd())
                    .isEmpty();
            if (edited || syntax == Syntax.LAX) {
                MarkupInput stricter = match(token, form, edited ? Syntax.STRICT2 : Syntax.STRICT);
                if (!stricter.matched()) {
                    diagnostics.warn(explain(token, form, stricter));
                }
            }
        }
        Parts parts = new Parts(markup.parts());
        if (form == Form.FOR && dialect.liqp()) {
            warnOfUnknownOptions(parts);
        }
        return parts;
    }

    /** Liqp takes any name for an option of a loop, so a misspelled one would go unnoticed. */
    private void warnOfUnknownOptions(Parts loop) {
        Part.Argument.named(loop.arguments()).forEach((name, option) -> {
            if (!LOOP_OPTIONS.contains(name)) {
                diagnostics.warn(Fault.of("'for' ignores the option '" + Strings.abbreviate(name) + "'."
                                + Suggestions.didYouMean(name, LOOP_OPTIONS))
                        .at(option.at(), name.length()));
            }
        });
    }

    private MarkupInput match(Token token, Form form, Syntax syntax) {
        MarkupInput markup = new MarkupInput(text, token.markupStart(), token.markupEnd(), limits);
        Grammar.match(form, syntax, dialect.liqp(), markup);
        return markup;
    }

    private Fault explain(Token token, Form form, MarkupInput markup) {
        String inner = text.substring(token.markupStart(), token.markupEnd());
        Delimiters delimiters = dialect.delimiters();
        boolean output = token.kind() != Token.Kind.TAG;
        String opener = output ? delimiters.outputStart() : delimiters.tagStart();
        int at = Strings.skipSpace(text, markup.farthest(), token.markupEnd());
        String before = Strings.strip(text.substring(token.markupStart(), at));
        boolean asArgument = output && text.startsWith(opener, at) && (before.endsWith(":") || before.endsWith(","));
        if (inner.contains(opener) && text.startsWith(opener, token.start()) && !asArgument) {
            return neverClosed(Token.of(Token.Kind.UNCLOSED, opener, token.start(), token.end()));
        }
        String found = foundAt(at, token.markupEnd());
        String hint = EditorMarks.hint(text, token.markupStart(), token.markupEnd());
        if (hint.isEmpty()) {
            hint = found.equals("[") && dialect.syntax() == Syntax.STRICT2
                    ? " For a variable with a computed name, write self[key]."
                    : LikelyCauses.hint(dialect, form, before, text.substring(at, token.markupEnd()));
        }
        if (hint.isEmpty() && !output) {
            hint = form.usage(token.name()).replace("{%", delimiters.tagStart()).replace("%}", delimiters.tagEnd());
        }
        // The filter that reads a quoted expression says itself where the error is.
        String lead = token.kind() == Token.Kind.QUOTED
                ? ""
                : "Syntax error in " + (output ? "the output" : "'" + token.name() + "'") + ": ";
        String what = found.isEmpty()
                ? "the end of the markup"
                : found.equals("'") || found.equals("\"") ? "a quote" : "'" + Strings.abbreviate(found) + "'";
        return Fault.of(lead + "expected " + markup.expected() + " but found " + what + "." + hint)
                .at(at, found.length());
    }

    private String foundAt(int at, int limit) {
        int end = at;
        while (end < limit && Strings.isWord(text.charAt(end))) {
            end++;
        }
        return end > at || at == limit ? text.substring(at, end) : Character.toString(text.codePointAt(at));
    }

    Fault neverClosed(Token unclosed) {
        Delimiters delimiters = dialect.delimiters();
        String opener = unclosed.name();
        String closer = dialect.ownDelimiters()
                .getOrDefault(
                        opener, opener.equals(delimiters.tagStart()) ? delimiters.tagEnd() : delimiters.outputEnd());
        String seen = text.substring(unclosed.start(), unclosed.end());
        boolean braceInString = !dialect.liqp()
                && closer.equals("}}")
                && seen.indexOf('}') == seen.length() - 1
                && (seen.chars().filter(c -> c == '\'').count() % 2 == 1
                        || seen.chars().filter(c -> c == '"').count() % 2 == 1);
        String hint = braceInString ? " An output ends at its first }, even in a string: assign the string first." : "";
        return Fault.of("'" + opener + "' is never closed: '" + closer + "' is missing." + hint)
                .at(unclosed.start(), opener.length());
    }
}
