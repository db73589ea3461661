package dev.liquid.internal.loading;

import dev.liquid.errors.LiquidException;
import dev.liquid.internal.text.Source;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.loaders.TenantTemplateLoader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Wraps one loader, and keeps its answer for each name and tenant in the engine's cache. */
final class CachedLoader {
    /** The most other entries that are revalidated together with a page. */
    private static final int MOST_COMPANIONS = 128;

    /** A reference to a key, and the key itself in case its entry has left the cache. */
    private static final long COMPANION_BYTES = 48;

    private final TemplateLoader loader;
    private final TemplateCache cache;
    private final TemplateCompiler compiler;
    private final long hitAge;
    private final long missAge;
    private final StoreMonitor store = new StoreMonitor();
    // A loader may need a thread-local only for its tenants' templates.
    private final ThreadAffinity forTenants = new ThreadAffinity();
    private final ThreadAffinity forShared = new ThreadAffinity();

    /** Without an age, a template stays until it is evicted, and a missing or broken one is asked for at each use. */
    CachedLoader(TemplateLoader loader, TemplateCache cache, TemplateCompiler compiler, @Nullable Long age) {
        this.loader = loader;
        this.cache = cache;
        this.compiler = compiler;
        this.hitAge = loader.canChange() && age != null ? age : CachedAnswer.NEVER;
        this.missAge = !loader.canChange() ? CachedAnswer.NEVER : age == null ? 0 : age;
    }

    TemplateLoader loader() {
        return loader;
    }

    boolean hasTenants() {
        return loader instanceof TenantTemplateLoader;
    }

    /** Returns the loader's answer for a tenant's own template or, if the tenant is null, the one that all share. */
    Answer<Optional<LazyTemplate>> find(@Nullable String tenant, String name, LoadSession session) {
        Entry entry = entry(new TemplateKey(this, tenant, name, null));
        Answer<Optional<LazyTemplate>> answer = entry.last();
        if (answer != null && entry.lifetime(answer) == CachedAnswer.NEVER) {
            return answer;
        }
        long now = System.nanoTime();
        session.uses(entry);
        answer = entry.get(session, now);
        session.used(entry);
        if (answer.value() != null && (answer.failure() != null || !entry.isCurrent(answer, now))) {
            session.servesStale(name, answer.failure());
        }
        return answer;
    }

    private Entry entry(TemplateKey key) {
        return (Entry) cache.get(key, same -> new Entry(key));
    }

    boolean owns(TemplateCache.Key key) {
        return key instanceof TemplateKey own && own.owner() == this;
    }

    /** The entry is in the cache before it loads, so an eviction during the load removes it and is not lost. */
    final class Entry extends CachedAnswer<Optional<LazyTemplate>> implements TemplateCache.Entry {
        private final TemplateKey key;

        /** What the renders that began with this entry went on to use. */
        private List<TemplateKey> companions = List.of();

        private Entry(TemplateKey key) {
            this.key = key;
        }

        @Override
        StoreMonitor store() {
            return store;
        }

        @Override
        String subject() {
            return "the template '" + key + "'";
        }

        @Override
        Optional<LazyTemplate> ask() throws IOException {
            return read(loader);
        }

        @Override
        @Nullable
        Query<Optional<LazyTemplate>> borrowing() {
            TemplateLoader borrowing = loader.borrowing().orElse(null);
            return borrowing == null ? null : () -> read(borrowing);
        }

        private Optional<LazyTemplate> read(TemplateLoader from) throws IOException {
            String name = key.name();
            try {
                Optional<TemplateSource> found =
                        key.tenant() == null ? from.load(name) : ((TenantTemplateLoader) from).load(key.tenant(), name);
                if (found.isEmpty()) {
                    return Optional.empty();
                }
                boolean untrusted = found.get().isUntrusted();
                Source source = new Source(
                        name, found.get().read(name, compiler.limits(untrusted).templateSize()), 1);
                Optional<LazyTemplate> known = templateIn(last());
                return known.isPresent() && known.get().hasSource(source, untrusted)
                        ? known
                        : Optional.of(new LazyTemplate(source, untrusted, compiler, this::resized));
            } catch (LiquidException unreadable) {
                return Optional.of(LazyTemplate.unreadable(name, unreadable, compiler));
            }
        }

        private static Optional<LazyTemplate> templateIn(@Nullable Answer<Optional<LazyTemplate>> answer) {
            Optional<LazyTemplate> value = answer == null ? null : answer.value();
            return value == null ? Optional.empty() : value;
        }

        long lifetime(Answer<Optional<LazyTemplate>> answer) {
            Optional<LazyTemplate> value = answer.value();
            if (value == null) {
                return missAge == NEVER ? 0 : Math.min(missAge, RETRY_AFTER);
            }
            return value.isEmpty() || value.get().isBroken() ? missAge : hitAge;
        }

        @Override
        boolean isCurrent(Answer<Optional<LazyTemplate>> answer, long now) {
            return now - answer.checkedAt() <= lifetime(answer);
        }

        private ThreadAffinity affinity() {
            return key.tenant() == null ? forShared : forTenants;
        }

        @Override
        boolean isThreadBound() {
            return affinity().isBound();
        }

        @Override
        boolean doubts(Answer<Optional<LazyTemplate>> attempt) {
            return affinity()
                    .doubts(
                            attempt,
                            templateIn(last()).isPresent(),
                            templateIn(attempt).isPresent());
        }

        @Override
        void settleDoubt(Answer<Optional<LazyTemplate>> attempt) {
            if (templateIn(attempt).isPresent()) {
                affinity().bind(subject());
            }
        }

        @Override
        void changed(Optional<LazyTemplate> value) {
            resized();
        }

        private void resized() {
            cache.resized(key, this);
        }

        @Override
        public long bytes() {
            return key.bytes()
                    + companions.size() * COMPANION_BYTES
                    + templateIn(last()).map(LazyTemplate::bytes).orElse(0L);
        }

        /** Racy on purpose: the list is immutable, and a lost companion is only revalidated a little later. */
        void addCompanion(Entry other) {
            List<TemplateKey> known = companions;
            if (other != this && known.size() < MOST_COMPANIONS && !known.contains(other.key)) {
                companions = Stream.concat(known.stream(), Stream.of(other.key)).toList();
            }
        }

        /**
         * Starts to revalidate this entry and its companions at once. One after the other, those of a page with many
         * partials would use up a render's wait even on a healthy store.
         */
        void prefetchWithCompanions() {
            List<TemplateKey> known = companions;
            companions = List.of();
            long now = System.nanoTime();
            prefetch(now);
            for (TemplateKey other : known) {
                ((CachedLoader) other.owner()).entry(other).prefetch(now);
            }
        }
    }
}
