package dev.liquid.safety;

import static dev.liquid.errors.LimitExceededException.Limit.TEMPLATE_SIZE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.loaders.TemplateCache;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.loaders.TenantTemplateLoader;
import dev.liquid.loaders.Theme;
import dev.liquid.loaders.WeightedTemplateCache;
import dev.liquid.options.Escaping;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What tenants' stored templates can cost in a heap of 256 MiB. */
class CacheMemoryTest extends SmallHeap {
    private static final String DENSE = "{{a}}".repeat(50_000);

    private final List<String> reads = new ArrayList<>();

    private Liquid.Builder over(BinaryOperator<String> sourceByTenantAndName) {
        TenantTemplateLoader store = (tenant, name) -> {
            reads.add(tenant);
            return Optional.of(TemplateSource.of(sourceByTenantAndName.apply(tenant, name)));
        };
        return Liquid.builder()
                .loader(store.untrusted())
                .untrustedLimits(PATIENT)
                .escaping(Escaping.HTML);
    }

    @Test
    void largeTemplatesNeitherFillTheHeapNorPushOutSmallTenants() {
        Liquid liquid = over((tenant, name) -> tenant.startsWith("small") ? "Hi {{ a }}" : tenant + name + DENSE)
                .build();
        Runnable visitTheSmall = () -> IntStream.range(0, 300)
                .forEach(i -> liquid.forTenant("small" + i).template("page"));
        visitTheSmall.run();

        for (int i = 0; i < 45; i++) {
            // Asked for more often than the small ones, which is what Caffeine alone would go by.
            for (int visits = 0; visits < 4; visits++) {
                liquid.forTenant(i < 30 ? "large" + i : "hog").template("page" + i);
            }
        }
        assertThat(reads).hasSize(300 + 45);
        reads.clear();
        visitTheSmall.run();

        assertThat(reads).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{a#}}",
                "{{a#}}#",
                "{{#}}",
                "{{a#.b.c.d.e}}",
                "{{a#[b][c]}}",
                "{{a#|h|h|h|h|h|h|h|h|h|h|h|h}}",
                "{{a#|plus:1|plus:b|plus:1.5}}",
                "{%if a#%}{%endif%}",
                "{%if a#%}x{%else%}y{%endif%}",
                "{%case a#%}{%when 1,2,3,4,5%}{%endcase%}",
                "{%for a in b#%}{%endfor%}",
                "{%block b#%}{%endblock%}",
                "{%render 'a',b:c#,d:e#%}",
                """
                {%liquid
                echo a#
                echo b#
                echo c#
                %}""",
                "Plain text, and lots of it, at a price of # €. ",
                "<li class=\"card\"><a href=\"{{ product#.url }}\">{{ product#.title | escape }}</a>"
                        + "  {% if product#.available %}<b>{{ product#.price | times: 2 }}</b>{% endif %}</li>"
            })
    void theEstimateIsNearTheRealHeapOfTemplatesThatShareNothing(String piece) {
        WeightedTemplateCache cache = new WeightedTemplateCache(Long.MAX_VALUE);
        int pieces = 20_000 / piece.length();
        Liquid liquid = over((tenant, name) -> numbered(pieces, i -> piece.replace("#", i + tenant)))
                .cache(cache)
                .build();
        liquid.forTenant("99").template("page");
        long before = usedHeap();
        long estimateBefore = cache.bytes();

        IntStream.range(0, 25)
                .forEach(i -> liquid.forTenant(Integer.toString(10 + i)).template("page"));

        double ratio = (cache.bytes() - estimateBefore) / (double) (usedHeap() - before);
        assertThat(ratio).isBetween(0.5, 6.0);
        assertThat(liquid.forTenant("99").findTemplate("page")).isPresent();
    }

    @Test
    void tenantsThatKeepMostOfAThemeShareItsHeap() {
        String theme = numbered(
                200,
                i -> "<p class=\"a-long-name-of-a-class\">{{ product.field" + i
                        + " | default: 'none' | upcase }}</p>\n");
        Liquid liquid = over((tenant, name) -> (name.equals("edited") ? tenant : "") + theme)
                .build();
        long before = usedHeap();
        IntStream.range(0, 300).forEach(i -> liquid.forTenant("t" + i).template("edited"));
        long withEdited = usedHeap();
        IntStream.range(0, 300).forEach(i -> liquid.forTenant("t" + i).template("kept"));

        assertThat((withEdited - before) / 300).isLessThan(3L * theme.length());
        assertThat((usedHeap() - withEdited) / 300).isLessThan(theme.length() / 5);
        assertThat(liquid.forTenant("t0").findTemplate("kept")).isPresent();
    }

