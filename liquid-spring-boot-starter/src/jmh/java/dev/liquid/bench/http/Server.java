package dev.liquid.bench.http;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import gg.jte.runtime.Constants;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;

/** The JVM of one contender. */
final class Server {
    private static final int START_SECONDS = 120;

    private final Path portFile;
    private final Path log;
    private final Process process;
    private final Instant startDeadline = Instant.now().plusSeconds(START_SECONDS);

    Server(Contender contender) throws IOException, URISyntaxException {
        Path jteSources = Path.of(Server.class.getResource("/jte").toURI());
        Path folder = jteSources
                .getParent()
                .resolveSibling("servers")
                .resolve(contender.name().toLowerCase(Locale.ROOT));
        Path classes = Files.createDirectories(folder.resolve("classes"));
        if (contender.isJte()) {
            TemplateEngine compiler = TemplateEngine.create(
                    new DirectoryCodeResolver(jteSources),
                    classes,
                    ContentType.Html,
                    null,
                    Constants.PACKAGE_NAME_PRECOMPILED);
            compiler.setBinaryStaticContent(contender == Contender.JTE_BINARY);
            compiler.precompileAll();
        }
        portFile = folder.resolve("port");
        log = folder.resolve("server.log");
        Files.deleteIfExists(portFile);
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms256m",
                        "-Xmx256m",
                        "-XX:+AlwaysPreTouch",
                        "-cp",
                        classes + File.pathSeparator + System.getProperty("java.class.path"),
                        TableApplication.class.getName(),
                        contender.name(),
                        portFile.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Waits until the server listens. */
    URI address() throws IOException, InterruptedException {
        while (process.isAlive() && !Files.exists(portFile) && Instant.now().isBefore(startDeadline)) {
            Thread.sleep(100);
        }
        if (!process.isAlive()) {
            throw new IllegalStateException("A server has stopped. See " + log);
        }
        if (!Files.exists(portFile)) {
            throw new IllegalStateException("A server did not start in " + START_SECONDS + " s. See " + log);
        }
        return URI.create("http://127.0.0.1:" + Integer.parseInt(Files.readString(portFile)) + "/stocks");
    }

    void stop() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }
}
