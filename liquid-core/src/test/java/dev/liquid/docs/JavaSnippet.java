package dev.liquid.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Compiles and runs statements from the docs, which leave out their imports. */
final class JavaSnippet {
    private static final String FRAME = """
            import dev.liquid.*; import dev.liquid.analysis.*; import dev.liquid.drops.*; import dev.liquid.errors.*; \
            import dev.liquid.extensions.*; import dev.liquid.formats.*; import dev.liquid.loaders.*; import dev.liquid.options.*; \
            import java.math.*; import java.time.*; import java.time.format.*; import java.util.*; \
            public class Snippet { public static Liquid run() throws Exception { STATEMENTS
            return liquid; } }""";

    private JavaSnippet() {}

    static Liquid run(String statements, Path scratch) throws Exception {
        Path folder = Files.createTempDirectory(scratch, "snippet");
        Path file = Files.writeString(folder.resolve("Snippet.java"), FRAME.replace("STATEMENTS", statements));
        Path engine = Path.of(
                Liquid.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        engine.toString(),
                        file.toString());

        assertThat(status)
                .withFailMessage(() -> messages.toString(StandardCharsets.UTF_8))
                .isZero();
        // The loader stays open, because the engine goes on loading the snippet's classes.
        ClassLoader classes = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Liquid.class.getClassLoader());
        return (Liquid) classes.loadClass("Snippet").getMethod("run").invoke(null);
    }
}
