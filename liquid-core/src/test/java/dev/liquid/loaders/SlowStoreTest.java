package dev.liquid.loaders;

import static dev.liquid.loaders.Gate.eventually;
import static dev.liquid.loaders.Gate.timeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.errors.LimitExceededException;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.extensions.Tag;
import dev.liquid.loaders.LoadFailure.Outcome;
import dev.liquid.options.Limits;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loaders whose store is slow, frozen, down or short of connections. */
@Timeout(60)
class SlowStoreTest {
    private static final int PARTS = 20;

    private final Gate gate = new Gate();
    private final Map<String, String> rows = new ConcurrentHashMap<>();
    private final Map<String, String> defaults = new HashMap<>();
    private final AtomicInteger reads = new AtomicInteger();
    private final List<LoadFailure> failures = new CopyOnWriteArrayList<>();
    private final ExecutorService requests = Executors.newCachedThreadPool();

    private final TenantTemplateLoader store = (tenant, name) -> {
        reads.incrementAndGet();
        String text = rows.get(tenant + ":" + name);
        gate.pass();
        return Optional.ofNullable(text).map(TemplateSource::of);
    };

    @AfterEach
    void release() {
        gate.close();
        requests.shutdownNow();
    }

    private Liquid.Builder over(TemplateLoader loader) {
        return Liquid.builder()
                .loader(TemplateLoader.of(defaults))
                .loaderFirst(loader)
                .tenant(() -> "ann")
                .onLoadFailure(failures::add)
                .revalidateAfter(Duration.ZERO);
    }

    private void storePage(String text) {
        rows.put(
                "ann:page",
                IntStream.range(0, PARTS)
                        .mapToObj(i -> "{% render 'p" + i + "' %}")
                        .collect(Collectors.joining()));
        IntStream.range(0, PARTS).forEach(i -> rows.put("ann:p" + i, text));
    }

    private static String page(Liquid liquid) {
        return liquid.template("page").render(null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"down", "frozen", "slow"})
    void aCachedPageIsServedAfterOneShortWait(String trouble) throws InterruptedException {
        storePage("a");
        Liquid liquid = over(store.untrusted().required()).build();
        page(liquid);

        switch (trouble) {
            case "down" -> gate.down = true;
            case "frozen" -> gate.freeze();
            default -> gate.millis = 200;
        }
        for (int i = 0; i < 3; i++) {
            // A wait for each partial would take two seconds. The rest is room for a busy machine.
            assertThat(timeOf(() -> assertThat(page(liquid)).isEqualTo("a".repeat(PARTS))))
                    .isLessThan(Duration.ofMillis(900));
        }
        assertThat(failures).extracting(LoadFailure::outcome).containsOnly(Outcome.STALE);

        storePage("b");
        gate.down = false;
        gate.millis = 0;
        gate.thaw();
        eventually(() -> page(liquid).equals("b".repeat(PARTS)));
    }

    @Test
    void loadingIsNotTheTimeOfTheTemplateOrOfThePageThatCalledIt() {
        defaults.put("page", "{% render 'own' %}{% for i in (1..100) %}{% endfor %}");
        rows.putAll(Map.of("ann:own", "{% render 'part' %}{% for i in (1..100) %}{% endfor %}", "ann:part", "ok"));
        Limits brief = Limits.untrusted().withTime(Duration.ofMillis(400));
        Template page = over(store.untrusted())
                .limits(brief)
                .untrustedLimits(brief)
                .build()
                .template("page");
        gate.millis = 450;

        assertThat(page.render(null)).isEqualTo("ok");
    }

    @Test
    void aTemplateCannotAskTheStoreWithoutEnd() {
        rows.put(
                "ann:page",
                "{% for i in (1..100000) %}{% capture n %}n{{ i }}{% endcapture %}{% include n %}{% endfor %}");
        Liquid liquid = over(store.untrusted())
                .untrustedLimits(Limits.untrusted().withTime(Duration.ofMinutes(1)))
                .onError(OnError.SKIP)
                .build();

        assertThatExceptionOfType(LimitExceededException.class).isThrownBy(() -> page(liquid));
        assertThat(reads).hasValueLessThan(5000);
    }

    @Test
    void noConcurrentRequestGetsTheOldPageFromAHealthyStore() throws Exception {
        storePage("0");
        Liquid liquid = over(store).revalidateAfter(Duration.ofMillis(150)).build();
        page(liquid);
        // One after the other, the page's queries would take longer than a render waits.
        gate.millis = 8;

        int roundsInTime = 0;
        for (int round = 1; round < 40 && roundsInTime < 3; round++) {
            storePage("v" + round);
            failures.clear();
            Thread.sleep(160);
            List<String> pages = concurrently(6, () -> page(liquid));
            // A busy machine can make the store slow, and then the engine says so.
            if (failures.isEmpty()) {
                roundsInTime++;
                assertThat(pages).containsOnly(("v" + round).repeat(PARTS));
            }
        }
        assertThat(roundsInTime).isEqualTo(3);
    }

