package dev.liquid.bench.http;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the load generator. */
final class Wrk {
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([0-9.]+)");

    private Wrk() {}

    /** Fails if any request does, since an error page is no measure of an engine. */
    static double requestsPerSecond(URI address, int connections, int seconds)
            throws IOException, InterruptedException {
        Process wrk = start(
                "wrk",
                "-t1",
                "-c" + connections,
                "-d" + seconds + "s",
                "--timeout",
                "30s",
                "-H",
                "Accept: text/html",
                address.toString());
        try {
            if (!wrk.waitFor(seconds + 10L, TimeUnit.SECONDS)) {
                throw new IllegalStateException("wrk did not finish its " + seconds + " s on " + address);
            }
            String report = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Matcher rate = RATE.matcher(report);
            if (wrk.exitValue() != 0
                    || !rate.find()
                    || report.contains("Non-2xx")
                    || report.contains("Socket errors")) {
                throw new IllegalStateException("wrk reports failures:\n" + report);
            }
            return Double.parseDouble(rate.group(1));
        } finally {
            wrk.destroyForcibly();
        }
    }

    private static Process start(String... command) {
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new IllegalStateException(
                    "The HTTP benchmark needs wrk on the PATH. Debian's package is named wrk.", e);
        }
    }
}
