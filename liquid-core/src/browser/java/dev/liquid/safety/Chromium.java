package dev.liquid.safety;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** A browser that reaches only a server of its own on loopback. That serves the pages it is given, and the WebJars. */
final class Chromium implements AutoCloseable {
    private final List<Page> pages = new CopyOnWriteArrayList<>();
    private final HttpServer server;
    final ChromeDriver driver;

    private record Page(String type, String text) {}

    Chromium() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            Page page = pageAt(exchange.getRequestURI().getPath());
            byte[] body = page.text.getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", page.type + "; charset=utf-8");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        server.start();
    }

    private Page pageAt(String path) throws IOException {
        if (path.startsWith("/webjars/")) {
            try (InputStream script = Chromium.class.getResourceAsStream("/META-INF/resources" + path)) {
                return new Page("text/javascript", new String(script.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return path.matches("/\\d+") ? pages.get(Integer.parseInt(path.substring(1))) : new Page("text/html", "none");
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("'" + program + "' is not on the PATH"))
                .toFile();
    }

    /** Returns the address of a new page. */
    String serve(String type, String text) {
        pages.add(new Page(type, text));
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + (pages.size() - 1);
    }

    @Override
    public void close() {
        server.stop(0);
        driver.quit();
    }
}
