package dev.liquid.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** Finds the public case files, which are no part of the project. */
final class CaseFiles {
    private CaseFiles() {}

    /** Skips the test without them, unless {@code -Dconformance.required} is set. */
    static List<Case> read(String name) throws IOException {
        Path folder = Path.of(System.getProperty("conformance.dir", "../../shared/conformance"))
                .toAbsolutePath()
                .normalize();
        if (!Files.isDirectory(folder) && !Boolean.getBoolean("conformance.required")) {
            String message = "Skipping the cases of " + name + ": there is no folder " + folder;
            System.out.println(message);
            Assumptions.abort(message);
        }
        List<Case> cases = Case.readAll(folder.resolve(name + ".jsonl"));
        assertThat(cases).isNotEmpty();
        return cases;
    }
}
