package dev.liquid.spring.internal.themes;

import dev.liquid.loaders.Theme;
import dev.liquid.spring.internal.templates.TemplateNames;
import dev.liquid.spring.themes.ThemeRejectedException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.util.PatternMatchUtils;

/**
 * What a theme may hold.
 *
 * @param editable patterns of the names that a tenant may add or replace
 * @param suffix the ending of the application's files, which a name must not have
 * @param history how many versions are kept
 */
public record ThemeRules(List<String> editable, String suffix, int maxFiles, long maxBytes, int history) {
    /** The width of the columns for ids, names and authors. */
    private static final int LONGEST = 255;

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_./ @+-]+");

    public ThemeRules {
        editable = List.copyOf(editable);
    }

    /** Whether every database stores and compares this text exactly. MySQL would take {@code "a "} for {@code "a"}. */
    static boolean isId(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST
                && text.equals(text.strip())
                && text.codePoints().noneMatch(c -> Character.isISOControl(c) || isHalfACharacter(c));
    }

    private static boolean isHalfACharacter(int codePoint) {
        return Character.getType(codePoint) == Character.SURROGATE;
    }

    static String requireId(String what, String text) {
        if (text == null || !isId(text)) {
            throw new IllegalArgumentException("The " + what + " must have 1 to " + LONGEST
                    + " characters, without control characters or space at either end, but is " + quoted(text) + ".");
        }
        return text;
    }

    boolean isEditable(String name) {
        return editable.stream().anyMatch(pattern -> PatternMatchUtils.simpleMatch(pattern, name));
    }

    void checkFile(String name, String source) {
        if (!isId(name) || !NAME.matcher(name).matches() || !TemplateNames.isSafe(name)) {
            throw new ThemeRejectedException(quoted(name)
                    + " cannot be the name of a template. A name is a path such as"
                    + " 'parts/card', of at most " + LONGEST + " letters, digits, spaces and the marks _ - . + @,"
                    + " and no part of it is empty, '.' or '..'.");
        }
        if (!suffix.isEmpty() && name.endsWith(suffix)) {
            throw new ThemeRejectedException("Leave '" + suffix + "' out of the name " + quoted(name) + ".");
        }
        if (!isEditable(name)) {
            throw new ThemeRejectedException("A theme cannot have the template " + quoted(name) + ". It can have: "
                    + String.join(", ", editable) + " (setting: liquid.themes.editable).");
        }
        if (source.length() > maxBytes) {
            throw tooLarge();
        }
        if (source.codePoints().anyMatch(ThemeRules::isHalfACharacter)) {
            throw new ThemeRejectedException(
                    "The source of " + quoted(name) + " holds half of a character (an unpaired surrogate).");
        }
    }

    /** A theme that is past a limit, because the limit was lowered, can still shrink. */
    void checkSize(Map<String, String> before, Map<String, String> after) {
        if (after.size() > maxFiles && after.size() > before.size()) {
            throw new ThemeRejectedException(
                    "A theme can have at most " + maxFiles + " templates (setting: liquid.themes.max-files).");
        }
        long bytes = bytesOf(after);
        if (bytes > maxBytes && bytes > bytesOf(before)) {
            throw tooLarge();
        }
    }

    private ThemeRejectedException tooLarge() {
        return new ThemeRejectedException("The templates of a theme can have at most " + maxBytes
                + " bytes together (setting: liquid.themes.max-size).");
    }

    private static long bytesOf(Map<String, String> templates) {
        return templates.values().stream()
                .mapToLong(source -> source.getBytes(StandardCharsets.UTF_8).length)
                .sum();
    }

    /** Returns what is served of stored files. Those that the application has since made uneditable are left out. */
    Theme served(long version, Map<String, String> stored) {
        Map<String, String> templates = new HashMap<>(stored);
        templates.keySet().removeIf(name -> !isEditable(name));
        return new Theme(version, templates);
    }

    private static String quoted(String text) {
        String shown = String.valueOf(text);
        shown = shown.length() > 80 ? shown.substring(0, 80) + "..." : shown;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }
}
