package dev.liquid.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiquidSourceProcessorTest {
    @TempDir
    Path folder;

    /** Returns the errors, each after its line in {@code fields}. */
    private List<String> compile(String fields, String... options) throws IOException {
        Path source = Files.writeString(
                folder.resolve("Mails.java"),
                "import dev.liquid.options.*; import dev.liquid.processor.*; class Mails { " + fields + "}");
        List<String> all =
                new ArrayList<>(List.of("-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        all.addAll(List.of(options));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            compiler.getTask(null, files, diagnostics, all, null, files.getJavaFileObjects(source))
                    .call();
        }
        return diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> each.getLineNumber() + " " + each.getMessage(Locale.ROOT))
                .toList();
    }

    private List<String> errors(String fields) throws IOException {
        return compile(fields, "-processor", LiquidSourceProcessor.class.getName());
    }

    @Test
    void reportsEverySyntaxErrorWithLineColumnAndExcerpt() throws IOException {
        List<String> errors = errors("""
                @LiquidSource static final String GOOD = "{{ a | own_filter }}";
                @LiquidSource static final String BAD = GOOD + "\\n{{ a + b }}\\n{% nope %}";
                """);
        assertThat(String.join("\n", errors))
                .startsWith("2 Mails.BAD:2:6: ")
                .contains("{{ a + b }}", "^", "Mails.BAD:3:", "{% nope %}")
                .doesNotContain("GOOD");
    }

    @Test
    void runsOnlyWhenNamed() throws IOException {
        assertThat(compile("@LiquidSource static final String BAD = \"{% if %}\";"))
                .isEmpty();
    }

    @Test
    void followsWhatTheAnnotationDeclares() throws IOException {
        String fields = """
                @LiquidSource(flavor = Flavor.JEKYLL) static final String A = "{% include_relative a.html b=1 %}";
                @LiquidSource(syntax = Syntax.LAX) static final String B = "{{ a + b }}";
                @LiquidSource(tags = "csrf", blocks = "form", branches = "else", verbatimTags = "js")
                static final String C = "{% form %}{% csrf %}{% else %}{% endform %}{% js %}{{{% endjs %}";
                """;
        assertThat(errors(fields)).isEmpty();
        assertThat(String.join("\n", errors(fields.replaceAll("\\(.*\\)", ""))))
                .contains("Mails.A", "Mails.B", "Mails.C");
    }

    @Test
    void checksTheBodyOfADeclaredBlock() throws IOException {
        assertThat(
                        errors(
                                "@LiquidSource(blocks = \"form\") static final String A = \"{% form %}{{ a + }}{% endform %}\";"))
                .singleElement()
                .asString()
                .startsWith("1 Mails.A:1:16: ");
    }

    @Test
    void refusesWhatItCannotCheck() throws IOException {
        assertThat(errors("""
                        @LiquidSource static String CHANGING = "a";
                        @LiquidSource static final int NUMBER = 1;
                        @LiquidSource(tags = "a b") static final String NAME = "";
                        """))
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("1 @LiquidSource needs a final String"),
                        error -> assertThat(error).startsWith("2 @LiquidSource needs a final String"),
                        error -> assertThat(error).contains("The tag name 'a b'"));
    }
}
