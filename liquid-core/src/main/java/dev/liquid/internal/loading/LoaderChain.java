package dev.liquid.internal.loading;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.text.Suggestions;
import dev.liquid.loaders.LoadFailure;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.Theme;
import dev.liquid.loaders.WeightedTemplateCache;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds a template by asking the tenant's theme, and then each loader in turn. */
public final class LoaderChain {
    private static final int LONGEST_NAME = 1024;

    /** A preview may keep this part of what the default cache may. */
    private static final int PREVIEW_SHARE = 8;

    private final TemplateCache cache;
    private final TemplateCompiler compiler;
    private final @Nullable CachedThemes themes;
    private final List<CachedLoader> loaders;
    private final String partialsFolder;
    private final List<Consumer<LoadFailure>> listeners;

    public LoaderChain(LoadSettings settings, TemplateCompiler compiler, String partialsFolder) {
        TemplateCache cache = settings.cacheOrDefault();
        Long age = settings.ageInNanos();
        this.cache = cache;
        this.compiler = compiler;
        this.partialsFolder = partialsFolder;
        this.listeners = List.copyOf(settings.listeners);
        this.loaders = new ArrayList<>();
        for (TemplateLoader loader : settings.loaders) {
            loaders.add(new CachedLoader(loader, cache, compiler, age));
        }
        this.themes = settings.themes == null
                ? null
                : new CachedThemes(
                        settings.themes, settings.themeBytes, cache, compiler, age == null ? CachedAnswer.NEVER : age);
    }

    public LoadSession open(LoadContext context) {
        return new LoadSession(this, context);
    }

    /** A preview has a cache of its own, so that what an editor types does not fill the engine's. */
    public PinnedTheme preview(Theme theme) {
        TemplateCache own = new WeightedTemplateCache(WeightedTemplateCache.defaultMaxBytes() / PREVIEW_SHARE);
        return new PinnedTheme(theme, null, this, own, compiler);
    }

    /** Returns null if the tenant has no theme to ask for, or it cannot be asked. */
    public @Nullable PinnedTheme currentTheme(LoadContext context) {
        Answer<PinnedTheme> answer = themeOf(open(context), "*");
        return answer == null ? null : answer.value();
    }

    /** A loader that cannot be asked is passed over with a warning, unless it is required or no other has the template. */
    @Nullable
    BoundTemplate find(String name, LoadSession session) {
        if (name.length() > LONGEST_NAME) {
            return null;
        }
        Answer<PinnedTheme> theme = themeOf(session, name);
        PinnedTheme pinned = theme == null ? null : theme.value();
        LazyTemplate found = pinned == null ? null : findInTheme(pinned, name);
        Exception outage = theme == null ? null : outageOf(theme, true, name, session);

        String tenant = session.context().tenant();
        for (int i = 0; found == null && i < loaders.size(); i++) {
            CachedLoader cached = loaders.get(i);
            // The tenant's own template comes first, and then the one that all tenants share.
            for (int pass = tenant != null && cached.hasTenants() ? 0 : 1; found == null && pass < 2; pass++) {
                Answer<Optional<LazyTemplate>> answer = cached.find(pass == 0 ? tenant : null, name, session);
                Optional<LazyTemplate> value = answer.value();
                if (value != null) {
                    found = value.orElse(null);
                } else {
                    Exception failure = outageOf(answer, cached.loader().isRequired(), name, session);
                    outage = outage == null ? failure : outage;
                }
            }
        }
        if (outage != null || found == null || !found.isCompiled()) {
            session.mayWait();
        }
        if (outage != null && found == null) {
            throw unavailable(name, outage, session);
        }
        if (outage != null) {
            session.fallsBack(name, outage);
        }
        return found == null ? null : found.get();
    }

    private @Nullable Answer<PinnedTheme> themeOf(LoadSession session, String wantedName) {
        LoadContext context = session.context();
        if (context.preview() != null) {
            return Answer.of(context.preview(), 0);
        }
        return themes == null || context.tenant() == null ? null : session.theme(themes, context.tenant(), wantedName);
    }

    /** A theme's {@code card} also replaces {@code card.liquid}, where a loader knows the two as one template. */
    private @Nullable LazyTemplate findInTheme(PinnedTheme theme, String name) {
        LazyTemplate exact = theme.find(name);
        int dot = exact == null ? name.lastIndexOf('.') : -1;
        if (dot < 0) {
            return exact;
        }
        String bare = name.substring(0, dot);
        boolean same = theme.has(bare)
                && loaders.stream().anyMatch(cached -> cached.loader().isSameTemplate(name, bare));
        return same ? theme.find(bare) : null;
    }

    /** Returns why a store has no answer, or null if it has one. For a required store that ends the look-up. */
    private @Nullable Exception outageOf(Answer<?> answer, boolean required, String name, LoadSession session) {
        Exception outage = answer.value() == null ? Objects.requireNonNull(answer.failure()) : null;
        if (outage != null && required && !session.context().allowsFallbacks()) {
            throw unavailable(name, outage, session);
        }
        return outage;
    }

