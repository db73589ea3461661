package dev.liquid;

import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inputs;
import dev.liquid.analysis.ModelReference;
import dev.liquid.drops.LiquidModel;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import dev.liquid.extensions.DateParser;
import dev.liquid.extensions.Extension;
import dev.liquid.extensions.Filter;
import dev.liquid.extensions.MemberResolver;
import dev.liquid.extensions.Registry;
import dev.liquid.extensions.Tag;
import dev.liquid.internal.engine.Engine;
import dev.liquid.internal.engine.Settings;
import dev.liquid.internal.escape.UrlSchemes;
import dev.liquid.internal.expr.FilterDefinition;
import dev.liquid.internal.filters.UserFilters;
import dev.liquid.internal.fuse.Fusing;
import dev.liquid.internal.loading.LoadContext;
import dev.liquid.internal.loading.LoaderChain;
import dev.liquid.internal.loading.PinnedTheme;
import dev.liquid.internal.reflect.DropMembers;
import dev.liquid.internal.text.Source;
import dev.liquid.loaders.LoadFailure;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.Theme;
import dev.liquid.loaders.ThemeLoader;
import dev.liquid.loaders.WeightedTemplateCache;
import dev.liquid.options.Delimiters;
import dev.liquid.options.Escaping;
import dev.liquid.options.Exposure;
import dev.liquid.options.Flavor;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import dev.liquid.options.Syntax;
import dev.liquid.options.Whitespace;
import java.lang.reflect.Type;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The template engine. Immutable and thread-safe: build one and share it.
 *
 * <pre>{@code
 * Liquid liquid = Liquid.builder().loader(TemplateLoader.directory(path)).build();
 * String greeting = liquid.parse("Hello {{ name }}!").render(Map.of("name", "World"));
 * }</pre>
 */
public final class Liquid {
    private final Engine engine;
    private final Supplier<@Nullable String> tenant;
    private final @Nullable PinnedTheme preview;
    private final boolean allowsFallbacks;

    private Liquid(
            Engine engine, Supplier<@Nullable String> tenant, @Nullable PinnedTheme preview, boolean allowsFallbacks) {
        this.engine = engine;
        this.tenant = tenant;
        this.preview = preview;
        this.allowsFallbacks = allowsFallbacks;
    }

    private LoadContext context() {
        return new LoadContext(tenant.get(), preview, allowsFallbacks);
    }

    /** Returns a builder with the defaults. */
    public static Builder builder() {
        return new Builder(new Settings());
    }

    /** Returns a builder with this engine's settings. The new engine shares no parsed template with this one. */
    public Builder toBuilder() {
        Settings settings = engine.settings();
        settings.loading.preview = preview == null ? null : preview.theme();
        return new Builder(settings).tenant(tenant);
    }

    /**
     * Parses a template without a name. It is not cached, so keep it to render it again.
     *
     * @throws LiquidException if the source is broken or past a limit
     */
    public Template parse(String source) {
        return parse(source, null, 1, false);
    }

    /** As {@link #parse(String)}, with a name for messages and for {@link Escaping#AUTO}. */
    public Template parse(String source, String name) {
        return parse(source, name, 1);
    }

    /** As {@link #parse(String, String)}, for a source that starts on a later line of its file. */
    public Template parse(String source, String name, int firstLine) {
        if (firstLine < 1) {
            throw new IllegalArgumentException("Lines count from 1, but the first line is " + firstLine);
        }
        return parse(source, Objects.requireNonNull(name, "name"), firstLine, false);
    }

    /**
     * As {@link #parse(String, String)}, for a source that someone else wrote. It is parsed, checked and rendered as an
     * {@linkplain TemplateLoader#untrusted() untrusted loader's} template would be, so use this before you store one.
     */
    public Template parseUntrusted(String source, String name) {
        return parse(source, Objects.requireNonNull(name, "name"), 1, true);
    }

    private Template parse(String source, @Nullable String name, int firstLine, boolean untrusted) {
        Source text = new Source(name, Objects.requireNonNull(source, "source"), firstLine);
        return new Template(engine.parse(text, untrusted, context()));
    }

    /**
     * Returns a template from the cache or the loaders. Ask again for each render, to see changes.
     *
     * @throws LiquidException if it is missing or broken
     */
    public Template template(String name) {
        return new Template(engine.require(name, context()));
    }

