package dev.liquid.internal.loading;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import dev.liquid.internal.value.Numbers;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.Theme;
import dev.liquid.loaders.ThemeLoader;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the themes of a {@link ThemeLoader} current. One list of all tenants' versions is revalidated, and a theme is
 * read again only if its version there differs. The sources have a cache of their own, so that a theme stays known, and
 * can be served in an outage, when its parsed templates have to make room.
 */
final class CachedThemes {
    private static final long MOST_BYTES_OF_NAMES = 8L << 20;
    private static final int ENTRY_BYTES = 400;
    private static final long FILE_BYTES = 16;
    private static final int NAME_BYTES = 100;

    private final ThemeLoader loader;
    private final TemplateCache templates;
    private final TemplateCompiler compiler;
    private final long age;
    private final long maxBytes;
    private final SharedSources sources = new SharedSources();
    private final StoreMonitor store = new StoreMonitor();
    private final Versions versions = new Versions();
    private final Cache<String, TenantTheme> themes;
    private final PinnedTheme none;

    /** Tenants that were seen to have no theme. Ids can come from visitors, so these must not push themes out. */
    private final Cache<String, Boolean> withoutTheme = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES_OF_NAMES)
            .<String, Boolean>weigher((tenant, seen) -> NAME_BYTES + 2 * tenant.length())
            .executor(Runnable::run)
            .build();

    CachedThemes(ThemeLoader loader, long maxBytes, TemplateCache templates, TemplateCompiler compiler, long age) {
        this.loader = loader;
        this.templates = templates;
        this.compiler = compiler;
        this.age = age;
        this.maxBytes = maxBytes;
        this.none = new PinnedTheme(Theme.NONE, null, this, templates, compiler);
        this.themes = Caffeine.newBuilder()
                .maximumWeight(maxBytes)
                .<String, TenantTheme>weigher((tenant, theme) -> theme.bytes())
                .<String, TenantTheme>removalListener(
                        (@Nullable String tenant, @Nullable TenantTheme theme, RemovalCause cause) -> {
                            if (theme != null && cause != RemovalCause.REPLACED) {
                                theme.drop();
                            }
                        })
                .executor(Runnable::run)
                .build();
    }

    /** Returns a tenant's theme. The answer has no value if the theme is unknown and the store cannot be asked. */
    Answer<PinnedTheme> find(String tenant, String wantedName, LoadSession session) {
        long now = System.nanoTime();
        Answer<Map<String, Long>> list = versions.last();
        if (list == null || !versions.isCurrent(list, now)) {
            list = versions.revalidate(session, now);
        }
        boolean listIsCurrent = list != null && list.failure() == null && versions.isCurrent(list, now);
        Exception listFailure = list == null ? null : list.failure();

        TenantTheme theme = themes.getIfPresent(tenant);
        if (theme == null && versionIn(list, tenant) == 0) {
            boolean seenBefore = withoutTheme.getIfPresent(tenant) != null;
            if (listIsCurrent && !seenBefore) {
                withoutTheme.put(tenant, true);
            } else if (!listIsCurrent && seenBefore) {
                session.servesStale(wantedName, listFailure);
            }
            if (listIsCurrent || seenBefore) {
                return Answer.of(none, now);
            }
        }
        if (theme == null) {
            theme = entry(tenant);
        }
        Answer<PinnedTheme> answer = theme.get(session, now);
        boolean confirmed = answer.failure() == null
                && (answer.askedAt() - now >= 0 || (listIsCurrent && theme.isCurrent(answer, now)));
        if (answer.value() != null && !confirmed) {
            session.servesStale(wantedName, answer.failure() != null ? answer.failure() : listFailure);
        }
        return answer;
    }

    private TenantTheme entry(String tenant) {
        return Objects.requireNonNull(themes.get(tenant, TenantTheme::new));
    }

    private static long versionIn(@Nullable Answer<Map<String, Long>> list, String tenant) {
        Map<String, Long> byTenant = list == null ? null : list.value();
        return byTenant == null ? 0 : byTenant.getOrDefault(tenant, 0L);
    }

    /** Takes in a version that this instance has just published, without asking the store. */
    void put(String tenant, Theme published) {
        TenantTheme theme = entry(tenant);
        synchronized (theme.publishing) {
            PinnedTheme known = theme.known();
            if (known == null || known.theme().version() < published.version()) {
                theme.keep(Answer.of(theme.pin(published), System.nanoTime()));
            }
        }
    }

    void expireVersions() {
        versions.expiredAt = System.nanoTime();
    }

    /** Has a tenant's theme read again at its next use. Until that succeeds, it stays known. */
    void expire(String tenant) {
        expireVersions();
        TenantTheme theme = themes.getIfPresent(tenant);
        if (theme != null) {
            theme.expiredAt = System.nanoTime();
        }
    }

    void expireAll() {
        expireVersions();
        themes.asMap().values().forEach(theme -> theme.expiredAt = System.nanoTime());
    }

    boolean owns(TemplateCache.Key key) {
        return key instanceof TemplateKey own && own.owner() == this;
    }

    private final class Versions extends CachedAnswer<Map<String, Long>> {
        volatile long expiredAt = System.nanoTime() - 1;

        @Override
        StoreMonitor store() {
            return store;
        }

        @Override
        String subject() {
            return "the list of themes";
        }

        @Override
        Map<String, Long> ask() throws IOException {
            return loader.versions();
        }

        @Override
        boolean isCurrent(Answer<Map<String, Long>> answer, long now) {
            long lifetime = answer.failure() == null ? age : Math.min(age, RETRY_AFTER);
            return answer.checkedAt() - expiredAt > 0 && now - answer.checkedAt() <= lifetime;
        }
    }

    private final class TenantTheme extends CachedAnswer<PinnedTheme> {
        private final String tenant;
        private volatile Theme counted = Theme.NONE;
        private volatile boolean dropped;
        final Object publishing = new Object();
        volatile long expiredAt = System.nanoTime() - 1;

        TenantTheme(String tenant) {
            this.tenant = tenant;
        }

        @Override
        StoreMonitor store() {
            return store;
        }

        @Override
        String subject() {
            return "the theme of '" + tenant + "'";
        }

        @Override
        PinnedTheme ask() throws IOException {
            return pin(loader.load(tenant));
        }

        @Override
        @Nullable
        Query<PinnedTheme> borrowing() {
            ThemeLoader borrowing = loader.borrowing().orElse(null);
            return borrowing == null ? null : () -> pin(borrowing.load(tenant));
        }

        @Nullable
        PinnedTheme known() {
            Answer<PinnedTheme> answer = last();
            return answer == null ? null : answer.value();
        }

        PinnedTheme pin(Theme theme) {
            return new PinnedTheme(sources.deduplicate(theme), tenant, CachedThemes.this, templates, compiler);
        }

        @Override
        boolean isCurrent(Answer<PinnedTheme> answer, long now) {
            PinnedTheme known = answer.value();
            if (answer.checkedAt() - expiredAt <= 0) {
                return false;
            }
            if (known == null || answer.failure() != null) {
                return now - answer.checkedAt() <= Math.min(age, RETRY_AFTER);
            }
            Answer<Map<String, Long>> list = versions.last();
            if (list == null || list.value() == null) {
                return true;
            }
            long listed = versionIn(list, tenant);
            long own = known.theme().version();
            // A lower version counts only in a newer list, as when the database has been restored from a backup.
            return listed == own || (listed < own && list.askedAt() - answer.askedAt() < 0);
        }

        @Override
        void changed(PinnedTheme after) {
            boolean replaces = counted.version() > 0;
            withoutTheme.invalidate(tenant);
            recount();
            // Each theme weighs all its sources, so the bound is raised by what they share.
            long bound = Numbers.saturatedSum(maxBytes, sources.savedBytes());
            themes.policy().eviction().ifPresent(eviction -> eviction.setMaximum(bound));
            themes.asMap().replace(tenant, this, this);
            if (replaces) {
                Map<String, String> current = after.theme().templates();
                templates.evictTenant(
                        tenant,
                        key -> owns(key) && !Objects.equals(((TemplateKey) key).text(), current.get(key.name())));
            }
        }

        /** Brings the count of shared sources in line with what this entry holds now. */
        synchronized void recount() {
            PinnedTheme known = known();
            Theme held = dropped || known == null ? Theme.NONE : known.theme();
            sources.replace(counted, held);
            counted = held;
        }

        void drop() {
            dropped = true;
            recount();
        }

        int bytes() {
            PinnedTheme known = known();
            Theme held = known == null ? Theme.NONE : known.theme();
            long bytes = ENTRY_BYTES
                    + 2L * tenant.length()
                    + FILE_BYTES * held.templates().size()
                    + SharedSources.bytesOf(held);
            return (int) Math.min(bytes, Integer.MAX_VALUE);
        }
    }
}
