package dev.liquid.sample;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.spring.TenantResolver;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeChange;
import dev.liquid.spring.themes.ThemeConflictException;
import dev.liquid.spring.themes.ThemeStore;
import dev.liquid.spring.themes.ThemeVersion;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The shop's one theme in the {@link ThemeStore}. */
@Service
class Theme {
    static final String TENANT = "shop";

    private final ThemeStore store;
    private final Liquid defaults;

    Theme(ThemeStore store, Liquid liquid) {
        this.store = store;
        this.defaults = liquid.forTenant(null);
    }

    /** With several shops, this would look at the request's host. */
    @Bean
    static TenantResolver tenants() {
        return () -> TENANT;
    }

    Draft draft() {
        return store.draft(TENANT);
    }

    /** The draft as a form last saw it. Its writes fail if they would overwrite what someone else has done since. */
    Draft draft(long revision) {
        return store.draft(TENANT, revision);
    }

    List<ThemeVersion> history() {
        return store.history(TENANT);
    }

    /** Undoes its own roll-back if the version that the editor took for the live one no longer is. */
    @Transactional
    public void rollBack(int number, int live, String author) {
        if (store.rollBack(TENANT, number, author).number() != live + 1) {
            throw new ThemeConflictException("Someone else has published since version " + live + ".");
        }
    }

    List<Diff> diffs(Draft draft, ThemeVersion live) {
        return diffs(draft.changes(), store.templates(TENANT, live.number()), draft.templates());
    }

    List<Diff> diffs(ThemeVersion version) {
        int number = version.number();
        return diffs(version.changes(), store.templates(TENANT, number - 1), store.templates(TENANT, number));
    }

    private List<Diff> diffs(List<ThemeChange> changes, Map<String, String> before, Map<String, String> after) {
        return changes.stream()
                .map(ThemeChange::name)
                .map(name -> {
                    String standard =
                            defaults.findTemplate(name).map(Template::source).orElse("");
                    return Diff.of(name, before.getOrDefault(name, standard), after.getOrDefault(name, standard));
                })
                .toList();
    }
}