    private LiquidException unavailable(String name, Exception outage, LoadSession session) {
        report(new LoadFailure(session.context().tenant(), name, LoadFailure.Outcome.ERROR, outage));
        return Fault.internal("The template could not be loaded: " + outage, outage)
                .toException(Source.unread(name), List.of());
    }

    void report(LoadFailure failure) {
        for (Consumer<LoadFailure> listener : listeners) {
            try {
                listener.accept(failure);
            } catch (RuntimeException e) {
                CachedAnswer.log().log(System.Logger.Level.WARNING, "A listener for load failures has failed.", e);
            }
        }
    }

    BoundTemplate load(String name, Lookup lookup, LoadSession session) {
        boolean inFolder = lookup == Lookup.PARTIAL && !partialsFolder.isEmpty();
        BoundTemplate template = inFolder ? find(partialsFolder + name, session) : null;
        if (template == null) {
            template = find(name, session);
        }
        if (template == null) {
            String shown = Strings.abbreviate(name);
            List<String> tried = inFolder ? List.of(partialsFolder + shown, shown) : List.of(shown);
            Set<String> inTheme = namesInTheme(session);
            throw Fault.missingTemplate(
                    name.length() > LONGEST_NAME ? shown : name, () -> explainMissing(shown, tried, inTheme));
        }
        return template;
    }

    /** Whether the name in a tag can mean a template. It loads nothing, so the template may be new or broken. */
    public boolean leadsTo(String written, Lookup lookup, String template) {
        return isSame(written, template) || (lookup == Lookup.PARTIAL && isSame(partialsFolder + written, template));
    }

    private boolean isSame(String name, String other) {
        return name.equals(other)
                || loaders.stream().anyMatch(cached -> cached.loader().isSameTemplate(name, other));
    }

    private Set<String> namesInTheme(LoadSession session) {
        Answer<PinnedTheme> answer = themeOf(session, "*");
        PinnedTheme pinned = answer == null ? null : answer.value();
        return pinned == null ? Set.of() : pinned.theme().templates().keySet();
    }

    private String explainMissing(String name, List<String> tried, Set<String> inTheme) {
        if (loaders.isEmpty() && inTheme.isEmpty()) {
            return "The template '" + name + "' cannot be found, because the engine has no loader.";
        }
        List<String> known = new ArrayList<>(new TreeSet<>(inTheme));
        List<String> places = new ArrayList<>(inTheme.isEmpty() ? List.of() : List.of("the theme"));
        for (CachedLoader cached : loaders) {
            try {
                known.addAll(cached.loader().names());
            } catch (IOException | RuntimeException e) {
                // The message is still right without a suggestion.
            }
        }
        if (tried.size() > 1) {
            known.replaceAll(each -> each.startsWith(partialsFolder) ? each.substring(partialsFolder.length()) : each);
        }
        tried.forEach(
                each -> loaders.forEach(cached -> places.add(cached.loader().describe(each))));
        return "The template '" + name + "' was not found." + Suggestions.didYouMean(name, known) + " Tried: "
                + String.join(", ", places);
    }

    List<String> names(LoadSession session) {
        Answer<PinnedTheme> theme = themeOf(session, "*");
        if (theme != null) {
            outageOf(theme, true, "*", session);
        }
        Set<String> names = new TreeSet<>(namesInTheme(session));
        for (CachedLoader cached : loaders) {
            try {
                names.addAll(cached.loader().names());
            } catch (IOException e) {
                throw Fault.internal("The templates could not be listed: " + e, e)
                        .toException(Source.unread(null), List.of());
            }
        }
        return List.copyOf(names);
    }

    public boolean hasThemes() {
        return themes != null;
    }

    public void themePublished(String tenant, Theme theme) {
        if (themes == null) {
            throw new IllegalStateException("This engine has no themes. Give its builder a ThemeLoader.");
        }
        themes.put(tenant, theme);
    }

    /** A theme changes as a whole, so for themes this only has the list of versions read again. */
    public void evict(String name) {
        cache.evict(key -> loaders.stream()
                .anyMatch(cached -> cached.owns(key) && cached.loader().isSameTemplate(name, key.name())));
        if (themes != null) {
            themes.expireVersions();
        }
    }

    public void evictTenant(String tenant) {
        cache.evictTenant(tenant, this::owns);
        if (themes != null) {
            themes.expire(tenant);
        }
    }

    public void evictAll() {
        cache.evict(this::owns);
        if (themes != null) {
            themes.expireAll();
        }
    }

    private boolean owns(TemplateCache.Key key) {
        return (themes != null && themes.owns(key)) || loaders.stream().anyMatch(cached -> cached.owns(key));
    }
}
