package dev.liquid.spring;

import static dev.liquid.spring.Contexts.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.liquid.loaders.TemplateLoader;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class StartupCheckTest {
    @ImportAutoConfiguration(LiquidAutoConfiguration.class)
    static class Bare {}

    @Test
    void allMistakesAreInOneReport(CapturedOutput log) {
        assertThatIllegalStateException()
                .isThrownBy(() -> RunningApp.start(
                        RunningApp.builder(Bare.class).web(WebApplicationType.NONE),
                        "liquid.prefix=classpath:/broken/",
                        "spring.main.lazy-initialization=true"));
        assertThat(log.getAll())
                .containsSubsequence(
                        "APPLICATION FAILED TO START",
                        "5 mistakes",
                        "classpath:/broken/filter.liquid:1:8: ",
                        "no_such_filter",
                        "classpath:/broken/layout.liquid:1:",
                        "no_such_layout",
                        "classpath:/broken/partial.liquid:2:",
                        "no_such_partial",
                        "classpath:/broken/syntax.liquid:2:",
                        "classpath:/broken/syntax.liquid:3:",
                        "^",
                        "liquid.check-templates=false")
                .doesNotContain("fine.liquid", "\tat ");
    }

    @Test
    void theCheckCanBeSwitchedOff() {
        RUNNER.withPropertyValues("liquid.prefix=classpath:/broken/", "liquid.check-templates=false")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void anUnknownFilterIsNoMistakeIfFiltersAreNotStrict() {
        RUNNER.withBean(TemplateLoader.class, () -> TemplateLoader.of(Map.of("page", "{{ 1 | nothing }}")))
                .withPropertyValues("liquid.strict-filters=false")
                .run(context -> assertThat(context).hasNotFailed());
    }

    @Test
    void aBrokenTemplateOfALoaderStopsStartUpUnlessItIsUntrusted(CapturedOutput log) {
        TemplateLoader loader = TemplateLoader.of(Map.of("theme", "{% fi %}"));
        RUNNER.withBean(TemplateLoader.class, () -> loader)
                .run(context -> assertThat(context).hasFailed());
        RUNNER.withBean(TemplateLoader.class, loader::untrusted)
                .run(context -> assertThat(context).hasNotFailed());
        assertThat(log).contains("An untrusted template is broken: 'theme'");
    }

    @Test
    void anOutageDoesNotStopStartUp(CapturedOutput log) {
        AtomicInteger calls = new AtomicInteger();
        TemplateLoader down = name -> {
            calls.incrementAndGet();
            throw new IOException("database is down");
        };
        RUNNER.withPropertyValues("liquid.prefix=classpath:/site/")
                .withBean(TemplateLoader.class, () -> down)
                .run(context -> assertThat(context).hasNotFailed());
        assertThat(log).contains("database is down");
        assertThat(calls).hasValue(1);
    }

    @Test
    void warnsOfAFolderWithoutTemplates(CapturedOutput log) {
        RUNNER.withPropertyValues("liquid.prefix=classpath:/nowhere/")
                .run(context -> assertThat(context).hasNotFailed());
        assertThat(log).contains("classpath:/nowhere/*.liquid");
    }
}
