package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Delimiters;
import dev.liquid.options.Limits;
import dev.liquid.options.Syntax;
import java.util.List;

/** Reads a token's markup with the rules of the syntax mode, and explains what does not fit. */
public final class MarkupReader {
    private final String text;
    private final Dialect dialect;
    private final Limits limits;
    private final Diagnostics diagnostics;

    public MarkupReader(String text, Dialect dialect, Limits limits, Diagnostics diagnostics) {
        this.text = text;
        this.dialect = dialect;
        this.limits = limits;
        this.diagnostics = diagnostics;
    }

    /** Reads a text that is markup from end to end. */
    public List<Term> readAll(Form form) {
        return read(Token.of(Token.Kind.OUTPUT, "", 0, text.length()), form);
    }

    /** Returns the terms, or throws a placed {@link Fault}. */
    public List<Term> read(Token token, Form form) {
        if (form == Form.TEXT) {
            return List.of();
        }
        Syntax syntax = dialect.syntax();
        Markup markup = match(token, form, syntax);
        if (!markup.matched()) {
            throw explain(token, form, markup);
        }
        // What a lenient rule took may still be a mistake. The stricter rule says which.
        if (syntax != Syntax.STRICT2) {
            boolean edited = !EditorMarks.hint(text, token.markupStart(), token.markupEnd())
                    .isEmpty();
            if (edited || syntax == Syntax.LAX) {
                Markup stricter = match(token, form, edited ? Syntax.STRICT2 : Syntax.STRICT);
                if (!stricter.matched()) {
                    diagnostics.warn(explain(token, form, stricter));
                }
            }
        }
        return markup.terms();
    }

    private Markup match(Token token, Form form, Syntax syntax) {
        Markup markup = new Markup(text, token.markupStart(), token.markupEnd(), limits);
        Grammar.match(form, syntax, markup);
        return markup;
    }

    private Fault explain(Token token, Form form, Markup markup) {
        String inner = text.substring(token.markupStart(), token.markupEnd());
        Delimiters delimiters = dialect.delimiters();
        boolean output = token.kind() == Token.Kind.OUTPUT;
        String opener = output ? delimiters.outputStart() : delimiters.tagStart();
        if (inner.contains(opener) && text.startsWith(opener, token.start())) {
            return neverClosed(Token.of(Token.Kind.UNCLOSED, opener, token.start(), token.end()));
        }
        int at = Strings.skipSpace(text, markup.farthest(), token.markupEnd());
        String found = foundAt(at, token.markupEnd());
        String hint = EditorMarks.hint(text, token.markupStart(), token.markupEnd());
        if (hint.isEmpty()) {
            hint = likelyCause(at, found, output ? "" : form.usage(token.name()));
        }
        String place = output ? "the output" : "'" + token.name() + "'";
        String what = found.isEmpty() ? "the end of the markup" : "'" + Strings.abbreviate(found) + "'";
        return Fault.of("Syntax error in " + place + ": expected " + markup.expected() + " but found " + what + "."
                        + hint)
                .at(at, found.length());
    }

    private String foundAt(int at, int limit) {
        int end = at;
        while (end < limit && Strings.isWord(text.charAt(end))) {
            end++;
        }
        return end > at || at == limit ? text.substring(at, end) : Character.toString(text.codePointAt(at));
    }

    private String likelyCause(int at, String found, String usage) {
        return switch (found) {
            case "'", "\"" -> " Is a string not closed?" + usage;
            case "[" ->
                dialect.syntax() == Syntax.STRICT2 ? " For a variable with a computed name, write self[key]." : usage;
            case "+", "*", "/", "-" ->
                " Liquid has no arithmetic operators: use the filters plus, minus, times and divided_by.";
            case "&" -> " Write 'and' for &&.";
            case "!", "not" -> " Liquid has no negation: use 'unless' or !=.";
            case "{" -> " Inside markup, write a variable without braces.";
            default -> text.startsWith("||", at) ? " Write 'or' for ||." : usage;
        };
    }

    Fault neverClosed(Token unclosed) {
        Delimiters delimiters = dialect.delimiters();
        String opener = unclosed.name();
        String closer = dialect.ownDelimiters()
                .getOrDefault(
                        opener, opener.equals(delimiters.tagStart()) ? delimiters.tagEnd() : delimiters.outputEnd());
        return Fault.of("'" + opener + "' is never closed: '" + closer + "' is missing.")
                .at(unclosed.start(), opener.length());
    }
}
