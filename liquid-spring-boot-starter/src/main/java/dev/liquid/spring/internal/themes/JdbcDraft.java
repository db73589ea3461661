package dev.liquid.spring.internal.themes;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inspection;
import dev.liquid.analysis.ModelReference;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.spring.internal.themes.JdbcThemeStore.Written;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeChange;
import dev.liquid.spring.themes.ThemeVersion;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.springframework.transaction.support.TransactionSynchronization;

/** A draft whose every change is written to the tables at once. */
final class JdbcDraft implements Draft {
    private final JdbcThemeStore store;
    private final String tenant;
    private EditorView view;

    private interface Change {
        void apply(ThemeWriter writer) throws SQLException;
    }

    JdbcDraft(JdbcThemeStore store, String tenant, EditorView view) {
        this.store = store;
        this.tenant = tenant;
        this.view = view;
    }

    @Override
    public String tenant() {
        return tenant;
    }

    @Override
    public long revision() {
        return view.seen();
    }

    @Override
    public List<String> names() {
        return preview().templateNames().stream()
                .filter(store.rules::isEditable)
                .toList();
    }

    @Override
    public Optional<String> source(String name) {
        String own = view.theme().drafted().get(name);
        if (own != null || !store.rules.isEditable(name)) {
            return Optional.ofNullable(own);
        }
        try {
            return store.preview(tenant, Map.of()).findTemplate(name).map(Template::source);
        } catch (LiquidSyntaxException broken) {
            return Optional.of(broken.source());
        }
    }

    @Override
    public Map<String, String> templates() {
        return Collections.unmodifiableMap(view.theme().drafted());
    }

    @Override
    public List<ThemeChange> changes() {
        return StoredTheme.changes(view.theme().published(), templates());
    }

    @Override
    public void put(String name, String source) {
        store.rules.checkFile(Objects.requireNonNull(name, "name"), Objects.requireNonNull(source, "source"));
        write(current -> current.requireSeen(tenant, name), writer -> {
            with(writer.theme(), name, source);
            writer.edit(name, source);
        });
    }

    @Override
    public void remove(String name) {
        write(current -> current.requireSeen(tenant, name), writer -> {
            if (writer.theme().files().containsKey(name)) {
                writer.edit(name, null);
            } else {
                writer.dropEdits(List.of(name));
            }
        });
    }

    @Override
    public void revert(String name) {
        write(current -> current.requireSeen(tenant, name), writer -> writer.dropEdits(List.of(name)));
    }

    @Override
    public void discard() {
        write(current -> current.requireAllSeen(tenant), ThemeWriter::dropAllEdits);
    }

    @Override
    public Inspection inspect() {
        return store.inspect(tenant, view.theme().published(), templates());
    }

    @Override
    public Inspection inspect(String name, String source) {
        store.rules.checkFile(name, source);
        Map<String, String> others = new HashMap<>(view.theme().published());
        others.remove(name);
        return store.inspect(tenant, others, with(view.theme(), name, source));
    }

    @Override
    public List<Completion> complete(String name, String source, int offset) {
        store.rules.checkFile(name, source);
        return store.help(tenant, templates()).complete(name, source, offset);
    }

    @Override
    public ModelReference reference(String name) {
        store.rules.checkFile(name, "");
        return store.help(tenant, templates()).reference(name);
    }

    @Override
    public Liquid preview() {
        return store.preview(tenant, templates());
    }

    @Override
    public Liquid preview(String name, String source) {
        store.rules.checkFile(name, source);
        return store.preview(tenant, with(view.theme(), name, source));
    }

    /** Returns the draft's files with one more change, or throws if they would be past a limit. */
    private Map<String, String> with(StoredTheme theme, String name, String source) {
        Map<String, String> after = theme.drafted();
        after.put(name, source);
        store.rules.checkSize(theme.drafted(), after);
        return after;
    }

    @Override
    public ThemeVersion publish(String author) {
        return publish(author, true);
    }

    @Override
    public ThemeVersion publishDespiteErrors(String author) {
        return publish(author, false);
    }

    private ThemeVersion publish(String author, boolean inspected) {
        ThemeRules.requireId("author", author);
        view.requireAllSeen(tenant);
        store.rules.checkSize(view.theme().published(), templates());
        if (inspected) {
            // The check runs before the lock is taken. If the draft has changed by then, that is a conflict.
            JdbcThemeStore.refuseErrors(tenant, inspect());
        }
        Written<ThemeVersion> written = store.write(tenant, view.theme(), writer -> {
            view.caughtUpWith(writer.theme()).requireAllSeen(tenant);
            Map<String, String> sources = writer.theme().drafted();
            writer.dropAllEdits();
            return writer.publish(sources, author, null, store.rules.history());
        });
        moveTo(view.wrote(written.theme()));
        store.announce(tenant, written.theme(), written.result());
        return written.result();
    }

    private void write(Consumer<EditorView> check, Change change) {
        Written<EditorView> written = store.write(tenant, view.theme(), writer -> {
            EditorView current = view.caughtUpWith(writer.theme());
            check.accept(current);
            change.apply(writer);
            return current;
        });
        moveTo(written.result().wrote(written.theme()));
    }

    /** If the caller's transaction rolls back, so does this object, and it can be used again. */
    private void moveTo(EditorView next) {
        EditorView before = view;
        view = next;
        store.transactions.onCallersTransaction(new TransactionSynchronization() {
            @Override
            public void afterCompletion(int status) {
                if (status != STATUS_COMMITTED
                        && before.theme().head().revision()
                                < view.theme().head().revision()) {
                    view = before;
                }
            }
        });
    }

    @Override
    public String toString() {
        return "the draft of '" + tenant + "' at revision " + revision();
    }
}
