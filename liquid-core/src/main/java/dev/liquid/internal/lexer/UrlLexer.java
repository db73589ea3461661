package dev.liquid.internal.lexer;

import dev.liquid.internal.text.Html;

/** Follows an attribute that holds an address, or that may turn out to hold one. Used for one text. */
public final class UrlLexer {
    private static final String SCHEMES = " javascript vbscript data https mailto tel sms webcal cid";

    EmbeddedLanguage content;
    UrlPart part;

    /** The beginning of the scheme, or in a refresh that of {@code url=}. */
    final StringBuilder name;

    UrlLexer(EmbeddedLanguage content, UrlPart part, StringBuilder name) {
        this.content = content;
        this.part = part;
        this.name = name;
    }

    public static boolean isSchemeCharacter(int c) {
        return Html.isLetter(c) || Html.isDigit(c) || c == '+' || c == '-' || c == '.';
    }

    /** Whether browsers skip the character when they read an address. */
    public static boolean isIgnored(int c, boolean atStart) {
        return c == '\t' || c == '\n' || c == '\r' || (atStart && c <= ' ');
    }

    /** Whether the character can stand before {@code url=} in a refresh. */
    public static boolean isDelay(int c) {
        return Html.isDigit(c) || Html.isSpace(c) || c == '.' || c == ';' || c == ',';
    }

    void read(char c) {
        if (content == EmbeddedLanguage.REFRESH) {
            refresh(c);
        } else if (content == EmbeddedLanguage.IMAGE_URLS && (Html.isSpace(c) || (c == ',' && part != UrlPart.QUERY))) {
            moveTo(UrlPart.START);
        } else if (content == EmbeddedLanguage.UNKNOWN && c == ';') {
            moveTo(UrlPart.START);
        } else if (c == '#') {
            moveTo(UrlPart.FRAGMENT);
        } else if (part != UrlPart.FRAGMENT
                && (c == '?' || (c == '&' && part != UrlPart.PATH && part != UrlPart.ROOT))) {
            moveTo(UrlPart.QUERY);
        } else if (part == UrlPart.ROOT && !isIgnored(c, false)) {
            moveTo(UrlPart.PATH);
        } else if (part == UrlPart.START && !isIgnored(c, name.isEmpty())) {
            scheme(c);
        }
    }

    private void refresh(char c) {
        int seen = name.length();
        if (seen < "url".length() && Html.lower(c) == "url".charAt(seen)) {
            name.append(Html.lower(c));
        } else if (seen == 0 ? !isDelay(c) : seen < "url".length() || !Html.isSpace(c)) {
            content = seen == "url".length() && c == '=' ? EmbeddedLanguage.REFRESH_URL : EmbeddedLanguage.PLAIN;
            moveTo(UrlPart.START);
        }
    }

    private void scheme(char c) {
        if (isSchemeCharacter(c)) {
            String longer = name.toString() + Html.lower(c);
            name.setLength(0);
            // Any other beginning ends as a scheme that is neither allowed nor a script's.
            name.append(SCHEMES.contains(" " + longer) ? longer : "x");
        } else if (c == ':' && ("javascript".contentEquals(name) || "vbscript".contentEquals(name))) {
            moveTo(UrlPart.START);
            content = EmbeddedLanguage.SCRIPT_URL;
        } else if (!name.isEmpty() || content != EmbeddedLanguage.REFRESH_URL || (c != '\'' && c != '"')) {
            moveTo(name.isEmpty() && (c == '/' || c == '\\') ? UrlPart.ROOT : UrlPart.PATH);
        }
    }

    private void moveTo(UrlPart next) {
        part = next;
        name.setLength(0);
    }
}