    /** As {@link #template(String)}, but empty if there is none. */
    public Optional<Template> findTemplate(String name) {
        return Optional.ofNullable(engine.find(name, context())).map(Template::new);
    }

    /**
     * Renders the first page that the {@link LiquidModel} of the model's class names.
     *
     * @throws IllegalArgumentException if the class has no such annotation, or that names no page
     */
    public String render(Object model) {
        return pageOf(model).render(model);
    }

    /** As {@link #render(Object)}, with options. */
    public RenderResult render(Object model, RenderOptions options) {
        return pageOf(model).render(model, options);
    }

    private Template pageOf(Object model) {
        LiquidModel declared = model.getClass().getAnnotation(LiquidModel.class);
        if (declared == null || declared.value().length == 0) {
            throw new IllegalArgumentException(model.getClass().getName()
                    + " names no page. Give it @LiquidModel(\"name\"), or call template(name).render(model).");
        }
        return template(declared.value()[0]);
    }

    /** Returns the sorted names of the templates that the loaders can list, with those of the tenant's theme. */
    public List<String> templateNames() {
        LoaderChain loaders = engine.loaders();
        // The tenant hook may need a request, so it is asked only if the tenant matters.
        return loaders.open(loaders.hasThemes() ? context() : new LoadContext(null, preview, false))
                .names();
    }

    /** Returns the sorted names of this engine's tags, without their branches and end tags. */
    public List<String> tagNames() {
        return engine.tagNames();
    }

    /** Returns the sorted names of this engine's filters. */
    public List<String> filterNames() {
        return engine.filterNames();
    }

    /**
     * Returns what can stand at a cursor and begins with the word before it, the most likely first. The source may be
     * unfinished or broken. Partials are those of this engine's tenant.
     *
     * @param offset the number of {@code char}s before the cursor
     * @throws IllegalArgumentException if the offset is outside the source
     * @throws LiquidException if the source is past a limit, or a loader cannot list its templates
     */
    public List<Completion> complete(String source, int offset, Class<?> model) {
        return complete(source, offset, Inputs.of(model));
    }

    /** As {@link #complete(String, int, Class)}, for a page with further variables or without a model. */
    public List<Completion> complete(String source, int offset, Inputs inputs) {
        return engine.authoring(context(), false).complete(source, offset, inputs);
    }

    /** As {@link #complete(String, int, Class)}, with the limits of an untrusted template and only what that sees. */
    public List<Completion> completeUntrusted(String source, int offset, Class<?> model) {
        return completeUntrusted(source, offset, Inputs.of(model));
    }

    /** As {@link #completeUntrusted(String, int, Class)}, for a page with further variables or without a model. */
    public List<Completion> completeUntrusted(String source, int offset, Inputs inputs) {
        return engine.authoring(context(), true).complete(source, offset, inputs);
    }

    /** Returns all that a trusted template with these inputs can use. */
    public ModelReference reference(Inputs inputs) {
        return reference(inputs, false);
    }

    /** Returns all that an untrusted template with these inputs can use. Show this one to customers. */
    public ModelReference referenceUntrusted(Inputs inputs) {
        return reference(inputs, true);
    }

    private ModelReference reference(Inputs inputs, boolean untrusted) {
        // The tenant hook may need a request, so it is asked only if templates will be loaded.
        LoadContext context = inputs.partial().isPresent() ? context() : new LoadContext(null, null, false);
        return engine.authoring(context, untrusted).reference(inputs);
    }

    /** Returns this engine with a fixed tenant, or none, in place of its tenant hook. The two share their cache. */
    public Liquid forTenant(@Nullable String id) {
        return new Liquid(engine, () -> id, null, allowsFallbacks);
    }

    /**
     * Returns this engine with a theme in place of the tenant's own, as for a preview. Nothing is stored, and the theme's
     * templates are untrusted. Choose the tenant first: {@link #forTenant} drops the theme.
     */
    public Liquid withTheme(Theme theme) {
        return new Liquid(
                engine, tenant, engine.loaders().preview(Objects.requireNonNull(theme, "theme")), allowsFallbacks);
    }

