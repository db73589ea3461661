package dev.liquid.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.liquid.Liquid;
import dev.liquid.RenderResult;
import dev.liquid.drops.LiquidProperty;
import dev.liquid.errors.TemplateNotFoundException;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.options.Escaping;
import dev.liquid.options.Exposure;
import dev.liquid.options.Flavor;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a template cannot get at: files outside its loader, hidden members, and reflection. */
class ReachTest {
    private static final String SECRET = "4711";

    private static final List<String> FILTERS = List.of("""
            abs append at_least at_most base64_decode base64_encode base64_url_safe_decode base64_url_safe_encode
            capitalize ceil compact concat date default divided_by downcase escape escape_once find find_index first
            floor h has join json last lstrip map minus modulo newline_to_br plus prepend raw reject remove remove_first
            remove_last replace replace_first replace_last reverse round rstrip size slice sort sort_natural split
            squish strip strip_html strip_newlines sum times truncate truncatewords uniq upcase url_decode url_encode
            where array_to_sentence_string cgi_escape date_to_string find_exp group_by group_by_exp inspect jsonify
            normalize_whitespace number_of_words pop push shift slugify to_integer unshift uri_escape where_exp
            xml_escape""".split("\\s+"));

    private static final List<String> TAGS = List.of(
            "{{ X }}{{ X.pin }}{{ X['pin'] }}{{ X.pim }}{{ X.getPin }}{{ X.to_s }}{{ X.toString }}{{ list[X] }}{{ [X] }}",
            "{% echo X %}{% cycle X, X %}{% cycle X: 1 %}{% capture c %}{{ X }}{% endcapture %}{{ c }}",
            "{% for i in X %}{{ i }}{{ i.pin }}{% endfor %}{% tablerow i in X %}{{ i }}{% endtablerow %}",
            "{% for i in list limit: X %}{% endfor %}{% for i in (1..X) %}{% endfor %}{% increment X %}",
            "{% if X contains 'pin' or 'text' contains X or X > X or X > 1 %}{% endif %}",
            "{% case X.pin %}{% when X %}{% endcase %}{% ifchanged %}{{ X }}{% endifchanged %}",
            "{% render 'show', it: X %}{% render 'show' for X as it %}{% include 'show' with X as it %}{% include X %}",
            "{% layout X %}",
            "<script>{{ X }}</script><p {{ X }}>");

    /** Counts each look at what it holds, so that a leak through an order or a test shows too. */
    public static class Account implements Comparable<Account> {
        private final AtomicInteger looks;

        Account(AtomicInteger looks) {
            this.looks = looks;
        }

        public String getPin() {
            looks.incrementAndGet();
            return SECRET;
        }

        @Override
        public int compareTo(Account other) {
            return getPin().compareTo(other.getPin());
        }

        @Override
        public String toString() {
            return getPin();
        }
    }

    public static class AccountDrop extends Account {
        AccountDrop(AtomicInteger looks) {
            super(looks);
        }

        @LiquidProperty
        public String name() {
            return "Ann";
        }
    }

    public static class Reflective {
        public static final String CONSTANT = SECRET;
        public final Class<?> type = String.class;

        public static String getShared() {
            return SECRET;
        }

        public String getName() {
            return "seen";
        }

        public ClassLoader getLoader() {
            return getClass().getClassLoader();
        }

        public List<Object> getAll() {
            return List.of(
                    Optional.of(String.class),
                    String.class.getMethods()[0],
                    getClass().getModule());
        }
    }

