package dev.liquid.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.UrlResource;

class PropertyDocsTest {
    @Test
    void everyPropertyHasMetadataAndIsInTheGuide() throws IOException {
        List<Map<String, Object>> properties = properties();
        assertThat(properties)
                .hasSizeGreaterThan(30)
                .allSatisfy(property -> assertThat(property).containsKeys("type", "description"));

        String guide = Files.readString(Path.of("../docs/spring.md"));
        List<String> documented = Pattern.compile("`(liquid\\.[a-z.-]*[a-z])(\\.\\*)?`")
                .matcher(guide.substring(guide.indexOf("## Properties")))
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        assertThat(documented)
                .containsExactlyInAnyOrderElementsOf(properties.stream()
                        .map(property -> (String) property.get("name"))
                        .toList());
    }

    private static List<Map<String, Object>> properties() throws IOException {
        for (URL file : Collections.list(
                LiquidProperties.class.getClassLoader().getResources("META-INF/spring-configuration-metadata.json"))) {
            String json = new UrlResource(file).getContentAsString(UTF_8);
            if (json.contains(LiquidProperties.class.getName())) {
                return JsonPath.read(json, "$.properties");
            }
        }
        throw new AssertionError("The starter has no configuration metadata");
    }
}
