package dev.liquid.internal.parse;

import dev.liquid.errors.LimitExceededException.Limit;
import dev.liquid.internal.syntax.Item;
import dev.liquid.internal.syntax.Section;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.options.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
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

    private record OpenBlock(Item.TagUse tag, TagShape shape) {
        String endName() {
            return "end" + tag.head().name();
        }

        Section current() {
            return tag.sections().get(tag.sections().size() - 1);
        }
    }

    private TreeBuilder(Source source, Dialect dialect, Limits limits, Diagnostics diagnostics) {
        this.source = source;
        this.dialect = dialect;
        this.limits = limits;
        this.diagnostics = diagnostics;
        this.markup = new MarkupReader(source.text(), dialect, limits, diagnostics);
        this.trimmer = new Trimmer(source.text(), dialect.whitespace());
    }

    /**
     * Hands over the top-level items in order, each as soon as it is final. So they are bound while they are still in the
     * processor's cache, and the tree of a long template need not be in memory all at once.
     */
    public static void build(
            Source source, Dialect dialect, Limits limits, Diagnostics diagnostics, Consumer<Item> next) {
        TreeBuilder builder = new TreeBuilder(source, dialect, limits, diagnostics);
        List<Item> items = new ArrayList<>();
        builder.read(new DocumentScanner(source.text(), dialect), items, 0, () -> {
            if (builder.trimmer.isSettled()) {
                items.forEach(next);
                items.clear();
            }
        });
        builder.trimmer.finish();
        items.forEach(next);
    }

    private void read(Tokens tokens, List<Item> top, int outerDepth, Runnable betweenItems) {
        Deque<OpenBlock> open = new ArrayDeque<>();
        for (Token token = tokens.next(); token != null; token = tokens.next()) {
            List<Item> body = open.isEmpty() ? top : open.getFirst().current().body();
            switch (token.kind()) {
                case TEXT -> {
                    Item.Text text = new Item.Text(token.start(), token.end());
                    trimmer.text(text);
                    body.add(text);
                }
                case OUTPUT -> {
                    trimmer.markup(token, false);
                    Section output = section(token, dialect.outputForm());
                    body.add(new Item.Print(token.start(), token.end(), output.terms()));
                }
                case TAG -> tag(token, tokens, body, open, outerDepth + open.size());
                case UNCLOSED -> {
                    diagnostics.error(markup.neverClosed(token));
                    ((DocumentScanner) tokens).resumeAfter(token);
                }
            }
            if (open.isEmpty()) {
                betweenItems.run();
            }
        }
        open.forEach(block -> neverClosed(block.tag().head().token()));
    }

    private void tag(Token token, Tokens tokens, List<Item> body, Deque<OpenBlock> open, int depth) {
        OpenBlock block = open.peekFirst();
        Form branchForm = block == null ? null : block.shape().branches().get(token.name());
        TagShape shape = dialect.tags().get(token.name());
        if (block != null && (branchForm != null || token.name().equals(block.endName()))) {
            trimmer.markup(token, block.shape().silent());
            block.current().endAt(token.start());
            if (branchForm == null) {
                open.pop();
            } else {
                block.tag().sections().add(section(token, branchForm));
                warnOfElseIf(block);
            }
        } else if (shape == null) {
            misplaced(token, open);
        } else {
            trimmer.markup(token, shape.silent());
            Item.TagUse tag = new Item.TagUse(new ArrayList<>(List.of(section(token, shape.form()))));
            body.add(tag);
            if (shape.content() != TagShape.Content.NONE && depth >= limits.nesting()) {
                diagnostics.error(Fault.limit(Limit.NESTING, limits.nesting()).at(token.start(), token.length()));
            }
            switch (shape.content()) {
                case NONE -> {}
                case BODY -> open.push(new OpenBlock(tag, shape));
                case VERBATIM -> close(tag.head(), tokens.skipTo("end" + token.name()), shape);
                case COMMENT -> close(tag.head(), endOfComment(token.name(), tokens), shape);
                case LINES -> {
                    read(
                            new LineScanner(source.text(), token.markupStart(), token.markupEnd()),
                            tag.head().body(),
                            depth + 1,
                            () -> {});
                    trimmer.markup(token, true);
                }
            }
        }
    }

    /** Shopify ignores the markup of {@code else}, so this branch would run whatever its condition says. */
    private void warnOfElseIf(OpenBlock block) {
        Section branch = block.current();
        if (block.shape().form() == Form.CONDITION
                && branch.name().equals("else")
                && branch.markup(source).startsWith("if")) {
            diagnostics.warn(Fault.of("'else' ignores the condition after it. Did you mean 'elsif'?")
                    .at(branch.token().start(), branch.token().length()));
        }
    }

    private Section section(Token token, Form form) {
        Section section = new Section(token);
        try {
            section.terms().addAll(markup.read(token, form));
        } catch (Fault fault) {
            diagnostics.error(fault);
            section.markBroken();
        }
        return section;
    }

    private void close(Section section, @Nullable Token end, TagShape shape) {
        if (end == null) {
            neverClosed(section.token());
        } else {
            section.endAt(end.start());
            trimmer.markup(end, shape.silent());
        }
    }

    /** Comments nest, and a raw block inside one hides an end tag. */
    private static @Nullable Token endOfComment(String name, Tokens tokens) {
        int depth = 1;
        for (Token token = tokens.next(); token != null; token = tokens.next()) {
            if (token.name().equals("raw")) {
                tokens.skipTo("endraw");
            } else if (token.name().equals(name)) {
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

    private void misplaced(Token token, Deque<OpenBlock> open) {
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

    private String unknown(String name, @Nullable OpenBlock block) {
        Set<String> owners = new TreeSet<>();
        Set<String> known = new HashSet<>(dialect.tags().keySet());
        dialect.tags().forEach((tag, shape) -> {
            known.addAll(shape.branches().keySet());
            if (shape.branches().containsKey(name)) {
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

    private void misplacedEnd(Token token, Deque<OpenBlock> open) {
        String name = token.name();
        OpenBlock block = open.peekFirst();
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
        OpenBlock closed;
        do {
            closed = open.pop();
            excusedEnds.add(closed.endName());
        } while (closesOuter && !closed.endName().equals(name));
    }

    private String describe(OpenBlock block) {
        Token head = block.tag().head().token();
        return "the '" + head.name() + "' opened on line " + source.line(head.start());
    }
}
