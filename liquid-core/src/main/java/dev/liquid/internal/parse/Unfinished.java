package dev.liquid.internal.parse;

import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Delimiters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Helps to parse a source that is being typed: it ends the tokens that are not closed, and finds the cursor. */
final class Unfinished {
    /** Each one makes the scanner search again, so without a bound the work would be quadratic. */
    private static final int MOST_CUTS = 100;

    private final String text;
    private final Dialect dialect;
    private final Delimiters delimiters;
    private final int offset;
    private int cuts;

    /** Set while the lines of the {@code liquid} tag around the cursor are read: the blocks around that tag. */
    private @Nullable List<Cursor.Block> aroundLines;

    @Nullable
    Cursor cursor;

    Unfinished(String text, Dialect dialect, int offset) {
        this.text = text;
        this.dialect = dialect;
        this.delimiters = dialect.delimiters();
        this.offset = offset;
    }

    /** Returns the statement that marks the cursor if this token holds it, and otherwise null. */
    @Nullable
    Statement markerIn(Token token, Collection<Draft.Tag> open) {
        if (cursor != null
                || token.kind() == Token.Kind.TEXT
                || offset > token.markupEnd()
                || dialect.ownDelimiters().containsKey(token.name())) {
            return null;
        }
        int inner = aroundLines != null ? token.start() : afterOpener(token);
        if (offset < inner) {
            return null;
        }
        TagSyntax syntax = token.kind() == Token.Kind.TAG ? dialect.tags().get(token.name()) : null;
        if (syntax != null
                && syntax.body() == TagSyntax.BodyKind.LINES
                && offset
                        > Strings.skipSpace(text, inner, offset) + token.name().length()) {
            aroundLines = blocks(open, false);
            return null;
        }
        return found(aroundLines != null ? Cursor.Place.LINE : Cursor.Place.DELIMITED, token, inner, open);
    }

    /** Notes the cursor if it is in a body that was skipped, or in its end tag. */
    void noteSkipped(Token opener, @Nullable Token end) {
        if (cursor == null && offset >= opener.end() && (end == null || offset <= end.markupEnd())) {
            found(Cursor.Place.UNPARSED, opener, opener.end(), List.of());
        }
    }

    private Statement found(Cursor.Place place, Token token, int inner, Collection<Draft.Tag> open) {
        Statement marker = Cursor.markerAt(offset);
        cursor = new Cursor(offset, place, token, inner, marker, blocks(open, true));
        return marker;
    }

    private List<Cursor.Block> blocks(Collection<Draft.Tag> open, boolean closable) {
        List<Cursor.Block> blocks = new ArrayList<>();
        for (Draft.Tag tag : open) {
            blocks.add(new Cursor.Block(
                    tag.token(), tag.syntax(), tag.current().token.name(), closable));
        }
        if (aroundLines != null) {
            blocks.addAll(aroundLines);
        }
        return blocks;
    }

    private int afterOpener(Token token) {
        String opener = token.kind() == Token.Kind.TAG ? delimiters.tagStart() : delimiters.outputStart();
        return token.start() + opener.length() + (token.trimsBefore() ? 1 : 0);
    }

    /** Returns the tokens of the document, of which none is unclosed. */
    Tokens document() {
        DocumentScanner scanner = new DocumentScanner(text, dialect);
        return new Tokens() {
            @Override
            public @Nullable Token next() {
                Token token = scanner.next();
                return token == null || token.kind() == Token.Kind.TEXT ? token : mended(token, scanner);
            }

            @Override
            public @Nullable Token skipTo(String tagName) {
                return scanner.skipTo(tagName);
            }
        };
    }

    /** A token that lacks its end stops where the next one opens, or with the cursor's line. */
    private Token mended(Token token, DocumentScanner scanner) {
        boolean unclosed = token.kind() == Token.Kind.UNCLOSED;
        if (cuts == MOST_CUTS || dialect.ownDelimiters().containsKey(token.name())) {
            return unclosed ? Token.of(Token.Kind.TEXT, "", token.start(), token.end()) : token;
        }
        boolean tag = unclosed ? token.name().equals(delimiters.tagStart()) : token.kind() == Token.Kind.TAG;
        int inner = token.start() + (tag ? delimiters.tagStart() : delimiters.outputStart()).length();
        int limit = unclosed ? token.end() : token.markupEnd();
        int end = nextOpener(inner, limit, unclosed || !mayHoldOutput(token));
        if (!unclosed && end == limit) {
            return token;
        }
        int lineEnd = offset >= inner && offset <= end ? text.indexOf('\n', offset) : -1;
        end = lineEnd < 0 ? end : Math.min(end, lineEnd);
        boolean trims = inner < end && text.charAt(inner) == '-';
        int from = trims ? inner + 1 : inner;
        // An output that ends in one brace does not hold what follows the brace.
        int to = end > from && text.charAt(end - 1) == '}' ? end - 1 : end;
        Token cut = tag
                ? Tokens.tag(text, token.start(), end, from, to, trims, false)
                : new Token(Token.Kind.OUTPUT, "", token.start(), end, from, to, trims, false);
        cuts++;
        scanner.rewindTo(cut);
        return cut;
    }

    /** A comment can, and the file name of Jekyll's {@code include}. */
    private boolean mayHoldOutput(Token token) {
        TagSyntax syntax = dialect.tags().get(token.name());
        return token.name().equals("#")
                || (syntax != null
                        && (syntax.form() == Form.JEKYLL_INCLUDE || syntax.body() == TagSyntax.BodyKind.LINES));
    }

    /** Returns where another token opens outside a string, or else the limit. */
    private int nextOpener(int from, int limit, boolean alsoOutputs) {
        for (int i = from; i < limit; i++) {
            char c = text.charAt(i);
            if (c == '\'' || c == '"') {
                int close = i + 1;
                while (close < limit && text.charAt(close) != c && text.charAt(close) != '\n') {
                    close++;
                }
                i = close < limit && text.charAt(close) == c ? close : i;
            } else if (text.startsWith(delimiters.tagStart(), i)
                    || (alsoOutputs && text.startsWith(delimiters.outputStart(), i))) {
                return i;
            }
        }
        return limit;
    }

    /** Returns the lines of a {@code liquid} tag, with an empty one where the cursor is in no other. */
    Tokens lines(Tokens lines) {
        if (aroundLines == null || cursor != null) {
            return lines;
        }
        return new Tokens() {
            private boolean passed;
            private @Nullable Token held;

            @Override
            public @Nullable Token next() {
                Token line = held != null ? held : lines.next();
                held = null;
                if (passed || (line != null && line.markupEnd() < offset)) {
                    return line;
                }
                passed = true;
                if (line != null && line.start() <= offset) {
                    return line;
                }
                held = line;
                return Token.of(Token.Kind.TAG, "", offset, offset);
            }

            @Override
            public @Nullable Token skipTo(String tagName) {
                return lines.skipTo(tagName);
            }
        };
    }
}
