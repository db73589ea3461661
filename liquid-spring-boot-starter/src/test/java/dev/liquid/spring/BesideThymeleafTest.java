package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** An application with Thymeleaf and the actuator. */
class BesideThymeleafTest {
    private static final String NAME = "&lt;A&amp;&quot;B&quot;&gt;";
    private static final String LIQUID = "Liquid " + NAME + " €";
    private static final String THYMELEAF = "<p>" + NAME + "</p>";
    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                RunningApp.builder(Site.class, "thymeleaf", "metrics"),
                "liquid.prefix=classpath:/beside/",
                "spring.thymeleaf.prefix=classpath:/beside/");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void eachEngineServesItsOwnTemplates() {
        assertThat(app.get("/view?name=page").body()).isEqualTo(LIQUID);
        assertThat(app.get("/view?name=leaf").body()).isEqualTo(THYMELEAF);
        assertThat(app.get("/view?name=leaf::part").body()).isEqualTo(THYMELEAF);
    }

    @Test
    void fragmentsOfBothShareAResponse() {
        assertThat(app.get("/fragments?first=page&second=leaf::part").body()).isEqualTo(LIQUID + THYMELEAF);
        assertThat(app.get("/fragments?first=leaf::part&second=page").body()).isEqualTo(THYMELEAF + LIQUID);
    }

    @Test
    void bootsOwnErrorPageStays() {
        assertThat(app.get("/nowhere").body()).contains("Whitelabel Error Page");
    }

    @Test
    void viewsAreObservedAndTheCacheIsMeasured() {
        MeterRegistry meters = app.context().getBean(MeterRegistry.class);
        assertThat(app.get("/view?name=feed.xml").body()).isEqualTo("<feed/>");
        assertThat(app.get("/view?name=feed.xml::nothing").statusCode()).isEqualTo(500);

        // The visitor has the page a moment before the observation ends.
        await().untilAsserted(() -> assertThat(
                        meters.find("liquid.render").tag("template", "feed.xml").timers())
                .extracting(timer -> timer.getId().getTag("error") + " " + timer.count())
                .containsExactlyInAnyOrder("none 1", "LiquidRenderException 1"));
        assertThat(meters.get("cache.gets")
                        .tags("cache", "liquid.templates", "result", "hit")
                        .functionCounter()
                        .count())
                .isPositive();
        assertThat(meters.get("cache.size")
                        .tag("cache", "liquid.templates")
                        .gauge()
                        .value())
                .isPositive();
    }
}
