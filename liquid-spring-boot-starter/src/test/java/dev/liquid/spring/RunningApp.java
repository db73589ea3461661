package dev.liquid.spring;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;

/** An application on a loopback port, and a browser-like client. It works alike on Boot 3 and 4. */
public record RunningApp(ConfigurableApplicationContext context) implements AutoCloseable {
    private static final String BROWSER = "text/html,application/xhtml+xml,*/*;q=0.8";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** What the test class path would switch on in every application. */
    private static final List<String> FEATURES = List.of(
            "security", "thymeleaf", "htmx", "jdbc|jpa|hibernate|sql|\\.data\\.", "actuate|metrics|observation|health");

    /** Prepares an application with only those optional features whose pattern holds one of the words. */
    public static SpringApplicationBuilder builder(Class<?> configuration, String... features) {
        String unwanted = FEATURES.stream()
                .filter(pattern -> List.of(features).stream().noneMatch(pattern::contains))
                .collect(Collectors.joining("|", ".*(", ").*"));
        String excluded = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.matches(unwanted))
                .collect(Collectors.joining(","));
        return new SpringApplicationBuilder(configuration)
                .properties(
                        "spring.autoconfigure.exclude=" + excluded,
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "spring.main.banner-mode=off",
                        "logging.level.root=warn",
                        "logging.level.org.apache.catalina=off");
    }

    public static RunningApp start(SpringApplicationBuilder builder, String... properties) {
        return new RunningApp(builder.properties(properties).run());
    }

    public HttpResponse<String> get(String path, String... headers) {
        return send(path, HttpResponse.BodyHandlers.ofString(), headers);
    }

    public HttpResponse<String> post(String path, String form, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder()
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form));
        return send(request, path, HttpResponse.BodyHandlers.ofString(), headers);
    }

    <T> HttpResponse<T> send(String path, HttpResponse.BodyHandler<T> body, String... headers) {
        return send(HttpRequest.newBuilder(), path, body, headers);
    }

    private <T> HttpResponse<T> send(
            HttpRequest.Builder request, String path, HttpResponse.BodyHandler<T> body, String... headers) {
        String port = context.getEnvironment().getProperty("local.server.port");
        request.uri(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(60))
                .header("Accept", BROWSER);
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            return CLIENT.send(request.build(), body);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("The request for " + path + " failed", e);
        }
    }

    static String typeOf(HttpResponse<?> response) {
        return response.headers().firstValue("Content-Type").orElse("");
    }

    @Override
    public void close() {
        context.close();
    }
}
