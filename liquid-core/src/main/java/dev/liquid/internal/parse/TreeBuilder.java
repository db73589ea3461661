package dev.liquid.internal.parse;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.grammar.Form;
import dev.liquid.internal.grammar.Parts;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.options.Limits;
import dev.liquid.options.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Nests tokens into blocks and branches. After an error it goes on, so that one parse reports all that it can. */
public final class TreeBuilder {
    private final Source source;
    private final Dialect dialect;
    private final Limits limits;
    private final Diagnostics diagnostics;
    private final MarkupReader markup;
    private final Trimmer trimmer;
    /** Tags whose stray end an earlier error already explains. */
    private final Set<String> excusedEnds = new HashSet<>();

    private boolean commentsNest = true;

    /** Set for a source that is being typed. */
    private @Nullable Unfinished unfinished;

    private TreeBuilder(Source source, Dialect dialect, Limits limits, Diagnostics diagnostics) {
        this.source = source;
        this.dialect = dialect;
        this.limits = limits;
        this.diagnostics = diagnostics;
        this.markup = new MarkupReader(source, dialect, limits, diagnostics);
        this.trimmer = new Trimmer(source.text(), dialect.whitespace());
    }

    /**
     * Hands over the top-level statements in order, each as soon as it is final. So they are bound while they are still in the
     * processor's cache, and the tree of a long template need not be in memory all at once.
     */
    public static void build(
            Source source, Dialect dialect, Limits limits, Diagnostics diagnostics, Consumer<Statement> next) {
        new TreeBuilder(source, dialect, limits, diagnostics)
                .readAll(new DocumentScanner(source.text(), dialect), next);
    }

    /** As {@link #build}, but makes the best of every error. Returns the cursor, unless it is in plain text. */
    public static Optional<Cursor> buildUnfinished(
            Source source, Dialect dialect, Limits limits, int offset, Consumer<Statement> next) {
        TreeBuilder builder = new TreeBuilder(source, dialect, limits, Diagnostics.ignoring(source));
        Unfinished unfinished = new Unfinished(source.text(), dialect, offset);
        builder.unfinished = unfinished;
        builder.readAll(unfinished.document(), next);
        return Optional.ofNullable(unfinished.cursor);
    }

    private void readAll(Tokens tokens, Consumer<Statement> next) {
        List<Draft> drafts = new ArrayList<>();
        Runnable handOver = () -> {
            drafts.forEach(draft -> next.accept(draft.finish()));
            drafts.clear();
        };
        read(tokens, drafts, 0, () -> {
            if (trimmer.isSettled()) {
                handOver.run();
            }
        });
        trimmer.finish();
        handOver.run();
    }

    private void read(Tokens tokens, List<Draft> top, int outerDepth, Runnable betweenStatements) {
        Deque<Draft.Tag> open = new ArrayDeque<>();
        for (Token next = tokens.next(); next != null; next = tokens.next()) {
            Token token = next;
            List<Draft> body = open.isEmpty() ? top : open.getFirst().current().body;
            Statement marker = unfinished == null ? null : unfinished.markerIn(token, open);
            // The markup of a branch does not see what the branch before it assigns.
            boolean inBranch = marker != null
                    && !open.isEmpty()
                    && open.getFirst().syntax().branches().containsKey(token.name());
            mark(inBranch ? null : marker, body);
            switch (token.kind()) {
                case TEXT -> {
                    Draft.Text text = new Draft.Text(token.start(), token.end());
                    trimmer.text(text);
                    body.add(text);
                }
                case OUTPUT -> {
                    trimmer.markup(token, false);
                    Parts output = markupOf(token, Form.OUTPUT);
                    body.add(() -> output == null
                            ? new Statement.Broken(token, List.of())
                            : new Statement.Output(token, output.value()));
                }
                case TAG -> tag(token, tokens, body, open, outerDepth + open.size());
                case UNCLOSED, QUOTED -> {
                    diagnostics.error(markup.neverClosed(token));
                    ((DocumentScanner) tokens).resumeAfter(token);
                }
            }
            if (inBranch) {
                mark(marker, open.getFirst().current().body);
            }
            if (open.isEmpty()) {
                betweenStatements.run();
            }
        }
        open.forEach(block -> neverClosed(block.token()));
    }

    private static void mark(@Nullable Statement marker, List<Draft> body) {
        if (marker != null) {
            body.add(() -> marker);
        }
    }

    private void tag(Token token, Tokens tokens, List<Draft> body, Deque<Draft.Tag> open, int depth) {
        Draft.Tag block = open.peekFirst();
        Form branchForm = block == null ? null : block.syntax().branches().get(token.name());
        TagSyntax syntax = dialect.tags().get(token.name());
        if (block != null && (branchForm != null || token.name().equals(block.endName()))) {
            trimmer.markup(token, block.syntax().silent());
            block.current().end = token.start();
            if (branchForm == null) {
                open.pop();
            } else {
                block.branches().add(new Draft.Branch(token, markupOf(token, branchForm)));
                warnOfElseIf(block);
            }
        } else if (syntax == null) {
            misplaced(token, open);
        } else {
            trimmer.markup(token, syntax.silent());
            Draft.Branch head = new Draft.Branch(token, markupOf(token, syntax.form()));
            Draft.Tag tag = new Draft.Tag(syntax, new ArrayList<>(List.of(head)), markup, diagnostics);
            body.add(tag);
            if (syntax.body() != TagSyntax.BodyKind.NONE && depth >= limits.nesting()) {
                diagnostics.error(Fault.limit(Limit.NESTING, limits.nesting()).at(token.start(), token.length()));
            }
            switch (syntax.body()) {
                case NONE -> {}
                case PARSED -> open.push(tag);
                case VERBATIM -> close(head, tokens.skipTo("end" + token.name()), syntax);
                case COMMENT -> close(head, endOfComment(token, tokens), syntax);
                case LINES -> {
                    Tokens lines = new LineScanner(source.text(), token.markupStart(), token.markupEnd());
                    read(unfinished == null ? lines : unfinished.lines(lines), head.body, depth + 1, () -> {});
                    trimmer.markup(token, true);
                }
            }
        }
    }

