package dev.liquid.bench.report;

/** Stops a benchmark whose engines do not print the same thing. */
public final class SamePage {
    private SamePage() {}

    public static void requireIdentical(String engine, String expected, String actual) {
        if (expected.equals(actual)) {
            return;
        }
        int at = 0;
        while (at < expected.length() && at < actual.length() && expected.charAt(at) == actual.charAt(at)) {
            at++;
        }
        throw new IllegalStateException(engine + " prints another page, from character " + at + "\nexpected: "
                + around(expected, at) + "\n but was: " + around(actual, at));
    }

    /** Forgives white space between tags and the spelling of an apostrophe. All other escaping must match. */
    public static void requireEquivalent(String engine, String expected, String actual) {
        requireIdentical(engine, normalized(expected), normalized(actual));
    }

    /** Forgives all escaping of HTML, for a page that is known only without it. */
    public static void requireSameText(String engine, String expected, String actual) {
        requireIdentical(engine, unescaped(expected), unescaped(actual));
    }

    private static String unescaped(String page) {
        return page.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&#39;", "'")
                .replace("&amp;", "&");
    }

    private static String normalized(String page) {
        return page.strip().replaceAll(">\\s+<", "><").replace("&#39;", "'");
    }

    private static String around(String page, int at) {
        return page.substring(Math.max(0, at - 60), Math.min(page.length(), at + 60))
                .replace("\n", "\\n");
    }
}
