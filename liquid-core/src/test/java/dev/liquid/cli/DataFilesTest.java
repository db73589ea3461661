package dev.liquid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the data of these tests, ° stands for a no-break space, ¬ for a zero-width one, and ⏎ for a line break. */
class DataFilesTest {
    @TempDir
    Path folder;

    private List<String> warnings(String extension, String data) throws IOException {
        Path file = folder.resolve("d." + extension);
        Files.writeString(
                file, data.replace('°', '\u00A0').replace('¬', '\u200B').replace('⏎', '\n'));
        StringWriter err = new StringWriter();
        DataFiles.read(new Location(file.toString()), StandardCharsets.UTF_8, new PrintWriter(err));
        return err.toString().lines().toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            yml => name°: Ada => 1:1: warning: The key 'name<U+00A0>' has a no-break space (U+00A0), so a template will not find it by its name. Use a plain space.
            yml => user:⏎°°name: Ada => 2:1: warning: The key '<U+00A0><U+00A0>name' has a no-break space
            yml => first°name: Ada => 1:1: warning: The key 'first<U+00A0>name' has a no-break space
            yml => a: {name:°Ada} => 1:5: warning: The key 'name:<U+00A0>Ada' has a no-break space
            yml => a:⏎  - na¬me: Ada => 2:5: warning: The key 'na<U+200B>me' has an invisible character (U+200B), so a template will not find it by its name. Delete it.
            yml => “name”: Ada => 1:1: warning: The key '“name”' has a curly quote
            yml => user:⏎  name:°Ada => 2:3: warning: 'name:<U+00A0>Ada' has a no-break space (U+00A0), so all of it is read as one text.
            yml => tags:⏎  -°new⏎  -°gift => 2:3: warning: '-<U+00A0>new -<U+00A0>gift' has a no-break space
            yml => vip: false° => 1:6: warning: 'false<U+00A0>' has a no-break space
            yml => n: °5 => 1:4: warning: '<U+00A0>5' has a no-break space
            yml => name: “Ada” => 1:7: warning: '“Ada”' has a curly quote
            yml => base: &b {a°: 1}⏎copy: {<<: *b} => 1:11: warning: The key 'a<U+00A0>' has a no-break space
            yml => ⏎ => 1:1: warning: The data is empty.
            json => {"a": [{"name°": 1}]} => 1:9: warning: The key 'name<U+00A0>' has a no-break space
            json => {"name ": 1} => 1:2: warning: The key 'name ' has a space at its start or end
            json => {"a": 1,⏎"b": {"a": 2}, "a": 3} => 2:16: warning: The key 'a' comes twice
            """)
    void warnsOfWhatSpoilsAVariable(String extension, String data, String warning) throws IOException {
        assertThat(warnings(extension, data)).singleElement().asString().contains("d." + extension + ":" + warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            yml => price: 5°km⏎greeting: Bonjour°!⏎note: Note°:°oui
            yml => a: "°indented"⏎b: |⏎  °x:°y
            yml => first name: “Hi”, she said⏎it’s: 1
            yml => 👩\u200D🔬: 1⏎山田\u3000太郎: 2
            json => {"a": "x°", "b": [{"a": 1}, {"a": 2}]}
            """)
    void leavesTextAlone(String extension, String data) throws IOException {
        assertThat(warnings(extension, data)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            yml => shop:°Tea⏎user: Ada => Line 1 has a no-break space (U+00A0) in column 6. Use a plain space.
            yml => a: 1⏎shop:°Tea⏎b: 2 => Line 2 has a no-break space (U+00A0) in column 6.
            yml => a:⏎  - x⏎  -°y⏎  - z => Line 3 has a no-break space (U+00A0) in column 4.
            yml => a:⏎\tb: 1 => 2:1: Invalid YAML: it is indented with a tab. Use spaces.
            yml => ```yaml⏎a: 1⏎``` => inside a Markdown fence
            json => {"a":°1} => 1:6: Invalid JSON: here is a no-break space (U+00A0). Use a plain space.
            json => {⏎°°"a": 1} => 2:1: Invalid JSON: here is a no-break space
            json => {“a”: 1} => 1:2: Invalid JSON: here is a curly quote (“). Use a straight one.
            json => {"a": 1,⏎} => 2:1: Invalid JSON: something is missing before '}'. The last entry has no comma after it.
            json => {"a": [1,]} => something is missing before ']'
            json => // data⏎{} => 1:1: Invalid JSON: it cannot have comments.
            """)
    void namesTheCauseOfWhatCannotBeRead(String extension, String data, String message) {
        assertThatThrownBy(() -> warnings(extension, data)).hasMessageContaining(message);
    }

    @Test
    void countsTheWarningsThatItDoesNotList() throws IOException {
        assertThat(warnings("yml", "list:⏎" + "- a°: 1⏎".repeat(50)))
                .hasSize(21)
                .last()
                .asString()
                .endsWith("There are 30 more warnings.");
    }
}
