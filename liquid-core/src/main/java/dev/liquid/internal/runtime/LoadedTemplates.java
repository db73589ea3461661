package dev.liquid.internal.runtime;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.text.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The partials and layouts of one render. It sees one version of each, and asks the engine's cache only once. */
public final class LoadedTemplates {
    /** About how many bytes a bound template takes for each character of its source. */
    private static final long BYTES_PER_CHARACTER = 16;

    // Loading does not count as the template's time, so it is the memory limit that bounds a render's look-ups.
    private static final long BYTES_PER_TEMPLATE = 4 * 1024;
    private static final long BYTES_PER_FAILURE = 16 * 1024;

    /** The work of a look-up. The clock is read after 16 of them, as after 16 steps. */
    private static final int LOOK_UP = 1024;

    private final TemplateFinder finder;
    private final RenderValues values;
    private final Map<String, BoundTemplate> partials = new HashMap<>(8);
    private final Map<String, BoundTemplate> exactlyNamed = new HashMap<>(2);
    private boolean paused;

    /** What each name that is missing or broken has thrown, so that a loop does not ask for it again. */
    private @Nullable Map<List<Object>, RuntimeException> failed;

    // A loop mostly calls one partial, so the last one is found without a look-up.
    private @Nullable String lastPartialName;
    private @Nullable BoundTemplate lastPartial;

    LoadedTemplates(TemplateFinder finder, RenderValues values) {
        this.finder = finder;
        this.values = values;
        finder.beforeWaiting(this::pauseClocks);
    }

    /** A template from the cache takes less time than reading the clock would. */
    private void pauseClocks() {
        if (!paused) {
            paused = true;
            values.pauseClocks();
        }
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
        values.budget().work(LOOK_UP);
        if (Thread.currentThread().isInterrupted()) {
            // A loader would fail for the interrupt, and other requests would take that for an outage.
            values.budget().checkClock();
        }
        RuntimeException known = failed == null ? null : failed.get(List.of(name, lookup));
        if (known != null) {
            throw known instanceof Fault missing ? missing.unplaced() : known;
        }
        BoundTemplate template;
        try {
            template = finder.load(name, lookup);
        } catch (Fault missing) {
            throw remember(name, lookup, missing, "");
        } catch (LiquidException broken) {
            throw remember(name, lookup, new Failures.BrokenTemplate(broken), broken.source());
        } finally {
            if (paused) {
                paused = false;
                values.resumeClocks();
                values.budget().checkClockSoon();
            }
        }
        // It counts as memory, because many spellings of a name can lead to one file and each is parsed on its own.
        values.budget().hold(BYTES_PER_TEMPLATE + template.sourceLength() * BYTES_PER_CHARACTER);
        return template;
    }

    private RuntimeException remember(String name, Lookup lookup, RuntimeException failure, String source) {
        values.budget().hold(BYTES_PER_FAILURE + 2L * name.length() + source.length() * BYTES_PER_CHARACTER);
        if (failed == null) {
            failed = new HashMap<>();
        }
        failed.put(List.of(name, lookup), failure);
        return failure;
    }
}
