package dev.liquid.internal.engine;

import dev.liquid.analysis.Inputs;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.internal.analysis.Callee;
import dev.liquid.internal.analysis.Tree;
import dev.liquid.internal.inspect.Sight;
import dev.liquid.internal.loading.LoadSession;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A template in an editor. Where pages call it, it stands in for the stored one.
 *
 * @param marker the place in the tree that the editor asks about
 */
record EditedTemplate(Engine engine, LoadSession session, Tree tree, Statement marker, Inputs inputs) {
    /** Each costs an inspection, and a layout may have hundreds. */
    private static final int MOST_PAGES = 20;

    /** Returns what a function makes of the sight at the marker, for each way on which a render gets there. */
    <T> List<T> look(Function<Sight, T> look) {
        List<T> seen = new ArrayList<>();
        for (Map.Entry<String, Inputs> page :
                inputs.pages().entrySet().stream().limit(MOST_PAGES).toList()) {
            try {
                seen.addAll(lookFrom(page.getKey(), page.getValue(), look));
            } catch (LiquidSyntaxException broken) {
                // Its own inspection reports that, and the other pages still give their variables.
            } catch (LimitExceededException tooMuch) {
                // The next page could take as long.
                break;
            }
        }
        return seen.isEmpty() ? lookAlone(look) : seen;
    }

    <T> List<T> lookAlone(Function<Sight, T> look) {
        return new PageAnalysis(engine, tree, session, callee -> null)
                .inspector(inputs)
                .lookAt(tree, marker, look);
    }

    private <T> List<T> lookFrom(String name, Inputs ofPage, Function<Sight, T> look) {
        BoundTemplate page = session.find(name);
        if (page == null) {
            return List.of();
        }
        return new PageAnalysis(
                        engine, PageAnalysis.treeOf(page, engine), session, callee -> isThis(callee) ? tree : null)
                .inspector(ofPage)
                .lookAt(tree, marker, look);
    }

    private boolean isThis(Callee callee) {
        return engine.loaders()
                .leadsTo(callee.name(), callee.lookup(), inputs.partial().orElseThrow());
    }
}
