package dev.liquid.spring.themes;

import dev.liquid.Liquid;
import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inspection;
import dev.liquid.analysis.ModelReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One editor's view of a tenant's unpublished changes. A tenant has one draft, which is stored with each change and which
 * visitors never see. This object shows it as it was when it was opened or last written through this object. Not
 * thread-safe, and not for applications to implement.
 *
 * <p>Editors can change different files side by side. A write throws {@link ThemeConflictException} if, since this
 * editor opened the draft, someone else has changed the same file, or has published, rolled back or dropped changes.
 * {@link #publish} and {@link #discard} throw it if someone else has changed anything.
 */
public interface Draft {
    /** Returns the tenant's id. */
    String tenant();

    /** Returns the state that this editor has seen, for {@link ThemeStore#draft(String, long)}. */
    long revision();

    /** Returns the sorted names that the tenant can edit: its own templates, and the application's that it may replace. */
    List<String> names();

    /** Returns the source that a name would have: the tenant's own, or else the application's. */
    Optional<String> source(String name);

    /** Returns the tenant's own templates as they would be published, sorted by name. */
    Map<String, String> templates();

    /** Returns how the draft differs from the published theme, sorted by name. */
    List<ThemeChange> changes();

    /**
     * Adds or replaces a template. It may have errors, so that unfinished work can be saved.
     *
     * @throws ThemeRejectedException if the name is not valid or not editable, or the theme would be past a limit
     */
    void put(String name, String source);

    /** Removes the tenant's own template, if it has one, so that the application's shows again. */
    void remove(String name);

    /** Drops the change to one template, if there is one. */
    void revert(String name);

    /** Drops all changes. */
    void discard();

    /** Checks the changed templates, and every page that they reach against its {@code @LiquidModel}. Errors that the
     * application's own templates have without any theme are left out. */
    Inspection inspect();

    /**
     * As {@link #inspect()}, as if a source had been {@linkplain #put put}. It stores nothing, so it suits typing. This
     * template is checked even if it equals the published one.
     */
    Inspection inspect(String name, String source);

    /**
     * Returns what can stand at a cursor in a template that is being typed, as {@link Liquid#completeUntrusted} does. A page
     * has the variables of its {@code @LiquidModel}, and a partial or layout those that its pages give it. The partials are
     * this draft's. It stores nothing.
     *
     * @throws ThemeRejectedException if the name is not valid or not editable, or the source is too large
     */
    List<Completion> complete(String name, String source, int offset);

    /**
     * Returns all that the tenant can use in a template, as data for a page of help.
     *
     * @throws ThemeRejectedException if the name is not valid or not editable
     */
    ModelReference reference(String name);

    /** Returns the tenant's engine as it would be with this draft published. Later changes do not show in it. */
    Liquid preview();

    /** As {@link #preview()}, as if a source had been {@linkplain #put put}. It stores nothing. */
    Liquid preview(String name, String source);

    /**
     * Makes all changes the tenant's next version at once, and empties the draft. A {@link ThemePublishedEvent} follows
     * the commit.
     *
     * @throws ThemeRejectedException if {@link #inspect()} has errors; the draft stays as it is
     */
    ThemeVersion publish(String author);

    /**
     * As {@link #publish}, without the inspection. It is for moving templates that are already live into the store: a
     * misspelled member has printed a blank so far, and refusing it would take the whole theme away. The errors still
     * stop a later publish or roll-back that reaches them.
     */
    ThemeVersion publishDespiteErrors(String author);
}