    @Test
    void theFirstPlanOfASharedTemplateCountsForEachTenantAndFurtherOnesForNone() {
        WeightedTemplateCache cache = new WeightedTemplateCache();
        Liquid liquid = over((tenant, name) -> DENSE).cache(cache).build();
        List.of("ann", "bob")
                .forEach(tenant -> assertThat(liquid.forTenant(tenant)
                                .parse("{% render 'part' %}")
                                .check())
                        .isEmpty());
        long unplanned = cache.bytes();

        liquid.forTenant("ann").template("part");
        long planned = cache.bytes();
        liquid.forTenant("ann").parse("<p title='{% render \"part\" %}'>").render(null);

        assertThat(planned - unplanned).isGreaterThan(2 * 50_000 * 12);
        assertThat(cache.bytes()).isEqualTo(planned);
    }

    @Test
    void aSharedTemplateDoesNotKeepItsFirstOwnersOtherTemplatesAlive() {
        Liquid liquid = Liquid.builder().untrustedLimits(PATIENT).build();
        List<Template> kept = new ArrayList<>();
        long before = usedHeap();
        for (int i = 0; i < 20; i++) {
            Liquid preview = liquid.withTheme(new Theme(1, Map.of("small", "a" + i, "large", i + DENSE)));
            preview.template("large");
            preview.template("small");
            kept.add(liquid.withTheme(new Theme(1, Map.of("small", "a" + i))).template("small"));
        }

        assertThat(usedHeap() - before).isLessThan(10_000_000);
        assertThat(kept).hasSize(20);
    }

    private static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Test
    void aPlanForAnotherContextCountsToo() {
        WeightedTemplateCache cache = new WeightedTemplateCache();
        Liquid liquid = over((tenant, name) -> DENSE).cache(cache).build().forTenant("ann");
        liquid.template("part");
        long withOnePlan = cache.bytes();

        liquid.parse("<p title='{% render \"part\" %}'>").render(null);

        assertThat(cache.bytes() - withOnePlan).isGreaterThan(50_000 * 12);
        assertThat(cache.caffeine().policy().eviction().orElseThrow().weightedSize())
                .hasValue(cache.bytes());
    }

    @Test
    void aTenantsEntriesAreFoundWithoutAScan() {
        WeightedTemplateCache cache = new WeightedTemplateCache();
        Liquid liquid = over((tenant, name) -> name).cache(cache).build();
        IntStream.range(0, 1000).forEach(i -> liquid.forTenant("t" + i % 500).template("p" + i));
        List<TemplateCache.Key> lookedAt = new ArrayList<>();

        cache.evictTenant("t7", lookedAt::add);
        liquid.evictTenant("t8");

        assertThat(lookedAt).extracting(TemplateCache.Key::name).containsExactly("p7", "p507");
        assertThat(cache.caffeine().asMap()).hasSize(996);
        liquid.evictAll();
        assertThat(cache.bytes()).isZero();
    }

    record User(String password) {}

    @Test
    void aSourceCanBeCheckedAsUntrustedBeforeItIsStored() {
        Liquid liquid = Liquid.builder().build();

        assertHits(TEMPLATE_SIZE, () -> liquid.parseUntrusted("{{a}}".repeat(1_500_000), "page"));
        assertThat(liquid.parseUntrusted("[{{ user.password }}]", "page").render(Map.of("user", new User("secret"))))
                .isEqualTo("[]");
    }

    @Test
    void positionsOnOneLongLineTakeLinearTime() {
        Template wide = Liquid.builder().build().parse("€😀" + "{{a}}".repeat(200_000));

        // Counting along the line for each position takes over a minute.
        assertThat(processorTimeOf(() -> {
                    assertThat(wide.check()).isEmpty();
                    assertThat(wide.syntaxTree()
                                    .children()
                                    .get(200_000)
                                    .position()
                                    .column())
                            .isEqualTo(3 + 5 * 199_999);
                }))
                .isLessThan(Duration.ofSeconds(10));
    }
}
