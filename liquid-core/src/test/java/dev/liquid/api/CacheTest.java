package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.inParallel;
import static dev.liquid.api.Examples.model;
import static dev.liquid.api.Examples.withTemplates;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.extensions.Tag;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.loaders.TenantTemplateLoader;
import dev.liquid.options.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Caching, revalidation, tenants and outages. */
class CacheTest {
    /** A store with the keys {@code name} and {@code tenant:name}. */
    private static final class Store implements TenantTemplateLoader {
        final Map<String, String> rows = new ConcurrentHashMap<>();
        final List<String> reads = new CopyOnWriteArrayList<>();
        volatile boolean down;
        volatile Runnable afterRead = () -> {};

        @Override
        public Optional<TemplateSource> load(String tenant, String name) throws IOException {
            String key = tenant == null ? name : tenant + ":" + name;
            reads.add(key);
            if (down) {
                throw new IOException("connection refused");
            }
            String text = rows.get(key);
            afterRead.run();
            return Optional.ofNullable(text).map(TemplateSource::of);
        }
    }

    private final Store store = new Store();
    private final AtomicInteger parses = new AtomicInteger();

    private Liquid.Builder overStore(String... keysAndSources) {
        model((Object[]) keysAndSources).forEach((key, source) -> store.rows.put(key, (String) source));
        return engine().loader(store).tag(Tag.simple("counted", tag -> {
            parses.incrementAndGet();
            return context -> {};
        }));
    }

    private static String page(Liquid liquid) {
        return liquid.template("page").render(null);
    }

    @Test
    void concurrentFirstRequestsReadAndParseOnce() throws Exception {
        int threads = 8;
        Liquid liquid = overStore("page", "{% counted %}{% render 'part' %}", "part", "{% counted %}ok")
                .build();
        CountDownLatch asking = new CountDownLatch(threads);
        store.afterRead = () -> await(asking);

        List<String> pages = inParallel(threads, thread -> {
            asking.countDown();
            return page(liquid);
        });

        assertThat(pages).containsOnly("ok");
        assertThat(store.reads).containsExactly("page", "part");
        assertThat(parses).hasValue(2);
    }

    @Test
    void aTemplateStaysUntilItIsEvicted() {
        Liquid liquid = overStore("page", "1{% render 'part' %}", "part", "a").build();
        page(liquid);
        store.rows.putAll(Map.of("page", "2{% render 'part' %}", "part", "b"));

        assertThat(page(liquid)).isEqualTo("1a");
        liquid.evict("part");
        assertThat(page(liquid)).isEqualTo("1b");
        liquid.evictAll();
        assertThat(page(liquid)).isEqualTo("2b");
    }

    @Test
    void evictingAFileCoversBothSpellingsOfItsName(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("part.liquid"), "1");
        Liquid liquid = engine().loader(TemplateLoader.directory(folder)).build();
        Template both = liquid.parse("{% render 'part' %}{% render 'part.liquid' %}");
        both.render(null);

        Files.writeString(file, "2");
        liquid.evict("part");
        assertThat(both.render(null)).isEqualTo("22");

