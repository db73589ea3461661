package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.env.MapPropertySource;

/** Devtools switches itself off in tests, so this adds its property source. The real one runs in .ci/starter. */
@ExtendWith(OutputCaptureExtension.class)
class DevelopmentTest {
    @TempDir
    static Path folder;

    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                RunningApp.builder(Site.class)
                        .initializers(context -> context.getEnvironment()
                                .getPropertySources()
                                .addLast(new MapPropertySource("devtools", Map.of()))),
                "liquid.prefix=" + folder.toUri());
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static void write(String name, String source) throws IOException {
        Files.writeString(folder.resolve(name + ".liquid"), source);
    }

    @Test
    void newAndEditedTemplatesShowAtOnce() throws IOException {
        assertThat(app.get("/view?name=page").body()).contains("page.liquid");
        write("page", "{% layout 'frame' %}{% render 'part' %}");
        write("frame", "[{{ content_for_layout }}]");
        write("part", "one");
        assertThat(app.get("/view?name=page").body()).isEqualTo("[one]");
        write("frame", "({{ content_for_layout }})");
        write("part", "two");
        assertThat(app.get("/view?name=page").body()).isEqualTo("(two)");
        write("page", "plain");
        assertThat(app.get("/view?name=page").body()).isEqualTo("plain");
    }

    @Test
    void anErrorShowsSourceCaretAndCallers() throws IOException {
        write("outer.xml", "\n{% render 'middle' %}");
        write("middle", "{% render 'inner' %}");
        write("inner", "<script>above</script>\n\t{{ 1 | divided_by: 0 }}\nbelow");
        HttpResponse<String> response = app.get("/view?name=outer.xml");
        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(RunningApp.typeOf(response)).startsWith("text/html");
        assertThat(response.body())
                .containsSubsequence(
                        "inner:2:", "&lt;script&gt;above", "divided_by: 0", "below", "middle:1:", "outer.xml:2:")
                .containsPattern("class=\"caret\">\t *\\^+<")
                .doesNotContain("<script>");
    }

    @Test
    void allSyntaxErrorsShow() throws IOException {
        write("typos", "{% fi %}\n{% esle %}");
        assertThat(app.get("/view?name=typos").body()).contains("typos:1:", "typos:2:");
    }

    @Test
    void inProductionNotEvenAStackTraceShowsSource(CapturedOutput log) {
        try (RunningApp production = RunningApp.start(
                RunningApp.builder(Site.class),
                "liquid.prefix=classpath:/site/",
                "server.error.include-stacktrace=always",
                "spring.web.error.include-stacktrace=always")) {
            assertThat(production.get("/view?name=long&by=0").body())
                    .contains("parts/divide:2:", "DispatcherServlet")
                    .doesNotContain("secret_source");
            assertThat(log).contains("secret_source");
        }
    }
}