    private List<String> concurrently(int count, Callable<String> request) throws Exception {
        List<String> pages = new CopyOnWriteArrayList<>();
        for (Future<String> page : requests.invokeAll(Collections.nCopies(count, request))) {
            pages.add(page.get());
        }
        return pages;
    }

    @Test
    void aRequestThatHoldsTheLastConnectionDoesNotWaitForOneThatWantsIt() throws Exception {
        Semaphore pool = new Semaphore(0);
        Thread holder = Thread.currentThread();
        Liquid liquid = over(name -> {
                    if (!Thread.currentThread().equals(holder)) {
                        pool.acquireUninterruptibly();
                    }
                    return Optional.of(TemplateSource.of("ok"));
                })
                .revalidateAfter(Duration.ofHours(1))
                .build();
        Future<String> waiting = requests.submit(() -> page(liquid));
        eventually(pool::hasQueuedThreads);

        assertThat(page(liquid)).isEqualTo("ok");
        pool.release();
        assertThat(waiting.get()).isEqualTo("ok");
    }

    @Test
    void aFallbackForATemplateThatWasNeverReadIsAWarning() {
        defaults.putAll(Map.of("invoice", "default {% render 'total' %}", "total", "total"));
        gate.down = true;

        RenderResult result = over(store).build().template("invoice").render(null, RenderOptions.defaults());

        assertThat(result.text()).isEqualTo("default total");
        assertThat(result.warnings())
                .extracting(Object::toString)
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("The template 'invoice' of the tenant 'ann' could not be loaded, so the"
                                        + " default was used: java.io.IOException: connection refused"),
                        second -> assertThat(second).contains("'total'"));
        assertThat(failures).extracting(LoadFailure::outcome).containsExactly(Outcome.FALLBACK, Outcome.FALLBACK);
    }

    @Test
    void aRequiredLoaderFailsInsteadExceptForErrorPages() throws InterruptedException {
        defaults.putAll(
                Map.of("page", "default", "error", "{% layout 'base' %}sorry", "base", "[{{ content_for_layout }}]"));
        rows.put("ann:page", "own");
        Liquid liquid = over(store.required().untrusted())
                .revalidateAfter(Duration.ofHours(1))
                .build();
        gate.down = true;

        assertThatExceptionOfType(LiquidRenderException.class)
                .isThrownBy(() -> page(liquid))
                .withCauseInstanceOf(IOException.class);
        assertThat(failures).extracting(LoadFailure::outcome).containsExactly(Outcome.ERROR);
        assertThat(liquid.withFallbacks().template("error").render(null)).isEqualTo("[sorry]");

        // The outage is not remembered for the hour.
        gate.down = false;
        eventually(() -> page(liquid.withFallbacks()).equals("own"));
    }

    @Test
    void onceAStoreIsSilentForLongFirstLoadsStopWaitingForIt() throws Exception {
        defaults.putAll(Map.of("first", "", "page", "default"));
        Liquid liquid = over(store).build();
        gate.freeze();
        Future<Template> stuck = requests.submit(() -> liquid.template("first"));
        eventually(() -> reads.get() > 0);
        Thread.sleep(4100);

        assertThat(liquid.template("page")
                        .render(null, RenderOptions.defaults())
                        .warnings())
                .singleElement()
                .asString()
                .contains("has not answered for several seconds");
        assertThat(stuck).isNotDone();
    }

    @Test
    void aBrokenTemplateIsOneCachedAnswer() throws InterruptedException {
        AtomicInteger parses = new AtomicInteger();
        Tag counted = Tag.simple("counted", tag -> {
            parses.incrementAndGet();
            return context -> {};
        });
        rows.put("ann:page", "good");
        Liquid often = over(store).tag(counted).build();
        Liquid seldom = often.toBuilder().revalidateAfter(Duration.ofHours(1)).build();
        page(often);
        rows.put("ann:page", "{% counted %}{% nope %}");
        eventually(() -> isBroken(often));

        assertThat(IntStream.range(0, 20)).allMatch(i -> isBroken(often));
        assertThat(parses).hasValue(1);

        isBroken(seldom);
        reads.set(0);
        assertThat(IntStream.range(0, 20)).allMatch(i -> isBroken(seldom));
        assertThat(reads).hasValue(0);
    }

    private static boolean isBroken(Liquid liquid) {
        try {
            page(liquid);
            return false;
        } catch (LiquidSyntaxException broken) {
            return true;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLoaderThatNeedsAThreadLocalIsStillRevalidated(boolean throwsWithout) {
        ThreadLocal<Map<String, String>> database = ThreadLocal.withInitial(() -> throwsWithout ? null : Map.of());
        database.set(rows);
        defaults.put("page", "default");
        rows.put("page", "old");
        Liquid liquid = over(name ->
                        Optional.ofNullable(database.get().get(name)).map(TemplateSource::of))
                .build();

        assertThat(page(liquid) + page(liquid)).isEqualTo("oldold");
        rows.put("page", "new");
        assertThat(page(liquid)).isEqualTo("new");
    }
}
