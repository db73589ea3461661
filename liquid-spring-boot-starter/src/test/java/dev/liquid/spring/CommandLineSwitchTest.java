package dev.liquid.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.Liquid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** {@code liquid check --spring} lists the helpers' names itself. Its classes are not in the core's jar, so this reads its source. */
class CommandLineSwitchTest {
    @Test
    void declaresExactlyTheStartersHelpers() throws IOException {
        String source = Files.readString(Path.of("../liquid-core/src/main/java/dev/liquid/cli/EngineOptions.java"));
        Liquid core = Liquid.builder().build();

        Contexts.RUNNER.run(context -> {
            Liquid starter = context.getBean(Liquid.class);
            assertThat(listed("FILTERS", source)).hasSameElementsAs(added(starter.filterNames(), core.filterNames()));
            assertThat(listed("TAGS|BLOCKS", source)).hasSameElementsAs(added(starter.tagNames(), core.tagNames()));
        });
    }

    private static List<String> listed(String constants, String source) {
        return Pattern.compile("SPRING_(?:" + constants + ") =\\s*List.of\\(([^)]*)\\)")
                .matcher(source)
                .results()
                .flatMap(list -> Pattern.compile("\\w+").matcher(list.group(1)).results())
                .map(name -> name.group())
                .toList();
    }

    private static List<String> added(List<String> all, List<String> builtIn) {
        List<String> added = new ArrayList<>(all);
        added.removeAll(builtIn);
        return added;
    }
}
