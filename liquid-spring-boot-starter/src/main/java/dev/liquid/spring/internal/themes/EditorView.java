package dev.liquid.spring.internal.themes;

import dev.liquid.spring.themes.ThemeConflictException;
import java.util.Set;
import java.util.TreeSet;

/**
 * A stored theme, and how much of it one editor has seen.
 *
 * @param seen the last revision up to which the editor knows every change
 * @param unseen the files that others have changed in the draft since
 * @param outdated whether others have since published, rolled back or dropped changes
 */
record EditorView(StoredTheme theme, long seen, Set<String> unseen, boolean outdated) {
    static EditorView of(StoredTheme theme, long seen) {
        return new EditorView(theme, seen, Set.of(), false).after(seen, theme);
    }

    /** Takes in what others have written since this view was made. */
    EditorView caughtUpWith(StoredTheme current) {
        return after(theme.head().revision(), current);
    }

    private EditorView after(long revision, StoredTheme current) {
        Set<String> names = new TreeSet<>(unseen);
        current.draft().forEach((name, edit) -> {
            if (edit.revision() > revision) {
                names.add(name);
            }
        });
        boolean reset =
                current.head().resetRevision() > revision || current.head().revision() < revision;
        return new EditorView(current, seen, names, outdated || reset);
    }

    /** Takes in the editor's own write. */
    EditorView wrote(StoredTheme next) {
        return new EditorView(next, unseen.isEmpty() ? next.head().revision() : seen, unseen, outdated);
    }

    void requireSeen(String tenant, String name) {
        requireCurrent(tenant);
        if (unseen.contains(name)) {
            throw conflict("changed '" + name + "' in the draft of '" + tenant + "'");
        }
    }

    void requireAllSeen(String tenant) {
        requireCurrent(tenant);
        if (!unseen.isEmpty()) {
            throw conflict("changed '" + String.join("', '", unseen) + "' in the draft of '" + tenant + "'");
        }
    }

    private void requireCurrent(String tenant) {
        if (outdated) {
            throw conflict("published the theme of '" + tenant + "' or dropped changes from its draft");
        }
    }

    private static ThemeConflictException conflict(String deed) {
        return new ThemeConflictException(
                "Someone else has " + deed + " since you opened it. Open the draft again to see what it holds now.");
    }
}