    /** Returns every output and message that the tags and filters give for an object, alone and inside others. */
    private static String everythingShown(Liquid.Builder engine, Object first, Object second) {
        Liquid liquid = engine.loader(TemplateLoader.of(Map.of("show", "{{ it }}{{ it.pin }}")))
                .onError(OnError.INLINE)
                .strictVariables(true)
                .build();
        Map<String, Object> model = Map.of(
                "one", first, "list", List.of(first, second), "hash", Map.of("k", first, second, Optional.of(first)));
        Stream<String> filters = FILTERS.stream()
                .map(filter ->
                        "{{ X | F }}{{ X | F: 'pin' }}{{ X | F: 'i', 'i.pin' }}{{ 'a' | F: X }}{{ 'a' | F: 'a', X }}"
                                .replace("F", filter));
        List<String> shown = new ArrayList<>();
        Stream.concat(TAGS.stream(), filters).forEach(source -> {
            for (String variable : model.keySet()) {
                for (Escaping escaping : List.of(Escaping.NONE, Escaping.HTML, Escaping.JSON)) {
                    RenderResult result = liquid.parse(source.replace("X", variable))
                            .render(model, RenderOptions.defaults().withEscaping(escaping));
                    shown.add(result.text());
                    result.errors().forEach(error -> shown.add(error.problem().message()));
                }
            }
        });
        return String.join("\n", shown);
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOPIFY", "LIQP"})
    void underAnnotatedNothingShowsOrReadsAnOrdinaryObject(Flavor flavor) {
        AtomicInteger looks = new AtomicInteger();

        String shown = everythingShown(
                Liquid.builder().flavor(flavor).exposure(Exposure.ANNOTATED), new Account(looks), new Account(looks));

        assertThat(shown).doesNotContain(SECRET, "Account", "mean 'pin'");
        assertThat(looks).hasValue(0);
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOPIFY", "LIQP"})
    void nothingShowsOrReadsTheHiddenMembersOfADrop(Flavor flavor) {
        AtomicInteger looks = new AtomicInteger();

        String shown = everythingShown(Liquid.builder().flavor(flavor), new AccountDrop(looks), new AccountDrop(looks));

        assertThat(shown).contains("{\"name\":\"Ann\"}").doesNotContain(SECRET, "Account", "mean 'pin'");
        assertThat(looks).hasValue(0);
    }

    @Test
    void theSameTemplatesDoShowAnExposedObject() {
        AtomicInteger looks = new AtomicInteger();

        assertThat(everythingShown(Liquid.builder(), new Account(looks), new Account(looks)))
                .contains(SECRET, "mean 'pin'");
    }

    @Test
    void classesOfTheJdkShowNoMembersAndNoText() {
        assertThat(everythingShown(Liquid.builder(), new AtomicReference<>(SECRET), new File(SECRET)))
                .doesNotContain(SECRET);
        assertThat(everythingShown(Liquid.builder(), new IllegalStateException(SECRET), new Thread(() -> {}, SECRET)))
                .doesNotContain(SECRET);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "it.class", "it.getClass", "it['class'].name", "it.type", "it.type.name", "it.type.class_loader",
                "it.loader", "it.loader.parent", "it.all", "it.all | map: 'name'", "it.CONSTANT", "it.constant",
                "it.shared", "it | map: 'class'", "it.name.class", "it.name.bytes", "day.declaring_class", "self.class",
                "thread.context_class_loader"
            })
    void noTemplateReachesReflectionOrAStaticMember(String read) {
        Map<String, Object> model =
                Map.of("it", new Reflective(), "day", DayOfWeek.MONDAY, "thread", Thread.currentThread());

        assertThat(Liquid.builder()
                        .build()
                        .parse("{{ it.name }}{{ " + read + " | compact | size }}")
                        .render(model))
                .isEqualTo("seen0");
    }

    @Test
    void jsonShowsNoReflectionAndNoStaticMember() {
        assertThat(Liquid.builder().build().parse("{{ it | json }}").render(Map.of("it", new Reflective())))
                .isEqualTo("{\"all\":[null,null,null],\"loader\":null,\"name\":\"seen\",\"type\":null}");
    }

    @Test
    void anInlineErrorShowsNothingOfAnApplicationsException() {
        Liquid liquid = Liquid.builder()
                .onError(OnError.INLINE)
                .filter("fails", input -> {
                    throw new IllegalStateException(SECRET);
                })
                .build();

        assertThat(liquid.parse("{{ 1 | fails }}").render(null)).isEqualTo("Liquid error (line 1): internal");
    }

    @Test
    void loadersRefuseNamesAndLinksThatLeaveTheirRoot(@TempDir Path folder) throws IOException {
        Path root = Files.createDirectories(folder.resolve("root/sub")).getParent();
        Path outside = Files.writeString(folder.resolve("outside.liquid"), SECRET);
        Files.createSymbolicLink(root.resolve("alias.liquid"), Files.writeString(root.resolve("sub/in.liquid"), "in"));
        Files.createSymbolicLink(root.resolve("link.liquid"), outside);
        Files.createSymbolicLink(root.resolve("up"), folder);
        List<String> names = List.of(
                "../outside",
                "sub/../../outside",
                "..\\outside",
                "%2e%2e/outside",
                outside.toString(),
                outside.toUri().toString(),
                "link",
                "up/outside",
                "sub/in.liquid\0",
                "sub/../alias",
                "./alias",
                "sub//in");

        try (URLClassLoader classes =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            for (TemplateLoader loader : List.of(
                    TemplateLoader.directory(root),
                    TemplateLoader.classpath("root", ".liquid", StandardCharsets.UTF_8, classes))) {
                Liquid liquid = Liquid.builder().loader(loader).build();

                assertThat(liquid.template("alias").render(null)).isEqualTo("in");
                names.forEach(name -> assertNotFound(liquid, name));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SHOPIFY", "LIQP"})
    void anEngineWithoutALoaderReadsNoFile(Flavor flavor, @TempDir Path folder) throws IOException {
        Liquid liquid = Liquid.builder().flavor(flavor).build();

        assertNotFound(
                liquid, Files.writeString(folder.resolve("a.liquid"), SECRET).toString());
        assertNotFound(liquid, "pom.xml");
    }

    private static void assertNotFound(Liquid liquid, String name) {
        assertThat(liquid.findTemplate(name)).as(name).isEmpty();
        for (String tag : List.of("include", "render", "layout")) {
            assertThatThrownBy(
                            () -> liquid.parse("{% " + tag + " '" + name + "' %}")
                                    .render(null),
                            "%s %s",
                            tag,
                            name)
                    .isInstanceOf(TemplateNotFoundException.class);
        }
    }
}
