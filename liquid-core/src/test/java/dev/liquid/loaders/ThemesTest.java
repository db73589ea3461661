package dev.liquid.loaders;

import static dev.liquid.loaders.Gate.eventually;
import static dev.liquid.loaders.Gate.timeOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidRenderException;
import dev.liquid.errors.TemplateNotFoundException;
import dev.liquid.extensions.Tag;
import dev.liquid.options.RenderOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the engine promises for any {@link ThemeLoader}. */
@Timeout(60)
class ThemesTest {
    private final Gate gate = new Gate();
    private final Map<String, Theme> stored = new ConcurrentHashMap<>();
    private final List<String> queries = new CopyOnWriteArrayList<>();

    private final ThemeLoader store = new ThemeLoader() {
        @Override
        public Map<String, Long> versions() throws IOException {
            queries.add("versions");
            gate.pass();
            return stored.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, theme -> theme.getValue().version()));
        }

        @Override
        public Theme load(String tenant) throws IOException {
            queries.add(tenant);
            gate.pass();
            return stored.getOrDefault(tenant, Theme.NONE);
        }
    };

    @AfterEach
    void release() {
        gate.close();
    }

    private Liquid.Builder engine(Duration age) {
        return Liquid.builder()
                .loader(TemplateLoader.of(Map.of("page", "default {% render 'part' %}", "part", "part")))
                .themes(store)
                .revalidateAfter(age);
    }

    private Theme publish(String tenant, Map<String, String> templates) {
        Theme theme = new Theme(stored.getOrDefault(tenant, Theme.NONE).version() + 1, templates);
        stored.put(tenant, theme);
        return theme;
    }

    private static String page(Liquid liquid, String tenant) {
        return liquid.forTenant(tenant).template("page").render(null);
    }

    @Test
    void aRenderKeepsItsVersionWhenAPartialIsRenamedMeanwhile() {
        Liquid[] liquid = new Liquid[1];
        liquid[0] = engine(Duration.ZERO)
                .filter("publish", input -> {
                    liquid[0].themePublished("ann", publish("ann", Map.of("page", "2{% render 'new' %}", "new", "2")));
                    return input;
                })
                .build();
        publish("ann", Map.of("page", "{{ 1 | publish }}{% render 'old' %}", "old", "1"));

        assertThat(page(liquid[0], "ann")).isEqualTo("11");
        assertThat(page(liquid[0], "ann")).isEqualTo("22");
    }

    @Test
    void aFetchedPageKeepsItsVersionAndAParsedOneTakesTheCurrent() {
        Liquid liquid = engine(Duration.ofHours(1)).build().forTenant("ann");
        publish("ann", Map.of("page", "1{% render 'part' %}", "part", "1"));
        Template fetched = liquid.template("page");
        Template parsed = liquid.parse("{% render 'part' %}");
        parsed.render(null);
        Liquid pinned = liquid.withCurrentTheme();

        liquid.themePublished("ann", publish("ann", Map.of("page", "2{% render 'part' %}", "part", "2")));

        assertThat(fetched.render(null)).isEqualTo("11");
        assertThat(parsed.render(null)).isEqualTo("2");
        assertThat(pinned.template("part").render(null)).isEqualTo("1");
    }

    @Test
    void oneListServesAllTenantsAndThoseWithoutAThemeCostNoQuery() throws InterruptedException {
        IntStream.range(0, 50).forEach(i -> publish("t" + i, Map.of("part", "of " + i)));
        Liquid liquid = engine(Duration.ofHours(1)).build();
        AtomicInteger visitor = new AtomicInteger();
        eventually(() -> {
            String tenant = "nobody" + visitor.incrementAndGet();
            page(liquid, tenant);
            return !queries.contains(tenant);
        });
        queries.clear();

        for (int i = 0; i < 100; i++) {
            assertThat(page(liquid, "t" + i % 50)).isEqualTo("default of " + i % 50);
            assertThat(page(liquid, "unknown" + i)).isEqualTo("default part");
        }

        assertThat(queries).hasSize(50).doesNotHaveDuplicates().allMatch(query -> query.startsWith("t"));
    }

    @Test
    void aNewVersionParsesOnlyWhatChanged() throws InterruptedException {
        AtomicInteger parses = new AtomicInteger();
        Liquid liquid = engine(Duration.ZERO)
                .tag(Tag.simple("counted", tag -> {
                    parses.incrementAndGet();
                    return context -> {};
                }))
                .build();
        publish("ann", Map.of("page", "{% counted %}{% render 'part' %}", "part", "1"));
        page(liquid, "ann");

        publish("ann", Map.of("page", "{% counted %}{% render 'part' %}", "part", "2"));

        eventually(() -> page(liquid, "ann").equals("2"));
        assertThat(parses).hasValue(1);
    }

    @Test
    void aRestoredBackupWithALowerVersionShows() throws InterruptedException {
        Liquid liquid = engine(Duration.ZERO).build();
        stored.put("ann", new Theme(7, Map.of("page", "7")));
        page(liquid, "ann");

        stored.put("ann", new Theme(3, Map.of("page", "3")));
        eventually(() -> page(liquid, "ann").equals("3"));
        stored.clear();
        eventually(() -> page(liquid, "ann").equals("default part"));
    }

    @Test
    void inAnOutageKnownThemesAreServedAndOthersFail() {
        Liquid liquid = engine(Duration.ZERO).build();
        publish("ann", Map.of("page", "ann{% render 'rare' %}", "rare", "!"));
        publish("bo", Map.of("page", "bo"));
        liquid.forTenant("ann").template("page");
        page(liquid, "plain");
        publish("late", Map.of("page", "late"));
        gate.down = true;
        liquid.evictAll();

        assertThat(page(liquid, "ann")).isEqualTo("ann!");
        assertThat(page(liquid, "plain")).isEqualTo("default part");
        assertThat(page(liquid, null)).isEqualTo("default part");
        for (String unknown : List.of("bo", "late")) {
            assertThatExceptionOfType(LiquidRenderException.class)
                    .isThrownBy(() -> page(liquid, unknown))
                    .withCauseInstanceOf(IOException.class);
        }
        assertThat(liquid.forTenant("bo")
                        .withFallbacks()
                        .template("page")
                        .render(null, RenderOptions.defaults())
                        .warnings())
                .hasSize(2);
    }

    @Test
    void aFrozenStoreHoldsUpAKnownThemeOnlyBriefly() {
        Liquid liquid = engine(Duration.ZERO).build();
        publish("ann", Map.of("part", "own"));
        page(liquid, "ann");
        gate.freeze();

        assertThat(timeOf(() -> IntStream.range(0, 20)
                        .forEach(i -> assertThat(page(liquid, "ann")).isEqualTo("default own"))))
                .isLessThan(Duration.ofSeconds(1));
    }

    @Test
    void equalSourcesCountOnceAndOthersAreBounded() {
        String large = "x".repeat(100_000);
        Liquid liquid = engine(Duration.ofHours(1)).themes(store, 1_000_000).build();
        IntStream.range(0, 100).forEach(i -> {
            publish("same" + i, Map.of("page", "", "large", large.substring(1)));
            publish("own" + i, Map.of("page", "", "large", i + large));
        });

        IntStream.range(0, 200).forEach(i -> page(liquid, "same" + i % 100));
        assertThat(queries).filteredOn(query -> query.startsWith("same")).hasSize(100);

        IntStream.range(0, 200).forEach(i -> page(liquid, "own" + i % 100));
        assertThat(queries).filteredOn(query -> query.startsWith("own")).hasSizeGreaterThan(180);
    }

    record User(String password) {}

    @Test
    void aThemeIsUntrustedAndSoIsAPreview() {
        Liquid liquid = engine(Duration.ZERO).build().forTenant("ann");
        publish("ann", Map.of("page", "[{{ user.password }}]"));
        Liquid preview = liquid.withTheme(new Theme(2, Map.of("part", "<{{ user.password }}>", "extra", "")));
        Map<String, User> model = Map.of("user", new User("secret"));

        assertThat(liquid.template("page").render(model)).isEqualTo("[]");
        assertThat(preview.template("part").render(model)).isEqualTo("<>");
        assertThat(preview.toBuilder().build().template("page").render(model)).isEqualTo("default <>");
        assertThat(preview.templateNames()).containsExactly("extra", "page", "part");
        assertThat(liquid.findTemplate("extra")).isEmpty();
    }

    @Test
    void aThemeReplacesBothSpellingsOfAFileAndSuggestsOnlyItsOwnNames(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("card.liquid"), "default");
        Files.writeString(folder.resolve("card.txt.liquid"), "text");
        Liquid liquid =
                engine(Duration.ZERO).loader(TemplateLoader.directory(folder)).build();
        publish("ann", Map.of("card", "own", "banner", ""));

        assertThat(liquid.forTenant("ann")
                        .parse("{% render 'card.liquid' %} {% render 'card.txt' %}")
                        .render(null))
                .isEqualTo("own text");
        assertThatExceptionOfType(TemplateNotFoundException.class)
                .isThrownBy(() -> liquid.forTenant("ann").template("baner"))
                .withMessageContaining("Did you mean 'banner'");
        assertThatExceptionOfType(TemplateNotFoundException.class)
                .isThrownBy(() -> liquid.forTenant("bo").template("baner"))
                .withMessageNotContaining("banner");
    }
}
