package dev.liquid.api;

import static dev.liquid.api.Examples.engine;
import static dev.liquid.api.Examples.failureOf;
import static dev.liquid.api.Examples.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.liquid.Liquid;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.TemplateNotFoundException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.OnError;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them, through the directory and class path loaders. */
class FilesTest {
    @TempDir
    Path folder;

    private void save(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, content);
    }

    private void save(String name, String content) throws IOException {
        save(name, content.getBytes(StandardCharsets.UTF_8));
    }

    private Liquid overFolder() {
        return engine().loader(TemplateLoader.directory(folder)).build();
    }

    private Liquid overFolder(Charset charset) {
        return engine().loader(TemplateLoader.directory(folder, ".liquid", charset))
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkNamesTheCharsetAndIsDroppedInPartialsToo(Charset charset) throws IOException {
        save("page.liquid", "\uFEFF{% layout 'base' %}é{% render 'part' %}".getBytes(charset));
        save("base.liquid", "\uFEFF[{{ content_for_layout }}]".getBytes(charset));
        save("part.liquid", "\uFEFF😀".getBytes(charset));

        assertThat(overFolder().template("page").render(null)).isEqualTo("[é😀]");
        assertThat(overFolder(StandardCharsets.ISO_8859_1).template("page").render(null))
                .isEqualTo("[é😀]");
    }

    @Test
    void aByteOrderMarkInAStringIsDroppedAndTakesNoColumn() {
        assertThat(render("\uFEFFa", null)).isEqualTo("a");
        assertThat(failureOf(() -> render("\uFEFF{% nope %}", null)).column()).isEqualTo(1);
    }

    @Test
    void crlfWorksInsideTagsAndIsKept() throws IOException {
        save("page.liquid", """
                a
                {% liquid
                  # note
                  assign x = 'b'
                  comment
                    nothing
                  endcomment
                  if x
                    echo x
                  endif
                %}
                {{ x
                  | upcase }}
                {%- render 'part',
                  y: x -%}
                """.replace("\n", "\r\n"));
        save("part.liquid", "\r\n{{ y }}");

        assertThat(overFolder().template("page").render(null)).isEqualTo("a\r\nb\r\nB\r\nb");
    }

    @Test
    void bytesThatAreNotValidNameTheFileTheLineAndTheSetting() throws IOException {
        save("menu.liquid", "first\ncafé".getBytes(StandardCharsets.ISO_8859_1));

        assertThat(failureOf(() -> overFolder().parse("{% render 'menu' %}").render(null)))
                .isInstanceOf(LiquidSyntaxException.class)
                .hasMessageStartingWith(
                        "menu:2:4: The byte 0xE9 in " + folder.resolve("menu.liquid") + " is not valid UTF-8")
                .hasMessageContaining("liquid.charset");
        assertThat(overFolder(StandardCharsets.ISO_8859_1).template("menu").render(null))
                .isEqualTo("first\ncafé");
    }

    @ParameterizedTest
    @CsvSource({
        "61c3, UTF-8",
        "eda080, UTF-8",
        "81, windows-1252",
        "e9, US-ASCII",
        "fffe610062, UTF-8",
        "7b007b00, UTF-8"
    })
    void noByteEverTurnsIntoAReplacementCharacter(String hex, Charset charset) throws IOException {
        save("page.liquid", HexFormat.of().parseHex(hex));

        assertThat(failureOf(() -> overFolder(charset).template("page"))).hasMessageContaining("Save the file as");
    }

    @Test
    void aDirectoryLoaderAddsItsSuffixAndListsItsTemplates() throws IOException {
        save("mail/order.txt.liquid", "order");
        save("empty.liquid", "");
        save("notes.md", "notes");
        Files.createDirectory(folder.resolve("folder.liquid"));
        Liquid liquid = overFolder();
        Liquid bare = engine().loader(TemplateLoader.directory(folder, "")).build();

        assertThat(liquid.templateNames()).containsExactly("empty", "mail/order.txt");
        assertThat(liquid.template("mail/order.txt").render(null)).isEqualTo("order");
        assertThat(liquid.template("mail/order.txt.liquid").render(null)).isEqualTo("order");
        assertThat(liquid.template("empty").render(null)).isEmpty();
        assertThat(liquid.findTemplate("notes.md")).isEmpty();
        assertThat(liquid.findTemplate("folder")).isEmpty();
        assertThat(bare.template("notes.md").render(null)).isEqualTo("notes");
    }

    @Test
    void aLinkThatLeadsInACircleDoesNotStopTheListing() throws IOException {
        save("sub/page.liquid", "");
        Files.createSymbolicLink(folder.resolve("sub/again"), folder.resolve("sub"));

        assertThat(overFolder().templateNames()).containsExactly("sub/page");
    }

    @Test
    void namesStayBelowTheRoot() throws IOException {
        save("secret.liquid", "secret");
        save("views/page.liquid", "page");
        Files.createSymbolicLink(folder.resolve("views/link.liquid"), folder.resolve("secret.liquid"));
        Liquid liquid = engine().loader(TemplateLoader.directory(folder.resolve("views")))
                .build();

        assertThat(List.of("../secret", "link", folder.resolve("secret").toString()))
                .allSatisfy(name -> assertThat(failureOf(() -> liquid.template(name)))
                        .isInstanceOf(TemplateNotFoundException.class)
                        .hasMessageContaining("refused"));
        assertThat(liquid.templateNames()).containsExactly("page");
    }

    @ParameterizedTest
    @ValueSource(strings = {"directory", "classes", "jar"})
    void pathsMayHoldSpacesAndAccents(String kind) throws IOException {
        assumeTrue(
                Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode('é'),
                "Under an ASCII locale the JVM cannot name such files");
        String part = "mes pièces/a+b 100%";
        Map<String, String> files = Map.of(
                "my views/page.liquid", "\uFEFFé{% render '" + part + "' %}", "my views/" + part + ".liquid", "!");
        Path root = folder.resolve("café app" + (kind.equals("jar") ? ".jar" : ""));
        if (kind.equals("jar")) {
            writeJar(root, files);
        } else {
            for (Map.Entry<String, String> file : files.entrySet()) {
                save(root.getFileName() + "/" + file.getKey(), file.getValue());
            }
        }

        try (URLClassLoader classes = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
            Liquid liquid = engine().loader(
                            kind.equals("directory")
                                    ? TemplateLoader.directory(root.resolve("my views"))
                                    : TemplateLoader.classpath("/my views", ".liquid", StandardCharsets.UTF_8, classes))
                    .build();

            assertThat(liquid.template("page").render(null)).isEqualTo("é!");
            assertThat(liquid.templateNames()).containsExactly(part, "page");
            assertThat(liquid.findTemplate("../my views/page")).isEmpty();
        }
    }

    @Test
    void aJarListsItsTemplatesAndItsFoldersAreNone() throws IOException {
        Path jar = folder.resolve("app.jar");
        writeJar(jar, Map.of("my views/mail/", "", "my views/mail/a.txt", "a"));

        try (URLClassLoader classes = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
            Liquid liquid = engine().loader(TemplateLoader.classpath("my views", "", StandardCharsets.UTF_8, classes))
                    .build();

            assertThat(liquid.templateNames()).containsExactly("mail/a.txt");
            assertThat(liquid.template("mail/a.txt").render(null)).isEqualTo("a");
            assertThat(liquid.findTemplate("mail")).isEmpty();
        }
    }

    private static void writeJar(Path jar, Map<String, String> files) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("my views/"));
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new JarEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** Runs in a JVM of its own, so that static tables too are built under the foreign defaults. */
    static final class UnderForeignDefaults {
        record Invoice(String invoiceId, boolean isIssued) {}

        private UnderForeignDefaults() {}

        public static void main(String[] arguments) {
            Liquid liquid = Liquid.builder()
                    .loader(TemplateLoader.directory(Path.of(arguments[0])))
                    .escaping(Escaping.AUTO)
                    .onError(OnError.INLINE)
                    .build();
            liquid.template("page").renderTo(new Invoice("I-1", true), System.out);
            System.out.flush();
        }
    }

    @ParameterizedTest
    @CsvSource({"tr, TR", "ar, EG"})
    void noResultDependsOnTheDefaultLocaleOrCharset(String language, String country) throws Exception {
        save("page.liquid", """
                {{ 'title ı' | upcase }} {{ 'TITLE' | downcase }} {{ 'irmak IŞIK' | capitalize }} {{ invoice_id }} {{ is_issued }}
                {{ 7 | minus: 1 | divided_by: 4.0 | times: 1000 }} {{ 'I,i,h' | split: ',' | sort_natural | join }}
                {{ 'FRI APRIL 5 2024 1:00 PM UTC' | date: '%^a %^B %d %P %s' }} {{ 'é' | url_encode }} {{ 'é' | base64_encode }}
                <SCRIPT>"{{ '<' }}"</SCRIPT><A HREF="{{ 'JAVASCRIPT:x' }}">{{ 1 | modulo: 0 }}""");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=" + language,
                        "-Duser.country=" + country,
                        "-Dfile.encoding=ISO-8859-9",
                        "-cp",
                        System.getProperty("java.class.path"),
                        UnderForeignDefaults.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .endsWith("""
                        TITLE I title Irmak işik I-1 true
                        1500.0 h I i
                        FRI APRIL 05 pm 1712322000 %C3%A9 w6k=
                        <SCRIPT>"\\u003C"</SCRIPT><A HREF="about:invalid">Liquid error (page line 4): divided by 0""");
        assertThat(process.waitFor()).isZero();
    }
}
