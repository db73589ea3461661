package dev.liquid.spring.soak;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;

/** One instance of {@link Shop} in a JVM of its own, with a heap of 256 MiB. */
final class ShopProcess implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final int port = Postgres.freePort();
    private final Process process;

    ShopProcess(String name, Postgres database) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("surefire.test.class.path", System.getProperty("java.class.path")),
                        Shop.class.getName(),
                        database.url(),
                        Integer.toString(port))
                .redirectErrorStream(true)
                .redirectOutput(new File("target", "soak-" + name + ".log"))
                .start();
    }

    ShopProcess awaitStart() {
        await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> page("nobody").equals("(card)"));
        return this;
    }

    String page(String shop) throws IOException, InterruptedException {
        return page(shop, 0);
    }

    String page(String shop, int pauseMillis) throws IOException, InterruptedException {
        return send(request("/?shop=" + shop + "&pause=" + pauseMillis).header("Accept", "text/html"));
    }

    String publish(String shop) throws IOException, InterruptedException {
        return send(request("/publish?shop=" + shop).POST(HttpRequest.BodyPublishers.noBody()));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(60));
    }

    private static String send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException("status " + response.statusCode());
        }
        return response.body();
    }

    /** Kills it without warning. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
