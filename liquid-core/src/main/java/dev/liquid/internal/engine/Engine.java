package dev.liquid.internal.engine;

import dev.liquid.internal.bind.Language;
import dev.liquid.internal.fuse.Fusing;
import dev.liquid.internal.reflect.DropMembers;
import dev.liquid.internal.reflect.Introspector;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Environment;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.options.Escaping;
import dev.liquid.options.Exposure;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Wires the compiler, the loaders and the render environment together for the public {@code Liquid}. */
public final class Engine {
    private static final int CACHED_ENTRIES = 2000;

    private final Settings settings;
    final Language language;
    final Compiler compiler;
    final LoaderChain catalog;
    final Environment environment;

    public Engine(Settings settings) {
        settings.globals.values().forEach(DropMembers::checkValue);
        this.settings = settings;
        language = Languages.of(settings);
        compiler = new Compiler(language, settings.limits, settings.untrustedLimits);
        TemplateCache cache = settings.cache != null
                ? settings.cache
                : settings.loaders.isEmpty() ? TemplateCache.none() : TemplateCache.bounded(CACHED_ENTRIES);
        catalog = new LoaderChain(
                settings.loaders.stream()
                        .map(loader -> new CachedLoader(loader, cache, compiler, settings.revalidateAfter))
                        .toList(),
                Languages.partialsFolder(settings.flavor));
        environment = new Environment(
                new Introspector(settings.adapters, settings.memberResolver),
                catalog,
                settings.globals,
                language.filters().keySet(),
                settings.dateParsers,
                settings.clock != null ? settings.clock : Clock.system(ZoneId.systemDefault()),
                settings.locale,
                settings.onError,
                settings.strictVariables,
                settings.strictFilters,
                settings.exposure == Exposure.ANNOTATED,
                settings.limits,
                settings.untrustedLimits);
    }

    public Settings settings() {
        return settings.copy();
    }

    Fusing fusing() {
        return settings.fusing;
    }

    Escaping escaping() {
        return settings.escaping;
    }

    public Page parse(String text, @Nullable String name, int firstLine, @Nullable String tenant) {
        return Page.of(
                this,
                compiler.compile(new Source(name, Objects.requireNonNull(text, "source"), firstLine), false),
                tenant);
    }

    public @Nullable Page find(String name, @Nullable String tenant) {
        BoundTemplate template = catalog.find(name, tenant);
        return template == null ? null : Page.of(this, template, tenant);
    }

    public Page require(String name, @Nullable String tenant) {
        try {
            return Page.of(this, catalog.load(name, Lookup.EXACT, tenant), tenant);
        } catch (Fault missing) {
            throw missing.toException(Source.unread(Strings.abbreviate(name)), List.of());
        }
    }

    public List<String> templateNames() {
        return catalog.names();
    }

    public List<String> tagNames() {
        return language.dialect().tags().keySet().stream().sorted().toList();
    }

    public List<String> filterNames() {
        return language.filters().keySet().stream().sorted().toList();
    }

    /** Forgets the matching tenants' copies of one template, or of all templates if the name is null. */
    public void evict(@Nullable String name, Predicate<@Nullable String> tenants) {
        catalog.evict(name, tenants);
    }
}
