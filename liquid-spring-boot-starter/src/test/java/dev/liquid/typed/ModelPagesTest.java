package dev.liquid.typed;

import static org.assertj.core.api.Assertions.assertThat;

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
