package dev.liquid.complete;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.analysis.Completion;
import dev.liquid.options.Flavor;
import dev.liquid.options.Syntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wherever the cursor is and whatever is typed, there is an answer, and it fits the word before the cursor. */
class EveryOffsetTest {
    private static final List<String> PIECES = List.of(
            ("{{~}}~{%~%}~{{-~-%}~{% if ~{% else %}~{% elsif ~{% endif %}~{% for i in ~{% endfor %}~{% case ~{% when ~{% liquid\n~"
                            + "{% raw %}~{% endraw %}~{% comment %}~{% doc %}~@param {Item} i~{% enddoc %}~{% render ~{% include ~"
                            + "{% layout ~{% block ~{% assign x = ~{% capture x %}~{% tablerow ~{% cycle ~{% # ~if ~when ~liquid ~"
                            + "order~related~.~.items~.status~..~[~]~(~)~'~\"~'parts/card'~'base'~ | ~ | map: ~ | where: ~"
                            + " | where_exp: 'i', '~ | sort: '~:~,~ == ~ contains ~ with ~ as ~=~1~-~}~\n~\r\n~ ~😀~\uFEFF")
                    .split("~", -1));

    @ParameterizedTest
    @ValueSource(strings = {"collection", "product", "base", "header"})
    void inARealTemplateAndEachOfItsBeginnings(String name) throws IOException {
        String source = Files.readString(Path.of("src/jmh/resources/liquid", name + ".liquid"));
        Editor editor = Editor.of(Editor.engine());
        int whole = 0;
        int cut = 0;
        for (int offset = 0; offset <= source.length(); offset++) {
            whole += check(editor, source, offset);
            cut += check(editor.asUntrusted(), source.substring(0, offset), offset);
        }
        assertThat(whole).isPositive();
        assertThat(cut).isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void inGeneratedMarkup(Flavor flavor) {
        Random random = new Random(Long.getLong("complete.seed", 19));
        int offered = 0;
        for (Syntax syntax : Syntax.values()) {
            Editor editor = Editor.of(Editor.engine().flavor(flavor).syntax(syntax));
            for (int i = 0; i < Integer.getInteger("complete.sources", 60); i++) {
                String source = random.ints(1 + random.nextInt(14), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining());
                for (int offset = 0; offset <= source.length(); offset++) {
                    offered += check(editor, source, offset);
                }
            }
        }
        assertThat(offered).isGreaterThan(1000);
    }

    private static int check(Editor editor, String source, int offset) {
        try {
            List<Completion> offers = editor.at(source, offset);
            assertThat(offers.stream().map(Completion::label).distinct().count())
                    .isEqualTo(offers.size());
            for (Completion offer : offers) {
                assertThat(offer.label().replace("'", ""))
                        .startsWithIgnoringCase(source.substring(offer.start(), offset));
            }
            return offers.size();
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError("At " + new StringBuilder(source).insert(offset, '^'), e);
        }
    }
}
