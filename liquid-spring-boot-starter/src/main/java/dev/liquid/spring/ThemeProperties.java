package dev.liquid.spring;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** The {@code liquid.themes.*} properties. */
public class ThemeProperties {
    /** Whether tenants' templates are kept in the theme store's tables. */
    private boolean enabled;

    /** When the store's tables are created at start-up. */
    private SchemaInitialization initializeSchema = SchemaInitialization.EMBEDDED;

    /** Patterns of the names that a tenant may add or replace, with * as a wildcard. */
    private List<String> editable = new ArrayList<>(List.of("*"));

    /** Most templates in one theme. */
    private int maxFiles = 500;

    /** Most bytes of all the templates in one theme. */
    private DataSize maxSize = DataSize.ofMegabytes(4);

    /** How many versions of each theme are kept, the live one included. */
    private int history = 50;

    /** How much of all themes' sources is kept in memory. By default an eighth of the heap. */
    private @Nullable DataSize cacheSize;

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    public SchemaInitialization getInitializeSchema() {
        return initializeSchema;
    }

    public void setInitializeSchema(SchemaInitialization initializeSchema) {
        this.initializeSchema = initializeSchema;
    }

    public List<String> getEditable() {
        return editable;
    }

    public void setEditable(List<String> editable) {
        this.editable = editable;
    }

    public int getMaxFiles() {
        return maxFiles;
    }

    public void setMaxFiles(int maxFiles) {
        this.maxFiles = maxFiles;
    }

    public DataSize getMaxSize() {
        return maxSize;
    }

    public void setMaxSize(DataSize maxSize) {
        this.maxSize = maxSize;
    }

    public int getHistory() {
        return history;
    }

    public void setHistory(int history) {
        this.history = history;
    }

    public @Nullable DataSize getCacheSize() {
        return cacheSize;
    }

    public void setCacheSize(@Nullable DataSize cacheSize) {
        this.cacheSize = cacheSize;
    }

    /** When the tables are created. Boot's own enum for this is in a module that Boot 4 applications may lack. */
    public enum SchemaInitialization {
        /** Only in a database that is in the application's memory. */
        EMBEDDED,
        /** In any database, if they are not there yet. */
        ALWAYS,
        /** Never: the application's migrations run the script. */
        NEVER
    }
}
