package dev.liquid.bench.engines;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.bench.report.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The order e-mail of the public case files, which are no part of the project. */
public record OrderEmail(String source, Map<String, Object> data) {
    private static final String ID = "bench_storefront_order_email";

    public static Path file() {
        return Path.of(Console.setting("conformance.dir", "../shared/conformance"), "pages.jsonl")
                .toAbsolutePath()
                .normalize();
    }

    public static boolean isAvailable() {
        return Files.isRegularFile(file());
    }

    static OrderEmail read() throws IOException {
        ObjectMapper json = new ObjectMapper();
        for (String line : Files.readAllLines(file())) {
            JsonNode page = json.readTree(line);
            if (page.path("id").asText().endsWith(ID)) {
                return new OrderEmail(
                        page.get("template").asText(),
                        json.convertValue(page.get("data"), new TypeReference<Map<String, Object>>() {}));
            }
        }
        throw new IllegalStateException(file() + " has no case whose id ends in " + ID);
    }
}
