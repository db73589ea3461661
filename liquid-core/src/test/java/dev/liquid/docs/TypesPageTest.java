package dev.liquid.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.errors.Problem;
import dev.liquid.loaders.TemplateLoader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
