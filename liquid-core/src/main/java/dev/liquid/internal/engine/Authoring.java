package dev.liquid.internal.engine;

import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.ModelReference;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.complete.Completer;
import dev.liquid.internal.complete.References;
import dev.liquid.internal.complete.Vocabulary;
import dev.liquid.internal.inspect.Sight;
import dev.liquid.internal.loading.LoadContext;
import dev.liquid.internal.loading.LoadSession;
import dev.liquid.internal.parse.Cursor;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.types.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers one question of an editor, for a template of one trust and tenant. */
public final class Authoring {
    private final Engine engine;
    private final Vocabulary vocabulary;
    private final String partialsFolder;
    private final LoadSession session;
    private final boolean untrusted;

    Authoring(Engine engine, Settings settings, LoadContext context, boolean untrusted) {
        this.engine = engine;
        this.vocabulary = new Vocabulary(engine.language, settings.tags);
        this.partialsFolder = Languages.partialsFolder(settings.flavor);
        this.session = engine.loaders().open(context);
        this.untrusted = untrusted;
    }

    public List<Completion> complete(String text, int offset, Inputs inputs) {
        Objects.requireNonNull(text, "source");
        Objects.requireNonNull(inputs, "inputs");
        if (offset < 0 || offset > text.length()) {
            throw new IllegalArgumentException(
                    "The offset " + offset + " is outside the source, which has " + text.length() + " characters");
        }
        // A source drops its byte order mark. A space in its place keeps the editor's offsets right.
        Source source = new Source(
                inputs.partial().orElse(null), text.startsWith("\uFEFF") ? " " + text.substring(1) : text, 1);
        List<Statement> statements = new ArrayList<>();
        Cursor cursor = engine.compiler.parseUnfinished(source, untrusted, offset, statements::add);
        if (cursor == null) {
            return List.of();
        }
        return new Completer(
                        vocabulary,
                        source,
                        cursor,
                        engine.compiler.limits(untrusted),
                        look -> edited(source, statements, cursor.marker(), inputs)
                                .look(look),
                        session::names,
                        partialsFolder)
                .complete();
    }

    /** The reference is what a template sees that has nothing but its {@code doc}. */
    public ModelReference reference(Inputs inputs) {
        BoundTemplate stored = inputs.partial().map(this::findUnbroken).orElse(null);
        List<Statement> statements = new ArrayList<>(stored == null ? List.of() : engine.compiler.syntaxTree(stored));
        statements.removeIf(statement -> !(statement instanceof Statement.Comment));
        Statement marker = Cursor.markerAt(0);
        statements.add(marker);
        EditedTemplate edited =
                edited(new Source(null, stored == null ? "" : stored.source().text(), 1), statements, marker, inputs);
        List<Named> variables =
                edited.look(Sight::variables).stream().flatMap(List::stream).toList();
        return edited.lookAlone(sight -> References.of(vocabulary, sight, variables))
                .get(0);
    }

    private @Nullable BoundTemplate findUnbroken(String name) {
        try {
            return session.find(name);
        } catch (LiquidSyntaxException | LimitExceededException unfinished) {
            return null;
        }
    }

    private EditedTemplate edited(Source source, List<Statement> statements, Statement marker, Inputs inputs) {
        return new EditedTemplate(
                engine, session, new Tree(source, Resolver.resolve(statements), untrusted, List.of()), marker, inputs);
    }
}
