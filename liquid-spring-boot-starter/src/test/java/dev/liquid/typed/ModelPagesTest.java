package dev.liquid.typed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.loaders.TemplateLoader;
import dev.liquid.spring.RunningApp;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.env.MapPropertySource;

@ExtendWith(OutputCaptureExtension.class)
class ModelPagesTest {
    private static final String TEMPLATES = "liquid.prefix=classpath:/typed/";

    @Test
    void controllersReturnOrDeclareModels(CapturedOutput log) {
        try (RunningApp app =
                RunningApp.start(RunningApp.builder(Clinic.class), TEMPLATES, "liquid.check-types=true")) {
            assertThat(app.get("/owner").body()).isEqualTo("Ann Leo saved Rex 1 /owner");
            assertThat(app.get("/later").body()).startsWith("Ann Leo later");
            assertThat(app.get("/json").body()).contains("\"notice\":\"json\"");
            assertThat(app.post("/edit", "firstName=Bo&age=x").body())
                    .startsWith("Edit! Edit<form")
                    .contains("value=\"Bo\"", "true</form>");
            assertThat(app.get("/list").body()).isEqualTo("2");

            assertThat(app.get("/plain").body()).isEqualTo("[]");
            assertThat(app.get("/plain").body()).isEqualTo("[]");
            assertThat(log.getAll()).containsOnlyOnce("plain:1:11: Unknown member in 'owner.frstName'");
        }
    }

    @Test
    void aViewHasEveryMemberThatStartUpAccepts() {
        TemplateLoader pages = TemplateLoader.of(Map.of(
                "owner", "{{ greeting }} {{ has_message }} [{{ message }}]",
                "list", "{{ next_page }}"));
        try (RunningApp app = RunningApp.start(
                RunningApp.builder(Clinic.class)
                        .initializers(context -> context.getBeanFactory().registerSingleton("loader", pages)),
                TEMPLATES,
                "liquid.check-types=true",
                "server.error.include-stacktrace=always",
                "spring.web.error.include-stacktrace=always")) {
            assertThat(app.get("/owner").body()).isEqualTo("Hello, Ann false []");
            assertThat(app.get("/list").body()).isEqualTo("3");

            HttpResponse<String> failed = app.get("/unnumbered", "Accept", "application/json");
            assertThat(failed.statusCode()).isEqualTo(500);
            assertThat(failed.body())
                    .contains("list:1:4", "ListPage declares 'pageNumber' as int, but the attribute is missing.");
        }
    }

    @Test
    void devtoolsShowsAMissingMember() {
        try (RunningApp app = RunningApp.start(
                RunningApp.builder(Clinic.class)
                        .initializers(context -> context.getEnvironment()
                                .getPropertySources()
                                .addLast(new MapPropertySource("devtools", Map.of()))),
                TEMPLATES)) {
            HttpResponse<String> response = app.get("/plain");

            assertThat(response.statusCode()).isEqualTo(500);
            assertThat(response.body()).contains("Did you mean", "firstName", "owner.frstName }}]", "^^^^^^^^");
            assertThat(app.get("/owner").body()).isEqualTo("Ann Leo saved Rex 1 /owner");
        }
    }
}
