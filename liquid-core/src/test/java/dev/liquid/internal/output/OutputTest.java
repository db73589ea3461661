package dev.liquid.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class OutputTest {
    @Test
    void printsNumbersAsTheJdkDoes() {
        for (long n :
                new long[] {0, 9, 10, -5, 1050, -100, 1_000_000_000_000_000_000L, Long.MAX_VALUE, Long.MIN_VALUE}) {
            for (int scale = 1; scale <= 18; scale++) {
                try (Output out = Output.open(null, 100)) {
                    out.write(n);
                    out.writeDecimal(n, scale);
                    assertThat(out.text())
                            .isEqualTo(n + BigDecimal.valueOf(n, scale).toPlainString());
                }
            }
        }
    }

    @Test
    void streamsWholeCharactersInBoundedChunks() {
        String text = "aé€😀".repeat(60_000);
        StringWriter writer = new StringWriter();
        try (Output out = Output.open(new WriterSink(writer), Long.MAX_VALUE)) {
            out.write(text);
            assertThat(writer.toString()).isNotEmpty();
            out.write(text.getBytes(UTF_8));
            out.write("\uD83Dx\uDE00");
            out.flush();
            assertThat(out.size()).isEqualTo(1_200_003);
        }
        assertThat(writer.toString()).isEqualTo(text + text + "?x?");
    }

    @Test
    void textIsTheSameWhereverTheBufferOrTheLimitEnds() {
        Replacements replacements =
                new Replacements(c -> c == '&' ? "&amp;" : c == '?' ? "%3F" : c == '\0' ? "" : null);
        List<String> parts =
                List.of("a", "plain text", "<", "&", "?", "\0", "é", "\u07FF", "\u0800", "😀", "\uD83D", "\uDE00");
        Random random = new Random(5);
        for (int i = 0; i < 3000; i++) {
            String text = random.ints(random.nextInt(12), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            String before = "x".repeat(BufferPool.INITIAL_SIZE - random.nextInt(80));
            String expected = before
                    + new String(text.getBytes(UTF_8), UTF_8)
                            .replace("&", "&amp;")
                            .replace("?", "%3F")
                            .replace("\0", "");
            int size = expected.getBytes(UTF_8).length;

            assertThat(streamed(before, text, replacements, size)).isEqualTo(expected);
            assertThat(streamed(before, text, replacements, Long.MAX_VALUE)).isEqualTo(expected);
            assertThatThrownBy(() -> streamed(before, text, replacements, size - 1))
                    .isInstanceOf(Output.Overflow.class);
        }
    }

    private static String streamed(String before, String text, Replacements replacements, long limit) {
        StringWriter writer = new StringWriter();
        try (Output out = Output.open(new WriterSink(writer), limit)) {
            out.write(before.getBytes(UTF_8));
            out.write("[" + text + "]", 1, text.length() + 1, replacements);
            out.flush();
        }
        return writer.toString();
    }

    @Test
    void theLimitIsExactAndMoves() {
        try (Output out = Output.open(null, 4)) {
            out.write("a€");
            assertThatThrownBy(() -> out.write(1)).isInstanceOf(Output.Overflow.class);
            out.limit(5);
            out.write(1);
            assertThatThrownBy(() -> out.write(new byte[1])).isInstanceOf(Output.Overflow.class);
            assertThatThrownBy(() -> out.write("b")).isInstanceOf(Output.Overflow.class);
            assertThat(out.text()).isEqualTo("a€1");
        }
    }

    @Test
    void capturesNestAndNeverReachTheSink() {
        StringWriter writer = new StringWriter();
        try (Output out = Output.open(new WriterSink(writer), Long.MAX_VALUE)) {
            out.write("a");
            try (Output.Capture outer = out.capture()) {
                try (Output.Capture inner = out.capture()) {
                    out.write("x".repeat(300_000));
                    assertThat(inner.text()).hasSize(300_000);
                }
                out.write("b");
                assertThat(outer.text()).isEqualTo("b");
            }
            out.write("c");
            assertThat(writer.toString()).isEmpty();
            out.flush();
        }
        assertThat(writer.toString()).isEqualTo("ac");
    }

    @Test
    void nestedOutputsShareNoArray() {
        Output.open(null, 9).close();
        try (Output first = Output.open(null, 9);
                Output second = Output.open(null, 9)) {
            first.write("a");
            second.write("b");
            assertThat(first.text() + second.text()).isEqualTo("ab");
        }
    }

    @Test
    void aFailingSinkIsTheCause() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        try (Output out = Output.open(closed, 9)) {
            out.write("a");
            assertThatThrownBy(out::flush)
                    .isInstanceOf(Output.SinkFailure.class)
                    .hasCauseInstanceOf(IOException.class);
        }
    }
}
