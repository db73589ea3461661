package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A reader can import what a page shows: it has the type's full name, or a line with both its package and its name. */
class DocsPackagesTest {
    private static final Pattern CODE = Pattern.compile("(?s)```(\\w*).*?```|`[^`\\n]+`");

    @Test
    void eachPageNamesThePackagesOfItsTypes() throws IOException {
        List<String> types = publicTypes();
        assertThat(types).contains("dev.liquid.Liquid", "dev.liquid.spring.mail.Email");
        List<String> missing = new ArrayList<>();
        for (Path page : files("../docs", ".md")) {
            // These two show classes that are no API.
            if (page.endsWith("architecture.md") || page.endsWith("sample.md")) {
                continue;
            }
            String text = Files.readString(page);
            String code = CODE.matcher(text)
                    .results()
                    .filter(span -> span.group(1) == null || span.group(1).equals("java"))
                    .map(span -> span.group().replaceAll("\"[^\"\\n]*\"|'\\w+'|//.*", ""))
                    .collect(Collectors.joining("\n"));
            types.stream()
                    .filter(type -> mentions(code, type) && !namesPackage(text, type))
                    .forEach(type -> missing.add(page.getFileName() + " " + type));
        }
        assertThat(missing)
                .as("types to import in an example, or to add to the page's table of packages")
                .isEmpty();
    }

    private static boolean mentions(String text, String type) {
        return Pattern.compile("(?<![\\w./])" + type.substring(type.lastIndexOf('.') + 1) + "\\b(?! error|::)")
                .matcher(text)
                .find();
    }

    private static boolean namesPackage(String text, String type) {
        String inPackage = "`" + type.substring(0, type.lastIndexOf('.')) + "`";
        return Pattern.compile(Pattern.quote(type) + "\\b").matcher(text).find()
                || text.lines().anyMatch(line -> line.contains(inPackage) && mentions(line, type));
    }

    private static List<String> publicTypes() throws IOException {
        List<String> types = new ArrayList<>();
        for (String root : List.of("../liquid-core/src/main/java", "src/main/java")) {
            for (Path file : files(root, ".java")) {
                String name = Path.of(root).relativize(file).toString().replaceAll("[/\\\\]", ".");
                if (!name.contains(".internal.") && Files.readString(file).contains("\npublic ")) {
                    types.add(name.substring(0, name.length() - ".java".length()));
                }
            }
        }
        return types;
    }

    private static List<Path> files(String folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }
}
