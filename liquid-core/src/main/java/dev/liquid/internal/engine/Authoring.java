package dev.liquid.internal.engine;

import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.ModelReference;
import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.complete.Completer;
import dev.liquid.internal.complete.References;
import dev.liquid.internal.complete.Vocabulary;
import dev.liquid.internal.inspect.Inspector;
import dev.liquid.internal.loading.LoadContext;
import dev.liquid.internal.loading.LoadSession;
import dev.liquid.internal.parse.Cursor;
import dev.liquid.internal.resolve.Resolver;
import dev.liquid.internal.syntax.Statement;
import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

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
        Objects.requireNonNull(inputs, "inputs");
        if (offset < 0 || offset > Objects.requireNonNull(text, "source").length()) {
            throw new IllegalArgumentException(
                    "The offset " + offset + " is outside the source, which has " + text.length() + " characters");
        }
        Source source = new Source(null, text, 1);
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
                        () -> inspector(source, statements, inputs),
                        session::names,
                        partialsFolder)
                .complete();
    }

    public ModelReference reference(Inputs inputs) {
        Statement start = new Statement.Broken(Token.of(Token.Kind.TAG, "", 0, 0), List.of());
        return Objects.requireNonNull(
                inspector(new Source(null, "", 1), List.of(start), Objects.requireNonNull(inputs, "inputs"))
                        .lookAt(start, sight -> References.of(vocabulary, sight)));
    }

    private Inspector inspector(Source source, List<Statement> statements, Inputs inputs) {
        Tree page = new Tree(source, Resolver.resolve(statements), untrusted, List.of());
        return new PageAnalysis(engine, page, session).inspector(inputs);
    }
}
