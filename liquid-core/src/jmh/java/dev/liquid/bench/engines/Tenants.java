package dev.liquid.bench.engines;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Tenants whose three templates all differ. Each has its number in place of {@code @id@}, and keeps or drops each line that
 * begins with a question mark.
 */
public final class Tenants {
    private static final List<String> NAMES = List.of("page", "layout", "card");
    private static final int VISITS = 1 << 16;

    private final Map<String, String> patterns = new HashMap<>();
    private final List<String> ids;
    private final String[] visits;
    private int next;

    Tenants(int count, String extension) throws IOException {
        for (String name : NAMES) {
            patterns.put(name, Sources.read("tenants/" + name + extension));
        }
        ids = IntStream.range(0, count).mapToObj(Integer::toString).toList();
        visits = new SplittableRandom(1)
                .ints(VISITS, 0, count)
                .mapToObj(ids::get)
                .toArray(String[]::new);
    }

    /** Prints the page of one tenant. */
    @FunctionalInterface
    public interface Host {
        Object render(String tenant, Sink sink) throws Exception;
    }

    /** Returns a new string, as a database does. */
    String source(String tenant, String name) {
        SplittableRandom choices = new SplittableRandom(31L * tenant.hashCode() + name.hashCode());
        StringBuilder source = new StringBuilder();
        for (String line : patterns.get(name).lines().toList()) {
            if (!line.startsWith("?") || choices.nextBoolean()) {
                source.append(line, line.startsWith("?") ? 1 : 0, line.length()).append('\n');
            }
        }
        return source.toString().replace("@id@", tenant);
    }

    /** Counts the bytes of all tenants' templates in UTF-8. */
    public long sourceBytes() {
        return ids.stream()
                .flatMap(id -> NAMES.stream().map(name -> source(id, name)))
                .mapToLong(source -> source.getBytes(StandardCharsets.UTF_8).length)
                .sum();
    }

    /** Renders every tenant's page once, so that all templates are cached. */
    public void visitAll(Host host) throws Exception {
        Sink sink = new Sink(32 * 1024);
        for (String id : ids) {
            host.render(id, sink.reset());
        }
    }

    /** Returns a job that visits the tenants in random order. It is for one thread. */
    Job job(Host host) throws Exception {
        visitAll(host);
        return new Job() {
            @Override
            public Object run(Sink sink) throws Exception {
                return host.render(visits[next++ & (VISITS - 1)], sink);
            }

            @Override
            public void rewind() {
                next = 0;
            }
        };
    }
}
