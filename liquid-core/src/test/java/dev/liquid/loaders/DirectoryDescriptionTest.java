package dev.liquid.loaders;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectoryDescriptionTest {
    @Test
    void onlyANameThatLeavesTheRootIsCalledRefused(@TempDir Path temp) throws IOException {
        Path root = Files.createDirectory(temp.resolve("root"));
        Path page = Files.writeString(root.resolve("page.liquid"), "");
        Files.createSymbolicLink(root.resolve("link.liquid"), Files.writeString(temp.resolve("outside.liquid"), ""));
        TemplateLoader loader = TemplateLoader.directory(root);

        assertThat(loader.describe("page")).isEqualTo(page.toString());
        assertThat(loader.describe("link")).contains("refused");
        assertThat(loader.describe("../outside")).contains("refused");
    }
}
