package dev.liquid.internal.loading;

import dev.liquid.loaders.LoadFailure;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.Theme;
import dev.liquid.loaders.ThemeLoader;
import dev.liquid.loaders.WeightedTemplateCache;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a builder collects about loading and caching. */
public final class LoadSettings {
    private static final int THEMES_SHARE_OF_HEAP = 8;

    public final List<TemplateLoader> loaders = new ArrayList<>();
    public final List<Consumer<LoadFailure>> listeners = new ArrayList<>();
    public @Nullable TemplateCache cache;
    public @Nullable Duration revalidateAfter;
    public @Nullable ThemeLoader themes;
    public @Nullable Theme preview;
    public long themeBytes = Runtime.getRuntime().maxMemory() / THEMES_SHARE_OF_HEAP;

    public void copyFrom(LoadSettings other) {
        loaders.addAll(other.loaders);
        listeners.addAll(other.listeners);
        cache = other.cache;
        revalidateAfter = other.revalidateAfter;
        themes = other.themes;
        preview = other.preview;
        themeBytes = other.themeBytes;
    }

    TemplateCache cacheOrDefault() {
        if (cache != null) {
            return cache;
        }
        return loaders.isEmpty() && themes == null ? TemplateCache.none() : new WeightedTemplateCache();
    }

    /** Returns null if no age is set. */
    @Nullable
    Long ageInNanos() {
        if (revalidateAfter == null) {
            return null;
        }
        return revalidateAfter.toDays() > 365 ? CachedAnswer.NEVER : revalidateAfter.toNanos();
    }
}