    /** Shopify ignores the markup of {@code else}, so this branch would run whatever its condition says. */
    private void warnOfElseIf(Draft.Tag block) {
        Token branch = block.current().token;
        if (block.syntax().form() == Form.CONDITION
                && branch.name().equals("else")
                && branch.markup(source).startsWith("if")) {
            diagnostics.warn(Fault.of("'else' ignores the condition after it. Did you mean 'elsif'?")
                    .at(branch.start(), branch.length()));
        }
    }

    /** Returns null after a syntax error, which it reports. */
    private @Nullable Parts markupOf(Token token, Form form) {
        try {
            return markup.read(token, form);
        } catch (Fault fault) {
            diagnostics.error(fault);
            return unfinished == null ? null : laxMarkupOf(token, form);
        }
    }

    /** A loop with a mistake in its options still has its item. */
    private @Nullable Parts laxMarkupOf(Token token, Form form) {
        try {
            return new MarkupReader(source, dialect.withSyntax(Syntax.LAX), limits, diagnostics).read(token, form);
        } catch (Fault fault) {
            diagnostics.error(fault);
            return null;
        }
    }

    private void close(Draft.Branch head, @Nullable Token end, TagSyntax syntax) {
        if (unfinished != null) {
            unfinished.noteSkipped(head.token, end);
        }
        if (end == null) {
            neverClosed(head.token);
        } else {
            head.end = end.start();
            trimmer.markup(end, syntax.silent());
        }
    }

    /** Liqp's comments do not nest, so in its flavor they stop doing so once that leaves one open. */
    private @Nullable Token endOfComment(Token start, Tokens tokens) {
        Token end = endOfComment(start.name(), tokens, commentsNest);
        if (end == null && commentsNest && dialect.liqp() && tokens instanceof DocumentScanner document) {
            commentsNest = false;
            document.rewindTo(start);
            return endOfComment(start.name(), tokens, false);
        }
        return end;
    }

    /** A raw block inside a comment hides an end tag. */
    private static @Nullable Token endOfComment(String name, Tokens tokens, boolean nests) {
        int depth = 1;
        for (Token token = tokens.next(); token != null; token = tokens.next()) {
            if (token.name().equals("raw")) {
                tokens.skipTo("endraw");
            } else if (nests && token.name().equals(name)) {
                depth++;
            } else if (token.name().equals("end" + name) && --depth == 0) {
                return token;
            }
        }
        return null;
    }

    private void neverClosed(Token tag) {
        diagnostics.error(
                tag, "The '" + tag.name() + "' block is never closed: '" + "end" + tag.name() + "' is missing.");
    }

    private void misplaced(Token token, Deque<Draft.Tag> open) {
        String name = token.name();
        if (name.isEmpty()) {
            diagnostics.error(
                    token,
                    "A tag must start with its name." + EditorMarks.hint(source.text(), token.start(), token.end()));
        } else if (name.startsWith("end")) {
            misplacedEnd(token, open);
        } else {
            excusedEnds.add("end" + name);
            diagnostics.error(token, unknown(name, open.peekFirst()));
        }
    }

    private String unknown(String name, Draft.@Nullable Tag block) {
        Set<String> owners = new TreeSet<>();
        Set<String> known = new HashSet<>(dialect.tags().keySet());
        dialect.tags().forEach((tag, syntax) -> {
            known.addAll(syntax.branches().keySet());
            if (syntax.branches().containsKey(name)) {
                owners.add("'" + tag + "'");
            }
        });
        if (block != null) {
            known.add(block.endName());
        }
        if (owners.isEmpty()) {
            return "Unknown tag '" + Strings.abbreviate(name) + "'." + Suggestions.didYouMean(name, known);
        }
        String where = block == null ? "no block is open" : "the open block is " + describe(block);
        return "'" + name + "' belongs directly inside " + String.join(" or ", owners) + ", but " + where + ".";
    }

    private void misplacedEnd(Token token, Deque<Draft.Tag> open) {
        String name = token.name();
        Draft.Tag block = open.peekFirst();
        boolean closesOuter = open.stream().anyMatch(outer -> outer.endName().equals(name));
        if (!closesOuter && excusedEnds.contains(name)) {
            return;
        }
        if (block == null) {
            diagnostics.error(token, "'" + Strings.abbreviate(name) + "' has no open block to close.");
            return;
        }
        diagnostics.error(
                token,
                "Found '" + Strings.abbreviate(name) + "' where '" + block.endName() + "' was due, to close "
                        + describe(block) + ".");
        excusedEnds.add(name);
        Draft.Tag closed;
        do {
            closed = open.pop();
            excusedEnds.add(closed.endName());
        } while (closesOuter && !closed.endName().equals(name));
    }

    private String describe(Draft.Tag block) {
        Token head = block.token();
        return "the '" + head.name() + "' opened on line " + source.line(head.start());
    }
}
