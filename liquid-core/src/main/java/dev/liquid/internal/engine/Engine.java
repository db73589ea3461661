package dev.liquid.internal.engine;

import dev.liquid.errors.Problem;
import dev.liquid.internal.bind.Language;
import dev.liquid.internal.fuse.Fusing;
import dev.liquid.internal.loading.LoadContext;
import dev.liquid.internal.loading.LoadSession;
import dev.liquid.internal.loading.LoaderChain;
import dev.liquid.internal.reflect.DropMembers;
import dev.liquid.internal.reflect.Introspector;
import dev.liquid.internal.resolve.Lookup;
import dev.liquid.internal.runtime.BoundTemplate;
import dev.liquid.internal.runtime.Environment;
import dev.liquid.internal.text.Fault;
import dev.liquid.internal.text.Source;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.time.EngineClock;
import dev.liquid.internal.types.MissingMembers;
import dev.liquid.options.Escaping;
import dev.liquid.options.Exposure;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Wires the compiler, the loaders and the render environment together for the public {@code Liquid}. */
public final class Engine {
    private final Settings settings;
    final Language language;
    final Compiler compiler;
    private final LoaderChain loaders;
    final Environment environment;

    public Engine(Settings settings) {
        settings.globals.values().forEach(DropMembers::checkValue);
        this.settings = settings;
        language = Languages.of(settings);
        compiler = new Compiler(language, settings.limits, settings.untrustedLimits);
        loaders = new LoaderChain(settings.loading, compiler, Languages.partialsFolder(settings.flavor));
        Introspector introspector = new Introspector(settings.types, settings.memberResolver);
        environment = new Environment(
                introspector,
                settings.globals,
                language.filters().keySet(),
                settings.dateParsers,
                new EngineClock(settings.clock),
                settings.locale,
                settings.onError,
                settings.strictVariables,
                settings.strictMembers,
                new MissingMembers(introspector),
                settings.strictFilters,
                settings.exposure == Exposure.ANNOTATED,
                settings.allUntrusted,
                Set.copyOf(settings.urlSchemes),
                settings.limits,
                settings.untrustedLimits);
    }

    public Settings settings() {
        return settings.copy();
    }

    Map<String, Type> declaredGlobals() {
        return settings.declaredGlobals;
    }

    List<Consumer<Problem>> warningListeners() {
        return settings.warningListeners;
    }

    Fusing fusing() {
        return settings.fusing;
    }

    Escaping escaping() {
        return settings.escaping;
    }

    public LoaderChain loaders() {
        return loaders;
    }

    public Page parse(Source source, boolean untrusted, LoadContext context) {
        return Page.of(this, compiler.compile(source, untrusted), loaders.open(context));
    }

    public @Nullable Page find(String name, LoadContext context) {
        LoadSession session = loaders.open(context);
        BoundTemplate template = session.find(name);
        return template == null ? null : Page.of(this, template, session);
    }

    public Page require(String name, LoadContext context) {
        LoadSession session = loaders.open(context);
        try {
            return Page.of(this, session.load(name, Lookup.EXACT), session);
        } catch (Fault missing) {
            throw missing.toException(Source.unread(Strings.abbreviate(name)), List.of());
        }
    }

    public Authoring authoring(LoadContext context, boolean untrusted) {
        return new Authoring(this, settings, context, untrusted);
    }

    public List<String> tagNames() {
        return language.dialect().tags().keySet().stream().sorted().toList();
    }

    public List<String> filterNames() {
        return language.filters().keySet().stream().sorted().toList();
    }
}
