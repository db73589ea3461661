package dev.liquid.internal.escape;

import dev.liquid.internal.lexer.UrlLexer;
import dev.liquid.internal.text.Html;
import java.util.Locale;
import java.util.Set;

/** The schemes that an application may add to those that links can have. */
public final class UrlSchemes {
    static final int LONGEST = 64;

    private static final Set<String> SCRIPTS = Set.of("javascript", "vbscript", "livescript", "data");

    private UrlSchemes() {}

    public static boolean isValid(String scheme) {
        return !scheme.isEmpty()
                && scheme.length() <= LONGEST
                && Html.isLetter(scheme.charAt(0))
                && scheme.chars().allMatch(UrlLexer::isSchemeCharacter);
    }

    public static boolean runsScripts(String scheme) {
        return SCRIPTS.contains(scheme);
    }

    /** Returns the scheme in small letters, or throws if it cannot be added. */
    public static String checked(String scheme) {
        String name = scheme.toLowerCase(Locale.ROOT);
        if (!isValid(name)) {
            throw new IllegalArgumentException(
                    "'" + scheme + "' is no URL scheme. Give its name alone, such as shopapp, without the colon.");
        }
        if (runsScripts(name)) {
            throw new IllegalArgumentException("The URL scheme '" + scheme
                    + "' can run a script, and cannot be allowed. Vouch for a single address with SafeUrl.");
        }
        return name;
    }
}
