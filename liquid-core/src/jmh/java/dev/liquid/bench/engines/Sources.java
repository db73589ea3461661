package dev.liquid.bench.engines;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads templates from the class path. */
final class Sources {
    private Sources() {}

    static String read(String path) throws IOException {
        try (InputStream in = Objects.requireNonNull(Sources.class.getResourceAsStream("/" + path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