    /**
     * Returns this engine fixed to the current tenant and to the version of its theme that is live now. Use it for
     * templates that belong together but are rendered one by one, as the parts of an e-mail are.
     */
    public Liquid withCurrentTheme() {
        LoadContext now = context();
        return new Liquid(engine, now::tenant, engine.loaders().currentTheme(now), allowsFallbacks);
    }

    /**
     * Returns this engine for pages that must show in any case, such as error pages. It passes over a {@linkplain
     * TemplateLoader#required() required loader} or a theme that cannot be asked, and lists that in the render's warnings.
     */
    public Liquid withFallbacks() {
        return new Liquid(engine, tenant, preview, true);
    }

    /**
     * Serves a version of a tenant's theme from now on, unless a later one is known. A store calls this after its commit,
     * so that the instance that published does not wait for its next revalidation.
     *
     * @throws IllegalStateException if the engine has no {@link ThemeLoader}
     */
    public void themePublished(String tenant, Theme theme) {
        engine.loaders().themePublished(Objects.requireNonNull(tenant, "tenant"), theme);
    }

    /** Forgets a template, for all tenants, so that its next use reads it again. */
    public void evict(String name) {
        engine.loaders().evict(Objects.requireNonNull(name, "name"));
    }

    /** Forgets one tenant's own templates. */
    public void evictTenant(String id) {
        engine.loaders().evictTenant(Objects.requireNonNull(id, "id"));
    }

    /** Forgets all templates. */
    public void evictAll() {
        engine.loaders().evictAll();
    }

    /** Sets up an engine. A later call overrides an earlier one. Not thread-safe. */
    public static final class Builder implements Registry {
        private static final List<Class<?>> PLAIN_VALUES =
                List.of(String.class, Integer.class, Long.class, Double.class, Boolean.class);

        private final Settings settings;

        private Builder(Settings settings) {
            this.settings = settings;
        }

        /** Sets how markup is read. Default: {@link Syntax#STRICT}. */
        public Builder syntax(Syntax syntax) {
            settings.syntax = Objects.requireNonNull(syntax, "syntax");
            return this;
        }

        /** Sets what a failing tag does. Default: {@link OnError#THROW}. */
        public Builder onError(OnError onError) {
            settings.onError = Objects.requireNonNull(onError, "onError");
            return this;
        }

        /**
         * Makes an undefined variable or member an error, except in a bare {@code if x} and before {@code default}. One
         * that is present and null is defined. Default: false.
         */
        public Builder strictVariables(boolean strict) {
            settings.strictVariables = strict;
            return this;
        }

        /**
         * Makes it an error, in conditions too, to read a member that an object's class does not have. Otherwise the result's
         * {@link RenderResult#warnings()} list it. An absent variable or map key stays nil. Default: false.
         */
        public Builder strictMembers(boolean strict) {
            settings.strictMembers = strict;
            return this;
        }

        /**
         * Adds a listener for the {@link RenderResult#warnings()} of every render that ends well, but for {@linkplain
         * Liquid#withTheme previews}. It runs on that thread.
         */
        public Builder onWarning(Consumer<Problem> listener) {
            settings.warningListeners.add(Objects.requireNonNull(listener, "listener"));
            return this;
        }

        /** Makes an unknown filter a render error. Otherwise it passes its input on. Default: true. */
        public Builder strictFilters(boolean strict) {
            settings.strictFilters = strict;
            return this;
        }

        /** Sets the dialect. Default: {@link Flavor#SHOPIFY}. */
        public Builder flavor(Flavor flavor) {
            settings.flavor = Objects.requireNonNull(flavor, "flavor");
            return this;
        }

        /** Sets how values are escaped. Default: {@link Escaping#NONE}. */
        public Builder escaping(Escaping escaping) {
            settings.escaping = Objects.requireNonNull(escaping, "escaping");
            return this;
        }

        /**
         * Lets data begin an address with these schemes, beside http, https, mailto, tel, sms, webcal and, for images, cid. Each call adds.
         *
         * @throws IllegalArgumentException for a name that is no scheme, or one that can run a script
         */
        public Builder urlSchemes(String... schemes) {
            settings.urlSchemes.addAll(
                    Arrays.stream(schemes).map(UrlSchemes::checked).toList());
            return this;
        }

