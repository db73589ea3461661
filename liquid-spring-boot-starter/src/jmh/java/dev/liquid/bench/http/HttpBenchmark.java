package dev.liquid.bench.http;

import dev.liquid.bench.report.Console;
import dev.liquid.bench.report.Estimate;
import dev.liquid.bench.report.Ratios;
import dev.liquid.bench.report.SamePage;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Loads each starter in turn over loopback and prints the ratios. docs/performance.md lists the properties. */
public final class HttpBenchmark {
    private static final int WARMUP_TURN_SECONDS = 5;

    private final int warmupSeconds = Console.setting("bench.http.warmup", 25, 0);
    private final int rounds = Console.setting("bench.http.rounds", 7, 1);
    private final int seconds = Console.setting("bench.http.seconds", 3, 1);
    private final int connections = Console.setting("bench.http.connections", 8, 1);
    private final Map<Contender, Server> servers = new EnumMap<>(Contender.class);
    private final Map<Contender, List<Double>> rates = new EnumMap<>(Contender.class);

    private HttpBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        new HttpBenchmark().run();
    }

    private void run() throws Exception {
        try {
            for (Contender contender : Contender.values()) {
                servers.put(contender, new Server(contender));
                rates.put(contender, new ArrayList<>());
            }
            checkPages();
            warmUp();
            measure();
        } finally {
            for (Server server : servers.values()) {
                server.stop();
            }
        }
        report();
    }

    private void checkPages() throws IOException, InterruptedException {
        String ours = page(servers.get(Contender.LIQUID).address());
        for (Contender contender : Contender.values()) {
            String page = page(servers.get(contender).address());
            if (contender == Contender.THYMELEAF) {
                SamePage.requireEquivalent(contender.label, ours, page);
            } else {
                SamePage.requireIdentical(contender.label, ours, page);
            }
            Console.print("Checked " + contender.label + ": " + page.length() + " characters");
        }
    }

    private static String page(URI address) throws IOException, InterruptedException {
        HttpClient client = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .version(HttpClient.Version.HTTP_1_1)
                .build();
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Accept", "text/html")
                .timeout(Duration.ofSeconds(30))
                .build();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IllegalStateException(address + " answers " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }

    // Short turns let each JVM work off its queue of compilations before the measuring starts.
    private void warmUp() throws IOException, InterruptedException {
        for (int left = warmupSeconds; left > 0; left -= WARMUP_TURN_SECONDS) {
            for (Contender contender : Contender.values()) {
                load("Warm-up", contender, Math.min(left, WARMUP_TURN_SECONDS));
            }
        }
    }

    private void measure() throws IOException, InterruptedException {
        List<Contender> order = new ArrayList<>(servers.keySet());
        for (int round = 1; round <= rounds; round++) {
            for (Contender contender : order) {
                rates.get(contender).add(load("Round " + round + " of " + rounds, contender, seconds));
            }
            Collections.rotate(order, 1);
        }
    }

    private double load(String stage, Contender contender, int duration) throws IOException, InterruptedException {
        double rate = Wrk.requestsPerSecond(servers.get(contender).address(), connections, duration);
        Console.print(stage + ", " + contender.label + ": " + Math.round(rate) + " requests/s");
        return rate;
    }

    private void report() {
        Console.print("\n" + Console.machine() + ". Margins are 95% confidence intervals.\n");
        Console.print("| Starter | Requests/s |\n|---|--:|");
        rates.forEach(
                (contender, samples) -> Console.print("| " + contender.label + " | " + Estimate.of(samples) + " |"));
        Ratios ratios = new Ratios();
        compare(ratios, Contender.JTE_BINARY, 1);
        compare(ratios, Contender.JTE_TEXT, 1);
        compare(ratios, Contender.THYMELEAF, 1.5);
        Console.print("\n" + ratios);
    }

    // A ratio is taken within each round, so that what slows a whole round cancels out.
    private void compare(Ratios ratios, Contender peer, double target) {
        List<Double> perRound = IntStream.range(0, rounds)
                .mapToObj(round ->
                        rates.get(Contender.LIQUID).get(round) / rates.get(peer).get(round))
                .toList();
        ratios.atLeast("Table over HTTP: speed against " + peer.label, Estimate.of(perRound), target);
    }
}