        Files.writeString(file, "3");
        liquid.evict("part.liquid");
        assertThat(both.render(null)).isEqualTo("33");
    }

    @Test
    void evictionCoversTheNamesThatALoaderCallsTheSame() {
        Map<String, String> rows = new ConcurrentHashMap<>(Map.of("part", "1"));
        Liquid liquid = engine().loader(
                        new TemplateLoader() {
                            @Override
                            public Optional<TemplateSource> load(String name) {
                                return Optional.of(TemplateSource.of(rows.get(name.toLowerCase(Locale.ROOT))));
                            }

                            @Override
                            public boolean isSameTemplate(String name, String other) {
                                return name.equalsIgnoreCase(other);
                            }
                        }.untrusted())
                .build();
        liquid.template("PART");

        rows.put("part", "2");
        liquid.evict("part");

        assertThat(liquid.template("PART").render(null)).isEqualTo("2");
    }

    @Test
    void evictionCoversBothSpellingsInALoaderThatOnlyDescribesThem(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("part.liquid"), "1");
        TemplateLoader files = TemplateLoader.directory(folder);
        Liquid liquid = engine().loader(new TemplateLoader() {
                    @Override
                    public Optional<TemplateSource> load(String name) throws IOException {
                        return files.load(name);
                    }

                    @Override
                    public String describe(String name) {
                        return files.describe(name);
                    }
                })
                .build();
        liquid.template("part.liquid");

        Files.writeString(file, "2");
        liquid.evict("part");

        assertThat(liquid.template("part.liquid").render(null)).isEqualTo("2");
    }

    @Test
    void anEvictionDuringALoadIsNotLost() {
        Liquid liquid = overStore("page", "old").build();
        store.afterRead = () -> {
            store.afterRead = () -> {};
            store.rows.put("page", "new");
            liquid.evict("page");
        };

        assertThat(page(liquid)).isEqualTo("old");
        assertThat(page(liquid)).isEqualTo("new");
    }

    @Test
    void aMissingOrBrokenTemplateWorksOnceItIsThere() {
        Liquid liquid = overStore().build();

        assertThat(liquid.findTemplate("page")).isEmpty();
        store.rows.put("page", "{% nope %}");
        assertThat(failureOf(() -> page(liquid))).isInstanceOf(LiquidSyntaxException.class);
        store.rows.put("page", "fixed");
        assertThat(page(liquid)).isEqualTo("fixed");
    }

    @Test
    void revalidationSeesChangesAndParsesOnlyThem() {
        Liquid liquid = overStore("page", "{% counted %}1")
                .revalidateAfter(Duration.ZERO)
                .build();

        assertThat(page(liquid) + page(liquid)).isEqualTo("11");
        assertThat(parses).hasValue(1);
        store.rows.put("page", "{% counted %}2");
        assertThat(page(liquid)).isEqualTo("2");
        store.rows.clear();
        assertThat(liquid.findTemplate("page")).isEmpty();
    }

    @Test
    void aFreshAnswerIsNotAskedForAgainEvenIfItIsAMiss() {
        Liquid liquid = overStore("page", "1")
                .revalidateAfter(Duration.ofHours(1))
                .build()
                .forTenant("a");

        assertThat(page(liquid) + page(liquid)).isEqualTo("11");
        assertThat(store.reads).containsExactly("a:page", "page");
    }

    @Test
    void withoutACacheEachRenderReadsAPartialOnce() {
        Liquid liquid = overStore("page", "{% for i in (1..3) %}{% render 'part' %}{% endfor %}", "part", "a")
                .cache(TemplateCache.none())
                .build();

        assertThat(page(liquid) + page(liquid)).isEqualTo("aaaaaa");
        assertThat(store.reads).containsExactly("page", "part", "page", "part");
    }

    @Test
    void aBoundedCacheDropsEntries() {
        Liquid liquid = overStore("a", "", "b", "", "c", "")
                .cache(TemplateCache.bounded(1))
                .build();

        Stream.of("a", "b", "c", "a", "b", "c").forEach(liquid::template);

        assertThat(store.reads).hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void enginesCanShareACacheOfYourOwnWithoutSharingTemplates() {
        Map<TemplateCache.Key, TemplateCache.Entry> entries = new ConcurrentHashMap<>();
        TemplateCache own = new TemplateCache() {
            @Override
            public Entry get(Key key, Function<Key, Entry> create) {
                return entries.computeIfAbsent(key, create);
            }

            @Override
            public void evict(Predicate<Key> keys) {
                entries.keySet().removeIf(keys);
            }
        };
        Liquid first = overStore("page", "{{ 'a' | upcase }}").cache(own).build();
        Liquid second = first.toBuilder().filter("upcase", input -> "mine").build();

        assertThat(page(first) + page(second)).isEqualTo("Amine");
        first.evictAll();
        assertThat(entries.keySet()).extracting(TemplateCache.Key::name).containsExactly("page");
    }

    private Liquid.Builder shops() {
        return overStore(
                "page", "{% layout 'base' %}page {% render 'part' %}",
                "base", "[{{ content_for_layout }}]",
                "part", "shared",
                "a:base", "<{{ content_for_layout }}>",
                "a:only", "",
                "b:part", "of b");
    }

    @Test
    void theTenantKeysPagesPartialsAndLayoutsAndFallsBackToTheDefault() throws Exception {
        Map<Thread, String> tenantOf = new ConcurrentHashMap<>();
        Liquid liquid =
                shops().tenant(() -> tenantOf.get(Thread.currentThread())).build();

        List<Set<String>> pages = inParallel(3, thread -> {
            tenantOf.put(Thread.currentThread(), List.of("a", "b", "c").get(thread));
            return Stream.generate(() -> page(liquid)).limit(100).collect(Collectors.toSet());
        });

        assertThat(pages).containsExactly(Set.of("<page shared>"), Set.of("[page of b]"), Set.of("[page shared]"));
        assertThat(page(liquid)).isEqualTo("[page shared]");
        assertThat(liquid.forTenant("a").findTemplate("only")).isPresent();
        assertThat(liquid.forTenant("b").findTemplate("only")).isEmpty();
    }

    @Test
    void aTemplateKeepsTheTenantThatFetchedIt() {
        AtomicReference<String> tenant = new AtomicReference<>("b");
        Liquid liquid = shops().tenant(tenant::get).build();
        Template fetched = liquid.template("page");
        Template parsed = liquid.parse("{% render 'part' %}");

        tenant.set("a");

        assertThat(fetched.render(null)).isEqualTo("[page of b]");
        assertThat(parsed.render(null)).isEqualTo("of b");
    }

    @Test
    void evictingATenantLeavesTheOthers() {
        Liquid liquid = shops().revalidateAfter(Duration.ofHours(1)).build();
        page(liquid.forTenant("a"));
        page(liquid.forTenant("b"));
        store.rows.putAll(Map.of("a:part", "new", "b:part", "new"));

        liquid.evictTenant("a");

        assertThat(page(liquid.forTenant("a"))).isEqualTo("<page new>");
        assertThat(page(liquid.forTenant("b"))).isEqualTo("[page of b]");
    }

    @Test
    void inAnOutageTheLastGoodVersionIsServedWithAWarning() {
        Liquid liquid = shops().revalidateAfter(Duration.ZERO).build().forTenant("b");
        page(liquid);
        store.down = true;
        List<String> warnings = new ArrayList<>();
        Logger log = Logger.getLogger("dev.liquid");
        log.setFilter(record -> !warnings.add(record.getLevel() + " " + record.getMessage()));
        try {
            assertThat(page(liquid)).isEqualTo("[page of b]");
            assertThat(failureOf(() -> liquid.template("unseen")))
                    .isInstanceOf(LiquidRenderException.class)
                    .hasCauseInstanceOf(IOException.class);
        } finally {
            log.setFilter(null);
        }

        assertThat(warnings)
                .anyMatch(line -> line.startsWith("WARNING") && line.contains("'b:part', so the last good version"));
        store.down = false;
        store.rows.put("b:part", "back");
        assertThat(page(liquid)).isEqualTo("[page back]");
    }

    @Test
    void loadersAreAskedInOrder() {
        Liquid liquid = withTemplates("page", "own {% render 'part' %}", "part", "own")
                .loaderFirst(name -> Optional.of(TemplateSource.of("first")).filter(source -> name.equals("part")))
                .build();

        assertThat(page(liquid)).isEqualTo("own first");
        assertThat(liquid.templateNames()).containsExactly("page", "part");
    }

    record User(String password) {}

    @Test
    void aLoadersTemplatesCanBeUntrustedWhileTheApplicationsAreNot() {
        store.rows.putAll(Map.of(
                "a:theme", "[{{ user.password }}{% include 'own' %}]",
                "a:busy", "{% for i in (1..99) %}{% endfor %}"));
        Liquid liquid = withTemplates("own", "{{ user.password }}", "page", "{% include 'own' %}{% include 'theme' %}")
                .loaderFirst(store.untrusted())
                .untrustedLimits(Limits.defaults().withSteps(10))
                .build()
                .forTenant("a");

        assertThat(liquid.template("page").render(Map.of("user", new User("secret"))))
                .isEqualTo("secret[]");
        assertThat(failureOf(() -> liquid.template("busy").render(null))).isInstanceOf(LimitExceededException.class);
        assertThat(liquid.parse(store.rows.get("a:busy")).render(null)).isEmpty();
    }

    private static void await(CountDownLatch latch) {
        try {
            assertThat(latch.await(30, TimeUnit.SECONDS)).isTrue();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
