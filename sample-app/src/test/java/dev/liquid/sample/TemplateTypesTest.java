package dev.liquid.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.spring.internal.pages.PageModels;
import dev.liquid.spring.test.LiquidTemplates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "liquid.base-url=https://shop.example")
class TemplateTypesTest {
    private static final Pattern MARKUP =
            Pattern.compile("(?s)\\{%\\s*doc\\s*%}.*?\\{%\\s*enddoc\\s*%}|\\{%-?\\s*#.*?%}|(\\{\\{.*?}}|\\{%.*?%})");

    /** Its group is a variable or a member. The alternatives before it pass over all other words. */
    private static final Pattern NAME = Pattern.compile(String.join(
            "|",
            "'[^']*'|\"[^\"]*\"",
            "(?:\\{%-?\\s*|\\n\\s*)(?:assign|capture|for|block)\\s+\\w+",
            "\\{%-?\\s*\\w+|\\n\\s*(?:if|elsif|else|endif|render|echo)\\b",
            "\\|\\s*\\w+|[\\w-]+:|\\bas\\s+\\w+",
            "\\b(?:in|for|with|and|or|contains|true|false|nil|empty|blank|\\d+)\\b",
            "(\\w+)"));

    @Autowired
    Liquid liquid;

    @Autowired
    PageModels models;

    @Test
    void theTemplatesFitTheirModels(ApplicationContext context) {
        LiquidTemplates.verify(context);
    }

    @Test
    void nearlyEveryTypoIsAnErrorOnItsLine() {
        Random random = new Random(16);
        List<String> escaped = new ArrayList<>();
        int tried = 0;
        for (String name : liquid.templateNames()) {
            String source = liquid.template(name).source();
            List<String> pages = pagesThatReach(name);
            for (MatchResult word : namesIn(source)) {
                String typo = misspelled(word.group(1), random);
                long line = source.substring(0, word.start(1) + 1).lines().count();
                Liquid changed = liquid.toBuilder()
                        .loaderFirst(TemplateLoader.of(Map.of(
                                name, source.substring(0, word.start(1)) + typo + source.substring(word.end(1)))))
                        .build();
                tried++;
                if (pages.stream()
                        .flatMap(page -> models.inspect(changed, page).errors().stream())
                        .noneMatch(error -> error.position().template().equals(name)
                                && error.position().line() == line
                                && error.message().contains(typo + "'"))) {
                    escaped.add(name + ":" + line + " " + word.group(1) + " as " + typo);
                }
            }
        }

        System.out.printf("%d of %d typos are found. Not found: %s%n", tried - escaped.size(), tried, escaped);
        assertThat(tried).isGreaterThan(200);
        assertThat(escaped).hasSizeLessThanOrEqualTo(tried / 20);
    }

    private List<String> pagesThatReach(String template) {
        return liquid.templateNames().stream()
                .filter(page -> !models.modelsOf(page).isEmpty()
                        && models.inspect(liquid, page).templates().contains(template))
                .toList();
    }

    private static List<MatchResult> namesIn(String source) {
        List<MatchResult> names = new ArrayList<>();
        MARKUP.matcher(source)
                .results()
                .filter(markup -> markup.group(1) != null)
                .forEach(markup -> {
                    Matcher word = NAME.matcher(source).region(markup.start(), markup.end());
                    word.results().filter(each -> each.group(1) != null).forEach(names::add);
                });
        return names;
    }

    /** Drops, doubles or replaces a letter, or swaps two. */
    private static String misspelled(String word, Random random) {
        StringBuilder typo = new StringBuilder(word);
        int at = random.nextInt(word.length());
        switch (word.length() < 3 ? 1 : random.nextInt(4)) {
            case 0 -> typo.deleteCharAt(at);
            case 1 -> typo.insert(at, word.charAt(at));
            case 2 -> typo.setCharAt(at, (char) ('a' + random.nextInt(26)));
            default -> typo.deleteCharAt(at).insert(at == 0 ? 1 : at - 1, word.charAt(at));
        }
        return typo.toString().equals(word) ? misspelled(word, random) : typo.toString();
    }
}
