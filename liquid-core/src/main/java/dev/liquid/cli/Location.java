package dev.liquid.cli;

import dev.liquid.loaders.TemplateSource;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file or folder, spelled as the user would spell it. */
record Location(String name) {
    static final Location STANDARD_INPUT = new Location("-");

    boolean isStandardInput() {
        return equals(STANDARD_INPUT);
    }

    String shown() {
        return isStandardInput() ? "<stdin>" : name;
    }

    Path path() {
        return PlatformText.absolutePath(name);
    }

    Location folder() {
        return new Location(name.substring(0, startOfFileName()));
    }

    String fileName() {
        return shown().substring(startOfFileName());
    }

    private int startOfFileName() {
        return Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1;
    }

    Location resolve(String below) {
        return new Location(name + (startOfFileName() == name.length() ? "" : "/") + below);
    }

    /** Decodes as the loaders do: a byte-order mark overrides the charset, and a wrong byte is an error. */
    String read(String templateName, Charset charset, long maxBytes) {
        try {
            return TemplateSource.of(
                            shown(), () -> isStandardInput() ? System.in : Files.newInputStream(path()), charset)
                    .read(templateName, maxBytes);
        } catch (IOException e) {
            throw WrongUse.unreadable(this, e);
        }
    }
}
