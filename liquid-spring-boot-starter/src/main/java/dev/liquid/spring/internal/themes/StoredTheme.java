package dev.liquid.spring.internal.themes;

import dev.liquid.spring.themes.ThemeChange;
import dev.liquid.spring.themes.ThemeChange.Kind;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One tenant's live files and draft, as the tables held them at one revision. */
record StoredTheme(Head head, Map<String, File> files, Map<String, Edit> draft) {
    /** The tenant's row in {@code liquid_theme}. */
    record Head(int version, long revision, long resetRevision) {
        static final Head NONE = new Head(0, 0, 0);

        Head afterEdit() {
            return new Head(version, nextRevision(), resetRevision);
        }

        Head afterReset() {
            long next = nextRevision();
            return new Head(version, next, next);
        }

        Head afterPublish() {
            long next = nextRevision();
            return new Head(version + 1, next, next);
        }

        /**
         * A plain count would be given out again after a transaction has rolled back, and an editor who had seen the lost
         * write would take another's for it. So it follows the clock.
         */
        private long nextRevision() {
            return Math.max(revision + 1, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()));
        }
    }

    record File(int addedIn, String source) {}

    /** A change in the draft. Without a source it removes the file. */
    record Edit(@Nullable String source, long revision) {}

    SortedMap<String, String> published() {
        return sourcesOf(files);
    }

    static SortedMap<String, String> sourcesOf(Map<String, File> files) {
        SortedMap<String, String> sources = new TreeMap<>();
        files.forEach((name, file) -> sources.put(name, file.source));
        return sources;
    }

    /** Returns the published files with the draft's changes. */
    SortedMap<String, String> drafted() {
        SortedMap<String, String> sources = published();
        draft.forEach((name, edit) -> sources.compute(name, (same, old) -> edit.source));
        return sources;
    }

    /** Returns this theme with another edit of one file, or with none if {@code edit} is null. */
    StoredTheme with(Head next, String name, @Nullable Edit edit) {
        Map<String, Edit> edits = new HashMap<>(draft);
        edits.compute(name, (same, old) -> edit);
        return new StoredTheme(next, files, edits);
    }

    static List<ThemeChange> changes(Map<String, String> before, Map<String, String> after) {
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        List<ThemeChange> changes = new ArrayList<>();
        for (String name : names) {
            String old = before.get(name);
            if (old == null || !old.equals(after.get(name))) {
                changes.add(new ThemeChange(name, kind(old != null, after.containsKey(name))));
            }
        }
        return Collections.unmodifiableList(changes);
    }

    static Kind kind(boolean wasThere, boolean isThere) {
        if (!wasThere) {
            return Kind.ADDED;
        }
        return isThere ? Kind.MODIFIED : Kind.REMOVED;
    }
}