        /** Sets what templates see of the application's classes. Default: {@link Exposure#PROPERTIES}. */
        public Builder exposure(Exposure exposure) {
            settings.exposure = Objects.requireNonNull(exposure, "exposure");
            return this;
        }

        /** Sets the limits. Default: {@link Limits#defaults()}. */
        public Builder limits(Limits limits) {
            settings.limits = Objects.requireNonNull(limits, "limits");
            return this;
        }

        /** Declares all templates untrusted, and sets {@link Exposure#ANNOTATED} and {@link Limits#untrusted()}. */
        public Builder untrusted() {
            settings.allUntrusted = true;
            return exposure(Exposure.ANNOTATED).limits(Limits.untrusted());
        }

        /** Sets the limits for templates that their loader marks as untrusted. Default: {@link Limits#untrusted()}. */
        public Builder untrustedLimits(Limits limits) {
            settings.untrustedLimits = Objects.requireNonNull(limits, "limits");
            return this;
        }

        /** Sets what happens to the space around tags. Default: {@link Whitespace#KEEP}. */
        public Builder whitespace(Whitespace whitespace) {
            settings.whitespace = Objects.requireNonNull(whitespace, "whitespace");
            return this;
        }

        /** Sets the marks around tags and outputs. Default: {@link Delimiters#STANDARD}. */
        public Builder delimiters(Delimiters delimiters) {
            settings.delimiters = Objects.requireNonNull(delimiters, "delimiters");
            return this;
        }

        /** Sets the one loader. Without a loader the engine reads no file. */
        public Builder loader(TemplateLoader loader) {
            settings.loading.loaders.clear();
            return loaderFirst(loader);
        }

        /** Adds a loader that is asked before those set so far. */
        public Builder loaderFirst(TemplateLoader loader) {
            settings.loading.loaders.add(0, Objects.requireNonNull(loader, "loader"));
            return this;
        }

        /** Sets where tenants' themes come from. A theme is asked before all loaders. Its sources may take an eighth of the heap. */
        public Builder themes(ThemeLoader themes) {
            settings.loading.themes = Objects.requireNonNull(themes, "themes");
            return this;
        }

        /** As {@link #themes(ThemeLoader)}, and sets how many bytes of all themes' sources are kept in memory. */
        public Builder themes(ThemeLoader themes, long maxBytes) {
            if (maxBytes <= 0) {
                throw new IllegalArgumentException("The size must be positive, but is " + maxBytes);
            }
            settings.loading.themeBytes = maxBytes;
            return themes(themes);
        }

        /** Adds a listener for look-ups in which a loader failed or was too slow. It runs on the thread of the render. */
        public Builder onLoadFailure(Consumer<LoadFailure> listener) {
            settings.loading.listeners.add(Objects.requireNonNull(listener, "listener"));
            return this;
        }

        /**
         * Sets the hook that names the current tenant, or null for none. It is asked when a template is fetched or
         * parsed, and that tenant also gives the template its partials and layouts.
         */
        public Builder tenant(Supplier<@Nullable String> hook) {
            settings.tenant = Objects.requireNonNull(hook, "hook");
            return this;
        }

        /** Sets where parsed templates are kept. Default: a {@link WeightedTemplateCache} of a quarter of the heap. */
        public Builder cache(TemplateCache cache) {
            settings.loading.cache = Objects.requireNonNull(cache, "cache");
            return this;
        }

        /**
         * Asks loaders that can change again once their last answer is this old. A template is parsed again only if its
         * text differs. A render waits at most 100 ms in all for such answers, and otherwise uses the last ones. By default
         * a template stays until it is evicted.
         */
        public Builder revalidateAfter(Duration age) {
            if (age.isNegative()) {
                throw new IllegalArgumentException("The age cannot be negative, but is " + age);
            }
            settings.loading.revalidateAfter = age;
            return this;
        }

        /** Adds variables that every template and partial sees. The model hides them. */
        public Builder globals(Map<String, ? extends @Nullable Object> globals) {
            settings.globals.putAll(globals);
            return this;
        }

        /** Tells {@link Template#inspect} the type of a global that only a render brings, or that a {@code Supplier} hides. */
        public Builder declareGlobal(String name, Type type) {
            settings.declaredGlobals.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(type, "type"));
            return this;
        }

