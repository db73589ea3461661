package dev.liquid.internal.tags;

import dev.liquid.extensions.Body;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.TagMarkup;
import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.expr.BoundArguments;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.parse.Form;
import dev.liquid.internal.runtime.Fragment;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Term;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One use of an application's tag, or one of its branches, as its parser sees it. */
final class UserTagMarkup implements TagMarkup {
    record ParsedExpression(String source, Expr value) implements Expression {}

    record ParsedArguments(String source, BoundArguments arguments) implements Expression {}

    /** Its text is cut out only on demand, since nested tags would each keep a copy. */
    record ParsedBody(Source template, int start, int end, Fragment fragment) implements Body {
        @Override
        public String source() {
            return template.text().substring(start, end);
        }
    }

    private final Section section;
    private final String text;
    private final ParsedBody body;
    private final List<UserTagMarkup> branches;
    /** Null once the parser has returned. */
    private @Nullable Binder binder;

    private UserTagMarkup(Section section, List<UserTagMarkup> branches, Binder binder) {
        this.section = section;
        this.text = section.markup(binder.source());
        this.body = new ParsedBody(binder.source(), section.token().end(), section.bodyEnd(), binder.fragment(section));
        this.branches = branches;
        this.binder = binder;
    }

    static UserTagMarkup of(Item.TagUse tag, Binder binder) {
        List<UserTagMarkup> branches = new ArrayList<>();
        UserTagMarkup head = new UserTagMarkup(tag.head(), branches, binder);
        tag.branches().forEach(branch -> branches.add(new UserTagMarkup(branch, List.of(), binder)));
        return head;
    }

    void seal() {
        binder = null;
        branches.forEach(UserTagMarkup::seal);
    }

    private Binder binder() {
        if (binder == null) {
            throw new IllegalStateException(
                    "Markup can be parsed only while Tag.Parser runs: do it before returning the renderer");
        }
        return binder;
    }

    /** The terms join the syntax tree, so that analysis sees what the tag reads. */
    private List<Term> read(Token token, Form form) {
        List<Term> terms = binder().reader().read(token, form);
        section.terms().addAll(terms);
        return terms;
    }

    @Override
    public String name() {
        return section.name();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Expression expression() {
        return new ParsedExpression(text, binder().expressions().output(read(section.token(), Form.OUTPUT)));
    }

    @Override
    public Expression expression(String piece) {
        Token tag = section.token();
        int index = text.indexOf(piece);
        if (index < 0) {
            return new ParsedExpression(piece, binder().foreignOutput(piece));
        }
        int start = binder().source().text().indexOf(text, tag.markupStart()) + index;
        Token part =
                new Token(tag.kind(), tag.name(), tag.start(), tag.end(), start, start + piece.length(), false, false);
        return new ParsedExpression(piece, binder().expressions().output(read(part, Form.OUTPUT)));
    }

    @Override
    public Expression condition() {
        return new ParsedExpression(text, binder().expressions().condition(read(section.token(), Form.CONDITION)));
    }

    @Override
    public Expression arguments() {
        return new ParsedArguments(text, binder().expressions().arguments(read(section.token(), Form.ARGUMENTS)));
    }

    @Override
    public Body body() {
        return body;
    }

    @Override
    public List<TagMarkup> branches() {
        return List.copyOf(branches);
    }

    @Override
    public void declareVariable(String name) {
        binder();
        section.terms().add(new Term.Name(section.token().markupStart(), name));
    }

    @Override
    public RuntimeException fail(String message) {
        return Fault.of(message).at(section.token().start(), section.token().length());
    }
}
