package dev.liquid.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.options.Escaping;
import java.io.OutputStream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StreamingTest {
    private final Liquid liquid = Liquid.builder().escaping(Escaping.HTML).build();

    /** Counts what it gets, and notes the largest array that the engine wrote from. */
    private static final class Meter extends OutputStream {
        long bytes;
        int largestArray;

        @Override
        public void write(int b) {
            bytes++;
        }

        @Override
        public void write(byte[] array, int offset, int length) {
            bytes += length;
            largestArray = Math.max(largestArray, array.length);
        }
    }

    @Test
    void aLargePageStreamsThroughASmallBuffer() {
        Meter meter = new Meter();

        liquid.parse("{% for i in (1..1000000) %}<li>{{ text }}</li>{% endfor %}")
                .renderTo(Map.of("text", "a<b"), meter);

        assertThat(meter.bytes).isEqualTo(1_000_000L * "<li>a&lt;b</li>".length());
        assertThat(meter.largestArray).isLessThanOrEqualTo(256 * 1024);
    }

    @Test
    void theBufferOfAHugePageIsNotKept() {
        assertThat(liquid.parse("{{ text }}").render(Map.of("text", "x".repeat(5_000_000))))
                .hasSize(5_000_000);
        Meter meter = new Meter();

        liquid.parse("small").renderTo(null, meter);

        assertThat(meter.largestArray).isLessThanOrEqualTo(256 * 1024);
    }

    @Test
    void shortLivedThreadsShareAFewBuffers() throws InterruptedException {
        Template template = liquid.parse("small");
        Set<byte[]> buffers = Collections.newSetFromMap(new IdentityHashMap<>());
        OutputStream collector = new OutputStream() {
            @Override
            public void write(int b) {}

            @Override
            public void write(byte[] array, int offset, int length) {
                buffers.add(array);
            }
        };

        for (int i = 0; i < 500; i++) {
            Thread thread = new Thread(() -> template.renderTo(null, collector));
            thread.start();
            thread.join();
        }

        assertThat(buffers).hasSizeBetween(1, 64);
    }
}