        /** Sets the clock for {@code now}, whose zone dates use. Default: the system's. */
        public Builder clock(Clock clock) {
            settings.clock = Objects.requireNonNull(clock, "clock");
            return this;
        }

        /** Sets the language of {@code date}, and the locale of renders that name none. Default: English. */
        public Builder locale(Locale locale) {
            settings.locale = Objects.requireNonNull(locale, "locale");
            return this;
        }

        @Override
        public Builder filter(String name, Filter filter) {
            return define(Map.of(name, UserFilters.of(name, filter)));
        }

        @Override
        public Builder filter(String name, Function<@Nullable Object, @Nullable Object> filter) {
            return define(Map.of(name, UserFilters.withoutArguments(name, filter)));
        }

        @Override
        public Builder filters(Object methods) {
            return filters(methods.getClass(), () -> methods);
        }

        @Override
        public Builder filters(Class<?> type, Supplier<?> target) {
            Map<String, FilterDefinition> filters = UserFilters.ofMethods(type, target);
            settings.types.addFilterClass(type);
            return define(filters);
        }

        @Override
        public Builder members(Object methods) {
            return members(methods.getClass(), () -> methods);
        }

        @Override
        public Builder members(Class<?> type, Supplier<?> target) {
            settings.types.addMembers(type, target);
            return this;
        }

        private Builder define(Map<String, FilterDefinition> filters) {
            settings.filters.putAll(filters);
            settings.allowedFilters.restore(filters.keySet());
            return this;
        }

        @Override
        public Builder tag(Tag tag) {
            settings.tags.put(tag.name(), tag);
            settings.allowedTags.restore(List.of(tag.name()));
            return this;
        }

        @Override
        public <T> Builder adapter(Class<T> type, Function<? super T, ? extends @Nullable Object> adapter) {
            Objects.requireNonNull(adapter, "adapter");
            if (type.isPrimitive() || PLAIN_VALUES.contains(type)) {
                throw new IllegalArgumentException(
                        type.getSimpleName() + " is a Liquid value as it is, and takes no adapter. Write a filter.");
            }
            settings.types.addAdapter(type, adapter);
            return this;
        }

        @Override
        public Builder memberResolver(MemberResolver resolver) {
            settings.memberResolver = Objects.requireNonNull(resolver, "resolver");
            return this;
        }

        @Override
        public Builder dateParser(DateParser parser) {
            settings.dateParsers.add(Objects.requireNonNull(parser, "parser"));
            return this;
        }

        /** Adds a bundle of tags, filters and adapters. */
        public Builder extension(Extension extension) {
            extension.register(this);
            return this;
        }

        /**
         * Checks a drop's declaration now. Otherwise that happens in {@link #build()} for globals, and at first use for
         * the rest.
         *
         * @throws IllegalArgumentException if it is wrongly declared or shows nothing; the message says what to change
         */
        public Builder checkDrop(Class<?> type) {
            DropMembers.check(type);
            return this;
        }

        /** For tests, which need a clock and a bound of their own. */
        Builder fusing(Fusing fusing) {
            settings.fusing = fusing;
            return this;
        }

        /** Removes a tag, whether built in or added. Using it is then a syntax error. */
        public Builder withoutTag(String name) {
            settings.allowedTags.remove(name);
            return this;
        }

        /** Removes a filter, whether built in or added. It is then unknown. */
        public Builder withoutFilter(String name) {
            settings.allowedFilters.remove(name);
            return this;
        }

        /** Removes all tags but these and those added afterwards. */
        public Builder onlyTags(String... names) {
            settings.allowedTags.keepOnly(List.of(names));
            return this;
        }

        /** Removes all filters but these and those added afterwards. */
        public Builder onlyFilters(String... names) {
            settings.allowedFilters.keepOnly(List.of(names));
            return this;
        }

        /**
         * Returns the engine. The builder can go on to build others.
         *
         * @throws IllegalArgumentException if a global is a wrongly declared drop, or a removed or kept name is unknown
         */
        public Liquid build() {
            Liquid liquid = new Liquid(new Engine(settings.copy()), settings.tenant, null, false);
            Theme preview = settings.loading.preview;
            return preview == null ? liquid : liquid.withTheme(preview);
        }
    }
}
