package dev.liquid.loaders;

import java.util.Locale;
import java.util.stream.Stream;

/** Maps template names to relative file names and back. */
record FileNames(String suffix) {
    static final String DEFAULT_SUFFIX = ".liquid";
    static final String REFUSED =
            " (refused: a template name is a relative path that stays below the root, without '.' or '..')";

    /**
     * Percent signs count as well, since some class loaders decode them. Steps that lead nowhere are refused too, or one
     * file could fill the cache under endless names.
     */
    static boolean staysBelowRoot(String name) {
        if (name.isEmpty() || name.startsWith("/") || hasDrive(name)) {
            return false;
        }
        String decoded = name.toLowerCase(Locale.ROOT)
                .replace("%2e", ".")
                .replace("%2f", "/")
                .replace("%5c", "/");
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < ' ' || name.charAt(i) == '\\') {
                return false;
            }
        }
        String path = "/" + decoded + "/";
        return !path.contains("/../") && !path.contains("/./") && !path.contains("//");
    }

    private static boolean hasDrive(String name) {
        return name.startsWith(":", 1) && name.charAt(0) < 0x80 && Character.isLetter(name.charAt(0));
    }

    String fileOf(String name) {
        return name.endsWith(suffix) ? name : name + suffix;
    }

    Stream<String> namesOf(Stream<String> files) {
        return files.filter(file -> file.endsWith(suffix))
                .map(file -> file.substring(0, file.length() - suffix.length()));
    }
}
