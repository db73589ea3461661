package dev.liquid.bench.engines;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.liquid.bench.report.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A storefront page of the public case files, which are no part of the project. */
public record PublicPage(
        String id, String source, Map<String, String> partials, Map<String, Object> data, String output) {
    /** The time at which the pages were recorded. */
    static final Clock CLOCK = Clock.fixed(Instant.parse("2024-01-01T00:01:58Z"), ZoneOffset.UTC);

    public static Path file() {
        return Path.of(Console.setting("conformance.dir", "../shared/conformance"), "pages.jsonl")
                .toAbsolutePath()
                .normalize();
    }

    public static boolean isAvailable() {
        return Files.isRegularFile(file());
    }

    static List<PublicPage> storefront() throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<PublicPage> pages = new ArrayList<>();
        for (String line : Files.readAllLines(file())) {
            JsonNode page = json.readTree(line);
            if (page.path("id").asText().contains("bench_storefront")) {
                pages.add(new PublicPage(
                        page.get("id").asText(),
                        page.get("template").asText(),
                        page.has("partials")
                                ? json.convertValue(page.get("partials"), new TypeReference<Map<String, String>>() {})
                                : Map.of(),
                        json.convertValue(page.get("data"), new TypeReference<Map<String, Object>>() {}),
                        page.get("output").asText()));
            }
        }
        return pages;
    }

    static PublicPage orderEmail() throws IOException {
        return storefront().stream()
                .filter(page -> page.id.endsWith("order_email"))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(file() + " has no order e-mail"));
    }
}
