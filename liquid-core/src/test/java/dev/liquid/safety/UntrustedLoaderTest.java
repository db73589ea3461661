package dev.liquid.safety;

import static dev.liquid.errors.LimitExceededException.Limit.MEMORY;
import static dev.liquid.errors.LimitExceededException.Limit.OUTPUT_SIZE;
import static dev.liquid.errors.LimitExceededException.Limit.STEPS;
import static dev.liquid.errors.LimitExceededException.Limit.TEMPLATE_SIZE;
import static dev.liquid.errors.LimitExceededException.Limit.TIME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.drops.LiquidDrop;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Limits;
import dev.liquid.options.RenderOptions;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The application's templates and other people's in one engine. */
class UntrustedLoaderTest extends SmallHeap {
    private static final String STEPS_600 = "{% for i in (1..600) %}{% endfor %}";

    record User(String secret) {}

    @LiquidDrop
    record Shop(String name) {}

    record Model(User user, Shop shop) {}

    private final Map<String, Object> model = Map.of("user", new User("hidden"), "shop", new Shop("Mugs"));
    private final Map<String, String> own = new HashMap<>();
    private final Map<String, String> foreign = new HashMap<>();
    private final Liquid.Builder engine = Liquid.builder()
            .untrustedLimits(PATIENT.withSteps(1000))
            .loader(TemplateLoader.of(own))
            .loaderFirst(TemplateLoader.of(foreign).untrusted());

    private String render(String trustedPage) {
        return engine.build().parse(trustedPage).render(model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"include 'theirs'", "render 'theirs', user: user, shop: shop"})
    void anUntrustedPartialSeesOnlyDrops(String call) {
        foreign.put("theirs", "[{{ user.secret }}{{ user }}{{ user | map: 'secret' }}{{ shop.name }}]");

        assertThat(render("{{ user.secret }}{% " + call + " %}{{ user.secret }}"))
                .isEqualTo("hidden[Mugs]hidden");
    }

    @Test
    void aModelThatIsNoDropIsHiddenFromIt() {
        foreign.put("theirs", "[{{ shop.name }}{{ self.shop.name }}{{ outer.shop.name }}]");

        assertThat(engine.build()
                        .parse("{{ shop.name }}{% include 'theirs', outer: self %}")
                        .render(new Model(new User("hidden"), new Shop("Mugs"))))
                .isEqualTo("Mugs[]");
    }

    @Test
    void itSeesItsCallersVariablesButCannotChangeThem() {
        own.put("helper", "{% assign c = 'changed' %}");
        foreign.put("theirs", """
                {{ a }}{% assign a = 'changed' %}{% capture b %}changed{% endcapture %}{% include 'helper' %}\
                {% increment n %}{% cycle 'x', 'y' %} {{ a }} {{ c }}""");

        assertThat(render("{% assign a = 1 %}{% include 'theirs' %}|{{ a }}{{ b }}{{ c }}{{ n }}{% cycle 'x', 'y' %}"))
                .isEqualTo("10x changed changed|1x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"include 'ours'", "render 'ours', user: user", "layout 'ours'"})
    void whatAnUntrustedTemplateCallsIsUntrustedToo(String call) {
        own.put("ours", "[{{ user.secret }}]" + STEPS_600);
        foreign.put("theirs", "{% " + call + " %}");
        foreign.put("busy", "{% " + call + " %}" + STEPS_600);
        Liquid liquid = engine.build();

        assertThat(liquid.template("ours").render(model)).isEqualTo("[hidden]");
        assertThat(liquid.template("theirs").render(model)).isEqualTo("[]");
        assertThat(render("{% include 'theirs' %}")).isEqualTo("[]");
        assertHits(STEPS, () -> liquid.template("busy").render(model));
        assertHits(STEPS, () -> render("{% include 'busy' %}"));
    }

    @Test
    void itCannotEndItsCallersLoopOrPage() {
        foreign.put("theirs", "a{% break %}b");

        assertThat(render("{% for i in (1..2) %}{% include 'theirs' %}{{ i }}{% endfor %}{% include 'theirs' %}!"))
                .isEqualTo("a1a2a!");
    }

    @Test
    void aTrustedPagesBlocksKeepTheirExposureAndVariablesUnderAnUntrustedLayout() {
        foreign.put(
                "theme",
                "{% assign role = 'admin' %}[{{ user.secret }}]{% block b %}({{ user.secret }}){% endblock %}[{{ user.secret }}]");
        String page =
                "{% layout 'theme' %}{% assign role = 'guest' %}{% block b %}{{ user.secret }} {{ role }} {{ block.super }}{% endblock %}";

        assertThat(render(page)).isEqualTo("[]hidden guest ()[]");
    }

    @Test
    void anUntrustedPagesBlocksStayUntrustedUnderATrustedLayout() {
        own.put("base", "[{% block b %}{% endblock %}]");
        foreign.put("theirs", "{% layout 'base' %}{% block b %}{{ user.secret }}{{ shop.name }}{% endblock %}");
        Liquid liquid = engine.build();

        assertThat(liquid.template("theirs").render(model)).isEqualTo("[Mugs]");
        assertThat(liquid.template("theirs").block("b").render(model)).isEqualTo("Mugs");
    }

    @Test
    void allUntrustedCallsOfAPageShareOneAllowance() {
        foreign.put("steps", STEPS_600);
        foreign.put("output", BIG + "{{ big }}");
        foreign.put("memory", BIG + numbered(20, i -> "{% assign v" + i + " = big %}"));
        foreign.put("large", "x".repeat(300_000));

        assertThat(render(STEPS_600 + "{% render 'steps' %}" + STEPS_600 + "done"))
                .isEqualTo("done");
        assertHits(STEPS, () -> render("{% render 'steps' %}{% render 'steps' %}"));
        assertHits(OUTPUT_SIZE, () -> render("{% render 'output' %}".repeat(3)));
        assertHits(MEMORY, () -> render("{% render 'memory' %}"));
        assertHits(TEMPLATE_SIZE, () -> render("{% render 'large' %}"));
    }

    @Test
    void manyShortCallsShareOneDeadline() {
        foreign.put("short", "");
        engine.untrustedLimits(PATIENT.withSteps(Long.MAX_VALUE).withTime(Duration.ofMillis(10)));

        assertHits(TIME, () -> render("{% for i in (1..40000000) %}{% render 'short' %}{% endfor %}"));
    }

    @Test
    void aRendersOptionsDoNotLoosenTheLimitsOfAnUntrustedPage() {
        foreign.put("theirs", STEPS_600 + STEPS_600);
        RenderOptions loose = RenderOptions.defaults().withLimits(Limits.defaults());

        assertHits(STEPS, () -> engine.build().template("theirs").render(model, loose));
    }
}
