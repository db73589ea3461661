package dev.liquid.internal.tags.custom;

import dev.liquid.extensions.Body;
import dev.liquid.extensions.Expression;
import dev.liquid.extensions.TagMarkup;
import dev.liquid.internal.bind.Binder;
import dev.liquid.internal.bind.Expressions;
import dev.liquid.internal.expr.BoundArguments;
import dev.liquid.internal.expr.Expr;
import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.parse.MarkupReader;
import dev.liquid.internal.runtime.Fragment;
import dev.liquid.internal.syntax.Part;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One use of an application's tag, or one of its branches, as its parser sees it. The parser runs before anything is
 * bound, so it gets handles, which {@link #bind} fills later.
 */
final class UserTagMarkup implements TagMarkup {
    /** What the parser read: a value, or else arguments. */
    static final class ExpressionHandle implements Expression {
        private final String source;

        @Nullable
        Expr value;

        @Nullable
        BoundArguments arguments;

        private ExpressionHandle(String source) {
            this.source = source;
        }

        @Override
        public String source() {
            return source;
        }
    }

    /** Its text is cut out only on demand, since nested tags would each keep a copy. */
    static final class BodyHandle implements Body {
        private final Source template;
        private final int start;
        private final int end;
        private @Nullable Fragment fragment;

        private BodyHandle(Source template, Section section) {
            this.template = template;
            this.start = section.opener().end();
            this.end = section.end();
        }

        Fragment fragment() {
            return Objects.requireNonNull(fragment);
        }

        @Override
        public String source() {
            return template.text().substring(start, end);
        }
    }

    private final Token token;
    private final String text;
    private final BodyHandle body;
    private final List<UserTagMarkup> branches;
    private final List<Part> parts = new ArrayList<>();
    private final List<Consumer<Expressions>> unbound = new ArrayList<>();

    /** Null once the parser has returned. */
    private @Nullable MarkupReader reader;

    UserTagMarkup(Section section, List<UserTagMarkup> branches, MarkupReader reader) {
        this.token = section.opener();
        this.text = token.markup(reader.source());
        this.body = new BodyHandle(reader.source(), section);
        this.branches = branches;
        this.reader = reader;
    }

    /** Ends the parsing, and returns what was read and declared. */
    List<Part> seal() {
        List<Part> read = List.copyOf(parts);
        reader = null;
        parts.clear();
        return read;
    }

    void bind(Section section, Binder binder) {
        body.fragment = binder.fragment(section);
        unbound.forEach(binding -> binding.accept(binder.expressions()));
        unbound.clear();
    }

    private MarkupReader reader() {
        if (reader == null) {
            throw new IllegalStateException(
                    "Markup can be parsed only while Tag.Parser runs: do it before returning the renderer");
        }
        return reader;
    }

    private Expression handle(String source, dev.liquid.internal.syntax.Expression value, boolean condition) {
        ExpressionHandle handle = new ExpressionHandle(source);
        parts.add(value);
        unbound.add(expressions -> handle.value = condition ? expressions.condition(value) : expressions.value(value));
        return handle;
    }

    @Override
    public String name() {
        return token.name();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Expression expression() {
        return handle(text, reader().expression(token, Form.OUTPUT), false);
    }

    @Override
    public Expression expression(String piece) {
        int index = text.indexOf(piece);
        if (index < 0) {
            return handle(piece, reader().foreign(piece, token), false);
        }
        int start = reader().source().text().indexOf(text, token.markupStart()) + index;
        Token part = new Token(
                token.kind(), token.name(), token.start(), token.end(), start, start + piece.length(), false, false);
        return handle(piece, reader().expression(part, Form.OUTPUT), false);
    }

    @Override
    public Expression condition() {
        return handle(text, reader().expression(token, Form.CONDITION), true);
    }

    @Override
    public Expression arguments() {
        List<Part.Argument> arguments = reader().arguments(token);
        ExpressionHandle handle = new ExpressionHandle(text);
        parts.addAll(arguments);
        unbound.add(expressions -> handle.arguments = expressions.arguments(arguments));
        return handle;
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
        reader();
        parts.add(new Part.Name(token.markupStart(), name));
    }

    @Override
    public RuntimeException fail(String message) {
        return Fault.of(message).at(token.start(), token.length());
    }
}
