package dev.liquid.internal.syntax;

import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** A tag or one of its branches: the markup, and the body up to the next branch or the end. */
public final class Section {
    private final Token token;
    private final List<Item> body = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private int bodyEnd;
    private boolean broken;

    public Section(Token token) {
        this.token = token;
        this.bodyEnd = token.end();
    }

    public Token token() {
        return token;
    }

    public String name() {
        return token.name();
    }

    public List<Item> body() {
        return body;
    }

    public List<Term> terms() {
        return terms;
    }

    public String markup(Source source) {
        return Strings.strip(source.text().substring(token.markupStart(), token.markupEnd()));
    }

    public String bodySource(Source source) {
        return source.text().substring(token.end(), bodyEnd);
    }

    public int bodyEnd() {
        return bodyEnd;
    }

    public void endAt(int offset) {
        bodyEnd = offset;
    }

    /** Whether the markup has a syntax error, which has been reported. */
    public boolean isBroken() {
        return broken;
    }

    public void markBroken() {
        broken = true;
    }
}
