package dev.liquid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar. */
class CommandLineIT {
    private static final String JAR_PREFIX = System.getProperty("jar.prefix");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    private record Result(int code, String out, String err) {}

    private void write(String name, String text) throws IOException {
        write(name, text, StandardCharsets.UTF_8);
    }

    private void write(String name, String text, Charset charset) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text, charset);
    }

    private Result run(String input, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-jar",
                JAR_PREFIX + "-cli.jar"));
        command.addAll(List.of(arguments));
        return start(command, input);
    }

    private Result start(List<String> command, String input) throws Exception {
        write(".in", input);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(folder.resolve(".in").toFile())
                .redirectOutput(folder.resolve(".out").toFile())
                .redirectError(folder.resolve(".err").toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        Result result = new Result(process.exitValue(), read(".out"), read(".err"));
        assertThat(result.err).doesNotContain("\tat ", "Exception");
        return result;
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name)).replace(System.lineSeparator(), "\n");
    }

    private static Result success(String out) {
        return new Result(0, out, "");
    }

    private static void assertFails(Result result, int code, String start) {
        assertThat(result.err).startsWith(start);
        assertThat(result.code).isEqualTo(code);
        assertThat(result.out).isEmpty();
    }

    @Test
    void rendersStandardInputAsUtf8() throws Exception {
        assertThat(run("{{ 'café i' | upcase }} 日本")).isEqualTo(success("CAFÉ I 日本"));
    }

    @Test
    void rendersJsonWithPartialsBesideTheFile() throws Exception {
        write("my site/page.liquid", "{% render 'sum', n: i %} {% render 'sum', n: f %} {% include 'big.html' %}");
        write("my site/sum.liquid", "{{ n | divided_by: 2 }}");
        write("my site/big.html", "{{ big | plus: 1 }}");
        write("data.json", "\uFEFF{\"i\": 7,\r\n\"f\": 7.0, \"big\": 99999999999999999999}\r\n");
        assertThat(run("", "render", "my site/page.liquid", "--data", "data.json"))
                .isEqualTo(success("3 3.5 100000000000000000000"));
    }

    @Test
    void hasTheFormatsOnRequest() throws Exception {
        String page = "{{ 1234.5 | money }} {{ '2025-03-09T23:30Z' | local_date: 'long' }}";
        assertThat(run(page, "--currency", "eur", "--locale", "de_DE", "--zone", "Europe/Berlin"))
                .isEqualTo(success("1.234,50\u00A0€ 10. März 2025"));
        assertThat(run(page).err).contains("undefined filter money. The option --formats adds it.");
        assertThat(run(page, "check", "-", "--formats").code).isZero();
        assertFails(run(page, "--locale", "german"), 2, "liquid: --locale does not know 'german'.");
    }

    @Test
    void printsTheWarningsOfTheDataTheTemplatesAndTheRender() throws Exception {
        write("page.liquid", "{% for i in (1..2) %}{{ day | date: '%F' }} {% endfor %}{% render 'part' %}");
        write("part.liquid", "{% if a %}{% else if b %}{% endif %}");
        write("data.yml", "day: 03/09/2025\nname\u00A0: Ada");

        Result result = run("", "render", "page.liquid", "--data", "data.yml");

        assertThat(result.code).isZero();
        assertThat(result.out).isEqualTo("2025-09-03 2025-09-03 ");
        assertThat(result.err.lines().filter(line -> line.contains(": warning: ")))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("data.yml:2:1: warning: The key 'name<U+00A0>'"),
                        line -> assertThat(line).startsWith("part.liquid:1:11: warning: 'else' ignores"),
                        line -> assertThat(line)
                                .startsWith("page.liquid:1:31: warning: '03/09/2025' is read as 3 September"));
    }

    @Test
    void readsYamlAsItIsWritten() throws Exception {
        String yaml = """
                base: &base {i: 7, f: 7.0}
                copy: {<<: *base, big: 99999999999999999999}
                no: yes
                text: [2024-03-01, 12:30, 01234, é, ~]
                """;
        write("data.yml", yaml.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(run("{{ copy | json }} {{ no }} {{ text | json }}", "-d", "data.yml"))
                .isEqualTo(success("{\"i\":7,\"f\":7.0,\"big\":99999999999999999999} true "
                        + "[\"2024-03-01\",\"12:30\",\"01234\",\"é\",null]"));
    }

    @Test
    void badDataIsWrongUseWithItsPlace() throws Exception {
        write("a.json", "{\n\"a\": tru}");
        write("b.yaml", "a: 1\na: 2\n");
        write("c.json", "[1]");
        write("e.json", "");
        assertFails(run("", "--data", "e.json"), 2, "e.json: The data is empty.");
        write("d.json", "{\"a\": \"é\"}", StandardCharsets.ISO_8859_1);
        assertFails(run("", "--data", "a.json"), 2, "a.json:2:");
        assertFails(run("", "--data", "b.yaml"), 2, "b.yaml:2:1: Invalid YAML: found duplicate key a");
        assertFails(run("", "--data", "c.json"), 2, "c.json: The data must map");
        assertThat(run("", "--data", "d.json").err)
                .startsWith("d.json:1:8: The byte 0xE9")
                .contains("--charset");
        assertThat(run("{{ a }}", "--data", "d.json", "--charset", "latin1")).isEqualTo(success("é"));
    }

    @Test
    void aFaultNamesTheFilesAndPrintsNoPartOfThePage() throws Exception {
        write("t/page.liquid", "start\n{% include 'part' %}");
        write("t/part.liquid", "{{ 1 | divided_by: 0 }}");
        Result result = run("", "render", "t/page.liquid");
        assertFails(result, 1, "t/part.liquid:1:8: divided by 0");
        assertThat(result.err).contains("^", "called from t/page.liquid:2:1");
    }

    @Test
    void countsLinesWithEveryKindOfLineEnd() throws Exception {
        Result result = run("a\r\nb\rc\n{{ a + b }}\rd", "tree");
        assertFails(result, 1, "<stdin>:4:6: ");
        assertThat(result.err).contains("4 | {{ a + b }}\n");
    }

    @Test
    void optionsReachTheEngine() throws Exception {
        write("site/_includes/a.html", "{{ include.x }}");
        write("site/blog/post.html", "{% include a.html x='<' %}{% include_relative b.md %}");
        write("site/blog/b.md", "{{ 'b' | nope }}{{ 1 1 }}");
        assertThat(run(
                        "",
                        "render site/blog/post.html --root site --flavor jekyll --escaping html --syntax lax --no-strict-filters"
                                .split(" ", -1)))
                .isEqualTo(success("&lt;b1"));
        assertFails(run("{{ missing }}", "--strict-variables", "--flavor", "liqp"), 1, "<stdin>:1:4: ");
        assertFails(run("{{ 1 | nope }}", "--strict-filters"), 1, "<stdin>:1:8: undefined filter nope");
    }

    @Test
    void checkListsEachFaultOnce() throws Exception {
        write("t/a.liquid", "{{ x | upcse }}\n{% render 'gone' %}{% render 'sub/b' %}");
        write("t/sub/b.liquid", "\n {% if %}{% endif %}");
        write("t/notes.txt", "{% broken");
        for (String path : List.of("t", "t/a.liquid")) {
            Result result = run("", "check", path);
            assertThat(result.code).isEqualTo(1);
            assertThat(result.out.lines())
                    .satisfiesExactly(
                            line -> assertThat(line).startsWith("t/a.liquid:1:8: Unknown filter 'upcse'"),
                            line -> assertThat(line).startsWith("t/a.liquid:2:11: The template 'gone' was not found"),
                            line -> assertThat(line).startsWith("t/sub/b.liquid:2:"));
            assertThat(result.err).isEqualTo("Found 3 faults in 2 checked files.\n");
        }
    }

    @Test
    void checkTakesAnApplicationsOwnNames() throws Exception {
        write("a.liquid", "{% form %}{{ 1 | money }}{% else %}{% csrf %}{% endform %}{% js %}{{{% endjs %}");
        assertThat(run("", "check", "a.liquid").code).isEqualTo(1);
        assertThat(run(
                        "",
                        "check a.liquid --filter t,money --tag csrf --block form --branch else --verbatim js"
                                .split(" ", -1)))
                .isEqualTo(success(""));
    }

    @Test
    void checkKnowsTheStartersHelpersAndNamesEachUnknownOnce() throws Exception {
        String line = "{% form %}{% field 'a' %}{{ 'a' | t }}{% endform %}{% render 'gone' %}\n";
        write("a.liquid", line.repeat(150));
        assertThat(run("", "check", "a.liquid").out.lines())
                .satisfiesExactly(
                        fault -> assertThat(fault).matches("a.liquid:1:\\d+: Unknown tag 'form'.*"),
                        fault -> assertThat(fault).matches("a.liquid:1:\\d+: Unknown tag 'field'.*"),
                        fault -> assertThat(fault).matches("a.liquid:1:\\d+: Unknown filter 't'.*"),
                        fault -> assertThat(fault).contains("The template 'gone' was not found"));
        write("gone.liquid", "{% field_errors 'a' %}");
        assertThat(run("", "check", "--spring", "a.liquid")).isEqualTo(success(""));
    }

    @Test
    void listsVariables() throws Exception {
        write("a.liquid", "{% for p in shop.items %}{{ p.x }}{{ user.name }}{% endfor %}{% include 'b' %}");
        write("b.liquid", "{{ footer }}");
        assertThat(run("", "variables", "a.liquid")).isEqualTo(success("shop.items\nuser.name\n"));
        assertThat(run("", "variables", "a.liquid", "--partials", "--positions").out)
                .endsWith("b.liquid:1:4: footer\n");
    }

    @Test
    void printsTheTree() throws Exception {
        write("a.liquid", "{{ a | size }}");
        assertThat(run("", "tree", "a.liquid"))
                .isEqualTo(success(
                        "template \"a.liquid\" 1:1\n  output 1:1\n    variable \"a\" 1:4\n    filter \"size\" 1:8\n"));
    }

    @Test
    void helpAndVersion() throws Exception {
        assertThat(run("", "--help").out).contains("render", "check", "variables", "tree", "--flavor");
        assertThat(run("", "check", "--help").out).contains("--suffix");
        assertThat(run("", "--version").out).matches("liquid \\d+\\.\\d+\\S*\n");
    }

    @Test
    void wrongUseExitsWithTwo() throws Exception {
        assertFails(run("", "--nope"), 2, "liquid: Unknown option");
        assertFails(run("", "render", "gone.liquid"), 2, "gone.liquid: There is no such file.");
        assertFails(run("", "check", "."), 2, ".: No file here ends with .liquid.");
        assertFails(run("", "--flavor", "jekyll", "tree"), 2, "liquid: Write --flavor after the command.");
    }

    /** A shell makes the files, because this JVM may itself be unable to spell them. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void findsFilesWithAccentsWithoutAUtf8Locale() throws Exception {
        write("run.sh", """
                mkdir 'été' 'été/mes modèles' && cd 'été'
                printf '%s' "{% render 'entête', x: x %}" > 'mes modèles/pâge.liquid'
                printf '%s' '{{ x | nöpe }}' > 'mes modèles/cassé.liquid'
                printf '%s' '{{ x }}' > 'mes modèles/entête.liquid'
                echo 'x: ü' > 'données.yml'
                "$1" -jar "$2" render 'mes modèles/pâge.liquid' --data 'données.yml'
                "$1" -jar "$2" check 'mes modèles'
                cd .. && rm -r 'été'
                """);
        Result result = start(List.of("sh", "run.sh", JAVA, JAR_PREFIX + "-cli.jar"), "");
        assertThat(result.out).startsWith("ümes modèles/cassé.liquid:1:").hasLineCount(1);
    }

    @Test
    void theLibraryHoldsNothingOfTheCommandLine() throws IOException {
        try (JarFile library = new JarFile(JAR_PREFIX + ".jar")) {
            assertThat(library.stream().map(JarEntry::getName))
                    .contains("dev/liquid/Liquid.class")
                    .noneMatch(name -> name.matches("(dev/liquid/cli|picocli|com|META-INF/services)/.+"));
        }
    }

    @Test
    void checkReadsDocsAndFailsOnTypesOnlyIfAsked() throws Exception {
        write("t/page.liquid", "{% render 'card' %}");
        write("t/card.liquid", "{% doc %}@param {string} title{% enddoc %}{{ title }}");

        assertThat(run("", "check", "t"))
                .isEqualTo(success("t/page.liquid:1:11: warning: 'card' needs the argument 'title'.\n"));
        assertThat(run("", "check", "t", "--check-types").code).isEqualTo(1);
    }

    @Test
    void checkFailsOnWhatCannotBeEscapedOnlyWithEscaping() throws Exception {
        write("t/page.liquid", "{% render 'opens' %}\">{% render 'card' %}");
        write("t/opens.liquid", "<p title=\"");
        write("t/card.liquid", "{% doc %}@param {string} title{% enddoc %}{{ title }}");

        Result result = run("", "check", "t", "--escaping", "html");

        assertThat(result.code).isEqualTo(1);
        assertThat(result.out)
                .startsWith("t/page.liquid:1:1: What 'opens' prints")
                .hasLineCount(2);
        assertThat(result.err).isEqualTo("Found 1 fault in 3 checked files.\n");
        assertThat(run("", "render", "t/page.liquid", "--escaping", "html").code)
                .isEqualTo(1);
        assertThat(run("", "check", "t").code).isZero();
    }

    @Test
    void checkEscapesAPartialWhereItIsCalled() throws Exception {
        write("t/page.liquid", "<textarea>{% render 'example' %}</textarea>");
        write("t/example.liquid", "<p {{ 'onclick' }}=\"a\">");

        assertThat(run("", "render", "t/page.liquid", "--escaping", "html").code)
                .isZero();
        assertThat(run("", "check", "t", "--escaping", "html").code).isZero();
    }

    @Test
    void checkTakesModelsFromAClassPath() throws Exception {
        write(
                "Page.java",
                "package acme; @dev.liquid.drops.LiquidModel(\"page\") public record Page(Owner owner) { public record Owner(String name) {} }");
        String[] javac = {
            "-proc:none",
            "-cp",
            JAR_PREFIX + "-cli.jar",
            "-d",
            folder.resolve("classes").toString(),
            folder.resolve("Page.java").toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac))
                .isZero();
        write(
                "t/page.liquid",
                "{% render 'card', who: owner %}{% form %}{{ form.x }}{{ request.x }}{% endform %}{{ cart.x }}{{ ownr }}");
        write("t/card.liquid", "{{ who.nam }}");
        write("t/other.liquid", "{% doc %}@param {acme.Page.Owner} o{% enddoc %}{{ o.nme }}{{ free }}");

        Result result =
                run("", "check", "t", "--spring", "--global", "cart", "--classpath", "classes", "--model", "acme.Page");

        assertThat(result.code).isEqualTo(1);
        assertThat(result.out.lines())
                .containsExactlyInAnyOrder(
                        "t/page.liquid:1:97: Unknown variable 'ownr'. Did you mean 'owner'?",
                        "t/card.liquid:1:8: Unknown member in 'who.nam': Owner has no member 'nam'. Did you mean 'name'? Reached from page.liquid:1:11.",
                        "t/other.liquid:1:53: Unknown member in 'o.nme': Owner has no member 'nme'. Did you mean 'name'?");
        assertFails(run("", "check", "t", "--model", "acme.Page"), 2, "acme.Page: There is no such class.");
        assertFails(run("", "check", "t", "--classpath", "absent"), 2, "absent: There is no such folder or jar.");
        assertFails(
                run("", "check", "t", "--spring", "--classpath", "classes", "--model", "pgae=acme.Page"),
                2,
                "acme.Page: None of the files is its page pgae.");
    }
}
