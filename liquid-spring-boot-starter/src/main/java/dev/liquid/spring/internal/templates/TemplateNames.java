package dev.liquid.spring.internal.templates;

/** Guards names that come from a URL or a template. */
public final class TemplateNames {
    private TemplateNames() {}

    /**
     * Returns whether a name is a relative path without {@code ..}, {@code .} or an empty part. Percent signs are
     * refused too, since a location that is a URL decodes them.
     */
    public static boolean isSafe(String name) {
        int start = 0;
        for (int i = 0; i <= name.length(); i++) {
            char c = i < name.length() ? name.charAt(i) : '/';
            if (c < ' ' || c == '\\' || c == '%') {
                return false;
            }
            if (c == '/') {
                if (name.regionMatches(start, "..", 0, i - start)) {
                    return false;
                }
                start = i + 1;
            }
        }
        return true;
    }
}
