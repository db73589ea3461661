package dev.liquid.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.liquid.spring.LiquidAutoConfiguration;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

/** Builds an application from the README's controller, drop, template and settings. */
class ReadmeTest {
    private static final String IMPORTS = """
            import dev.liquid.drops.*;
            import java.math.*;
            import java.util.*;
            import org.springframework.stereotype.*;
            import org.springframework.ui.*;
            import org.springframework.web.bind.annotation.*;
            """;

    @Test
    void springExampleServesItsPage(@TempDir Path folder) throws Exception {
        List<String> java = blocks("java");
        Path source = Files.writeString(folder.resolve("Example.java"), IMPORTS + java.get(0) + java.get(1));
        Files.writeString(folder.resolve("home.liquid"), blocks("liquid").get(0));
        Path settings = Files.writeString(
                folder.resolve("application.yml"), blocks("yaml").get(0));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();

        try (var classes = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            new WebApplicationContextRunner()
                    .withClassLoader(classes)
                    .withConfiguration(
                            AutoConfigurations.of(WebMvcAutoConfiguration.class, LiquidAutoConfiguration.class))
                    .withInitializer(new ConfigDataApplicationContextInitializer())
                    .withPropertyValues("spring.config.location=" + settings.toUri(), "liquid.prefix=" + folder.toUri())
                    .withUserConfiguration(classes.loadClass("HomeController"), classes.loadClass("Catalog"))
                    .run(context -> assertThat(MockMvcTester.from(context).get().uri("/"))
                            .bodyText()
                            .isEqualToIgnoringWhitespace("""
                                    <h1>Welcome to Little Kiln, Ada!</h1>
                                    <a href="/search?q=Cup%20%26%20saucer">CUP &amp; SAUCER</a> €18.50
                                    """));
        }
    }

    private static List<String> blocks(String language) throws Exception {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("../README.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
