package dev.liquid.internal.inspect;

import dev.liquid.internal.resolve.Step;
import dev.liquid.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The blocks that pages have handed to their layouts. They run where the layout prints them, and see its variables. */
final class Blocks {
    static final Blocks NONE = new Blocks(null);

    /** One block of a page. */
    static final class Definition {
        final Run owner;
        final Step.Repeat block;
        boolean reached;

        private Definition(Run owner, Step.Repeat block) {
            this.owner = owner;
            this.block = block;
        }
    }

    private final @Nullable Blocks ofInnerPage;
    private final List<Definition> own = new ArrayList<>();
    private final Map<String, List<Definition>> byName = new HashMap<>();

    private Blocks(@Nullable Blocks ofInnerPage) {
        this.ofInnerPage = ofInnerPage;
    }

    /** Returns these blocks and, behind them, a template's own with those inside them. */
    Blocks plus(Run owner, List<Step> blocks) {
        Blocks more = new Blocks(this);
        Step.walk(blocks, step -> {
            if (step instanceof Step.Repeat repeat && repeat.tag() instanceof Statement.Block block) {
                Definition definition = new Definition(owner, repeat);
                more.own.add(definition);
                more.byName
                        .computeIfAbsent(block.name().name(), name -> new ArrayList<>())
                        .add(definition);
            }
        });
        return more;
    }

    List<Definition> own() {
        return own;
    }

    /** Returns the definitions of a name, the one that prints first. */
    List<Definition> named(String name) {
        List<Definition> all = ofInnerPage == null ? new ArrayList<>() : ofInnerPage.named(name);
        all.addAll(byName.getOrDefault(name, List.of()));
        return all;
    }
}
