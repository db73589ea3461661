package dev.liquid.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.analysis.Completion;
import dev.liquid.errors.Problem;
import dev.liquid.loaders.TemplateLoader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The messages that the docs show for typos are the real ones. */
class TypesPageTest {
    enum Status {
        NEW,
        SHIPPED
    }

    record Item(String title, BigDecimal price) {}

    record Order(Status status, List<Item> items) {}

    record Customer(String firstName) {}

    record OrderMail(Order order, Customer customer) {}

    record Owner(String firstName) {}

    record OwnerPage(Owner owner) {}

    private static List<String> fences(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)\n```")
                .matcher(Files.readString(Path.of("..", page)))
                .results()
                .map(fence -> fence.group(1))
                .toList();
    }

    @Test
    void theGuidesExample() throws IOException {
        List<String> templates = fences("docs/types.md", "liquid");
        Liquid liquid = Liquid.builder()
                .loader(TemplateLoader.of(Map.of("mail/order", templates.get(0), "parts/line", templates.get(1))))
                .build();

        assertThat(fences("docs/types.md", "text"))
                .contains(liquid.template("mail/order").inspect(OrderMail.class).errors().stream()
                        .map(Problem::toString)
                        .collect(Collectors.joining("\n")));
    }

    @Test
    void theGuidesCompletions() throws IOException {
        String page = Files.readString(Path.of("../docs/types.md"));
        Liquid liquid = Liquid.builder()
                .loader(TemplateLoader.of(
                        Map.of("parts/line", fences("docs/types.md", "liquid").get(1))))
                .build();
        Function<String, List<String>> labels =
                source -> liquid.complete(source, source.length(), OrderMail.class).stream()
                        .map(Completion::label)
                        .toList();
        MatchResult example = Pattern.compile("source = \"(.*)\";\n.*// (.*)")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow();

        assertThat(labels.apply(example.group(1)))
                .containsExactly(example.group(2).split(", "));
        assertThat(Pattern.compile("(?m)^\\| `(\\{[{%].*?)` \\|").matcher(page).results())
                .map(row -> labels.apply(row.group(1).replace("\\|", "|")).get(0))
                .containsExactly("customer", "items", "compact", "price", "NEW", "endif", "parts/line", "item");
    }

    @Test
    void theReadmesTypo() throws IOException {
        Problem typo = Liquid.builder()
                .build()
                .parse("{{ owner.frstName }}", "owner")
                .inspect(OwnerPage.class)
                .errors()
                .get(0);

        assertThat(fences("README.md", "text")).contains(typo.toString());
    }
}
