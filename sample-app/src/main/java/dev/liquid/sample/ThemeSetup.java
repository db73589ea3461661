package dev.liquid.sample;

import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeRejectedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Starts the theme's history, and moves in the edits that the shop of 0.1.0 kept in its table {@code theme}. */
@Component
class ThemeSetup implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(ThemeSetup.class);
    private static final String FIELD = "parts/field";

    record OldEdit(String name, String body) {}

    private final Theme theme;
    private final JdbcClient db;
    private final TransactionTemplate transaction;

    ThemeSetup(Theme theme, JdbcClient db, TransactionTemplate transaction) {
        this.theme = theme;
        this.db = db;
        this.transaction = transaction;
    }

    /** Runs before the server takes requests, so no visitor sees the shop without its edits. */
    @Override
    public void afterSingletonsInstantiated() {
        if (theme.history().isEmpty()) {
            // A version without edits, so that the first real one can be rolled back too.
            theme.draft().publish("setup");
        }
        if (count("information_schema.tables where lower(table_name) = 'theme' and table_schema = current_schema")
                > 0) {
            // The store joins this transaction. So after a crash an edit is in the old table or in the store, never
            // both.
            transaction.executeWithoutResult(status -> moveOldEdits());
            if (count("theme") == 0) {
                db.sql("drop table if exists theme").update();
            }
        }
    }

    private void moveOldEdits() {
        List<OldEdit> edits = db.sql("select name, body from theme for update")
                .query((row, n) -> new OldEdit(row.getString(1), row.getString(2)))
                .list();
        Draft draft = theme.draft();
        if (!edits.isEmpty() && !draft.changes().isEmpty()) {
            LOG.warn("The edits in the table 'theme' stay there until a start at which the draft has no changes.");
            return;
        }
        for (OldEdit edit : edits) {
            try {
                draft.put(edit.name(), edit.body());
                db.sql("delete from theme where name = ?").param(edit.name()).update();
            } catch (ThemeRejectedException refused) {
                LOG.warn("'{}' stays in the table 'theme', and is not served. {}", edit.name(), refused.getMessage());
            }
        }
        if (!draft.changes().isEmpty()) {
            keepOldFieldPartial(draft);
            // These were live, so they stay live, although 0.1.0 checked no types.
            draft.inspect().errors().forEach(error -> LOG.warn("An old edit has an error to mend: {}", error));
            LOG.info("Moving old edits into the theme store: {}", draft.publishDespiteErrors("upgrade"));
        }
    }

    /** The partial of 0.1.0 took any name and type, and today's {@code field} tag does not. */
    private static void keepOldFieldPartial(Draft draft) {
        Map<String, String> own = draft.templates();
        if (!own.containsKey(FIELD) && own.values().stream().anyMatch(source -> source.contains(FIELD))) {
            try {
                draft.put(
                        FIELD, new ClassPathResource("0.1.0/field.liquid").getContentAsString(StandardCharsets.UTF_8));
            } catch (IOException missing) {
                throw new UncheckedIOException(missing);
            }
        }
    }

    private int count(String rows) {
        return db.sql("select count(*) from " + rows).query(Integer.class).single();
    }
}
