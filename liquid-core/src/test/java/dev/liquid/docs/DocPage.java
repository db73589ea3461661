package dev.liquid.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the examples in a Markdown page.
 *
 * <ul>
 *   <li>An example is a {@code liquid} fence, perhaps a {@code json} fence with the model, and an {@code output} fence,
 *       or an {@code error} fence with the exception's message.
 *   <li>The {@code liquid} fence takes builder options ({@code flavor=jekyll}), {@code block=} to render one block, and
 *       {@code name=}, under which the page's later examples can also call it. {@code currency=} adds the formats.
 *   <li>A {@code java run} fence declares {@code liquid}, the engine of the example after it.
 *   <li>In a table whose last columns are Example and Output, each row is an example. Its model is the page's last
 *       {@code json model} fence, as is that of a {@code liquid model} fence.
 * </ul>
 */
final class DocPage {
    private static final Pattern TABLE_HEAD = Pattern.compile(".*\\| *Example *\\| *Output *\\|");
    private static final Pattern TABLE_ROW = Pattern.compile(".*\\| *`([^`]+)` *\\| *`([^`]*)` *\\|");

    private record Fence(String place, String language, Map<String, String> options, String text) {}

    private final String name;
    private final List<Example> examples = new ArrayList<>();
    private final Map<String, String> partials = new HashMap<>();
    private Fence template;
    private String json;
    private String java;
    private String tableModel;

    private DocPage(String name) {
        this.name = name;
    }

    static List<Example> examples(String name, String markdown) {
        DocPage page = new DocPage(name);
        page.read(markdown.lines().toList());
        assertThat(page.java)
                .as("a java run fence without an example in " + name)
                .isNull();
        return page.examples;
    }

    private void read(List<String> lines) {
        boolean inTable = false;
        int next = 0;
        while (next < lines.size()) {
            String line = lines.get(next++);
            String place = name + ":" + next;
            if (line.stripLeading().startsWith("```")) {
                int indent = line.indexOf('`');
                List<String> body = lines.subList(next, lines.size()).stream()
                        .takeWhile(each -> !each.strip().equals("```"))
                        .map(each -> each.substring(Math.min(indent, each.length())))
                        .toList();
                next += body.size() + 1;
                add(fence(place, line.strip().substring(3), String.join("\n", body)));
            } else if (inTable && line.startsWith("|")) {
                addRow(place, line);
            } else {
                inTable = TABLE_HEAD.matcher(line).matches();
            }
        }
    }

    private static Fence fence(String place, String info, String text) {
        List<String> words = List.of(info.split(" +", -1));
        Map<String, String> options = new LinkedHashMap<>();
        for (String word : words.subList(1, words.size())) {
            String[] option = word.split("=", 2);
            options.put(option[0], option.length > 1 ? option[1] : "true");
        }
        return new Fence(place, words.get(0), options, text);
    }

    private void add(Fence fence) {
        switch (fence.language) {
            case "liquid" -> {
                template = fence;
                json = fence.options.containsKey("model") ? tableModel : null;
                if (fence.options.containsKey("name")) {
                    partials.put(fence.options.get("name"), fence.text);
                }
            }
            case "json" -> {
                json = fence.text;
                tableModel = fence.options.containsKey("model") ? fence.text : tableModel;
            }
            case "output", "error" -> addExample(fence);
            default -> {
                template = null;
                java = fence.options.containsKey("run") ? fence.text : java;
            }
        }
    }

    private void addExample(Fence result) {
        assertThat(template).as("the template of the result at " + result.place).isNotNull();
        examples.add(new Example(
                template.place,
                template.text,
                template.options,
                Map.copyOf(partials),
                java,
                json,
                result.text,
                result.language.equals("error")));
        template = null;
        java = null;
    }

    private void addRow(String place, String line) {
        if (line.matches("[-|: ]+")) {
            return;
        }
        Matcher row = TABLE_ROW.matcher(line);
        assertThat(row.matches())
                .as("an example and its output in backticks at " + place)
                .isTrue();
        examples.add(new Example(
                place,
                cell(row.group(1)),
                Map.of(),
                Map.copyOf(partials),
                null,
                tableModel,
                cell(row.group(2)),
                false));
    }

    private static String cell(String code) {
        return code.replace("\\|", "|").replace('⏎', '\n');
    }
}
