package dev.liquid.internal.runtime;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The partials and layouts of one render. It sees one version of each, and asks the engine's cache only once. */
public final class LoadedTemplates {
    /** About how many bytes a bound template takes for each character of its source. */
    private static final long BYTES_PER_CHARACTER = 16;

    private final TemplateFinder finder;
    private final @Nullable String tenant;
    private final Values values;
    private final Map<String, BoundTemplate> partials = new HashMap<>();
    private final Map<String, BoundTemplate> exactlyNamed = new HashMap<>();

    /** Without this, each error would parse the broken template again and keep a copy of its source. */
    private @Nullable Map<List<Object>, LiquidException> broken;

    // A loop mostly calls one partial, so the last one is found without a look-up.
    private @Nullable String lastPartialName;
    private @Nullable BoundTemplate lastPartial;

    LoadedTemplates(TemplateFinder finder, @Nullable String tenant, Values values) {
        this.finder = finder;
        this.tenant = tenant;
        this.values = values;
    }

    public BoundTemplate get(String name, Lookup lookup) {
        boolean partial = lookup == Lookup.PARTIAL;
        BoundTemplate template = lastPartial;
        if (template != null && partial && name.equals(lastPartialName)) {
            return template;
        }
        Map<String, BoundTemplate> loaded = partial ? partials : exactlyNamed;
        template = loaded.get(name);
        if (template == null) {
            template = load(name, lookup);
            loaded.put(name, template);
        }
        if (partial) {
            lastPartialName = name;
            lastPartial = template;
        }
        return template;
    }

    private BoundTemplate load(String name, Lookup lookup) {
        values.budget().checkClock();
        LiquidException known = broken == null ? null : broken.get(List.of(name, lookup));
        if (known != null) {
            throw new Failures.BrokenTemplate(known);
        }
        BoundTemplate template;
        try {
            template = finder.load(name, lookup, tenant);
        } catch (LiquidException failure) {
            if (broken == null) {
                broken = new HashMap<>();
            }
            broken.put(List.of(name, lookup), failure);
            throw new Failures.BrokenTemplate(failure);
        }
        // It counts as memory, because many spellings of a name can lead to one file and each is parsed on its own.
        values.budget().hold(template.source().text().length() * BYTES_PER_CHARACTER);
        return template;
    }
}
