package dev.liquid.internal.loading;

import dev.liquid.internal.text.Source;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.Theme;
import org.jspecify.annotations.Nullable;

/** One version of a tenant's theme, with the cache in which its templates are kept once they are parsed. */
public final class PinnedTheme {
    private final Theme theme;
    private final @Nullable String tenant;
    private final Object owner;
    private final TemplateCache cache;
    private final TemplateCompiler compiler;

    PinnedTheme(Theme theme, @Nullable String tenant, Object owner, TemplateCache cache, TemplateCompiler compiler) {
        this.theme = theme;
        this.tenant = tenant;
        this.owner = owner;
        this.cache = cache;
        this.compiler = compiler;
    }

    public Theme theme() {
        return theme;
    }

    /** Whether it is nobody's live theme, as a draft is. */
    boolean isPreview() {
        return owner instanceof LoaderChain;
    }

    boolean has(String name) {
        return theme.templates().containsKey(name);
    }

    /** The source is part of the key, so a file that a new version leaves alone is not parsed again. */
    @Nullable
    LazyTemplate find(String name) {
        String text = theme.templates().get(name);
        if (text == null) {
            return null;
        }
        TemplateKey key = new TemplateKey(owner, tenant, name, text);
        return ((Entry) cache.get(key, same -> new Entry(key, text, cache, compiler))).template;
    }

    private static final class Entry implements TemplateCache.Entry {
        private final TemplateKey key;
        private final LazyTemplate template;

        Entry(TemplateKey key, String text, TemplateCache cache, TemplateCompiler compiler) {
            this.key = key;
            this.template =
                    new LazyTemplate(new Source(key.name(), text, 1), true, compiler, () -> cache.resized(key, this));
        }

        /** The source counts once it is parsed, which is when the cache can make room for it fairly. */
        @Override
        public long bytes() {
            return key.bytes() + (template.isCompiled() ? template.bytes() : 0);
        }
    }
}
