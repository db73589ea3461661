package dev.liquid.cli;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Keeps accents in arguments and file names under {@code LANG=C}. There the JVM takes both for ASCII, and loses every
 * other byte, but a {@code file:} URI still carries them.
 */
final class PlatformText {
    private static final char LOST = '\uFFFD';
    private static final String LINK_TO_WORKING_DIRECTORY = "/proc/self/cwd";
    private static final Path WORKING_DIRECTORY = workingDirectory();

    private PlatformText() {}

    /** The JDK's logging fails to start in a directory whose name it cannot spell. */
    static void repairWorkingDirectory() {
        if (isDamaged(System.getProperty("user.dir", ""))) {
            System.setProperty("user.dir", LINK_TO_WORKING_DIRECTORY);
        }
    }

    /** Reads damaged arguments again, as UTF-8, where the system keeps them. */
    static String[] arguments(String[] given) {
        if (Arrays.stream(given).noneMatch(PlatformText::isDamaged)) {
            return given;
        }
        String[] words;
        try {
            words = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                    .split("\0", -1);
        } catch (IOException notLinux) {
            return given;
        }
        int first = words.length - 1 - given.length;
        String[] repaired = given.clone();
        for (int i = 0; first >= 0 && i < given.length; i++) {
            repaired[i] = asciiOf(words[first + i]).equals(asciiOf(given[i])) ? words[first + i] : given[i];
        }
        return repaired;
    }

    private static String asciiOf(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }

    private static boolean isDamaged(String text) {
        return text.indexOf(LOST) >= 0;
    }

    static Path absolutePath(String name) {
        try {
            return WORKING_DIRECTORY.resolve(name);
        } catch (InvalidPathException notInThisCharset) {
            if (File.separatorChar != '/') {
                throw new WrongUse(name, "This is not a file name.");
            }
            String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8)
                    .replace("+", "%20")
                    .replace("%2F", "/");
            return Path.of(URI.create((name.startsWith("/")
                            ? "file://"
                            : WORKING_DIRECTORY.toUri().toString())
                    + encoded));
        }
    }

    private static Path workingDirectory() {
        try {
            return isDamaged(System.getProperty("user.dir", ""))
                    ? Path.of(LINK_TO_WORKING_DIRECTORY).toRealPath()
                    : Path.of("").toAbsolutePath();
        } catch (IOException notLinux) {
            return Path.of("").toAbsolutePath();
        }
    }

    /** Returns the name of a file below a folder, with slashes. */
    static String relativeName(Path folder, Path file) {
        String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
        return isDamaged(name) ? folder.toUri().relativize(file.toUri()).getPath() : name;
    }
}
