package dev.liquid.internal.escape;

import java.util.Locale;

/** Follows HTML as a browser's tokenizer does, or XML, from any state. Used for one text. */
final class MarkupLexer {
    private static final int LONGEST_NAME = 32;

    private final boolean xml;
    private final StringBuilder name;
    private Mode mode;
    private String tag;
    private boolean dynamic;
    private EmbeddedLanguage content;
    private UrlPart url;
    private int hidden;
    private ScriptLexer script;

    MarkupLexer(State state, boolean xml) {
        this.xml = xml;
        name = new StringBuilder(state.name());
        mode = state.mode();
        tag = state.tag();
        dynamic = state.dynamic();
        content = state.content();
        url = state.url();
        hidden = state.hidden();
        script = new ScriptLexer(state.script());
    }

    State read(String text) {
        int i = 0;
        while (i < text.length()) {
            if (mode == Mode.TEXT) {
                i = text.indexOf('<', i) + 1;
                if (i == 0) {
                    break;
                }
                mode = Mode.TAG_OPEN;
            } else if (mode == Mode.DOUBLE_QUOTED || mode == Mode.SINGLE_QUOTED || mode == Mode.UNQUOTED) {
                i = readValue(text, i);
            } else if (step(text.charAt(i))) {
                i++;
            }
        }
        String unfinished = switch (mode) {
            case TAG_NAME -> Names.canonicalTag(name.toString(), dynamic);
            case ATTRIBUTE_NAME, AFTER_ATTRIBUTE_NAME -> Names.canonicalAttribute(name.toString(), dynamic);
            default -> name.toString();
        };
        return new State(
                mode,
                tag,
                unfinished,
                dynamic,
                content,
                url,
                hidden,
                content.isScript() ? script.state() : ScriptLexer.START);
    }

    /** Returns false if the character must be read again in the new mode. */
    private boolean step(char c) {
        switch (mode) {
            case TAG_OPEN -> {
                mode = c == '/'
                        ? Mode.END_TAG_OPEN
                        : c == '!'
                                ? Mode.DECLARATION_OPEN
                                : c == '?' ? Mode.DECLARATION : startsName(c) ? Mode.TAG_NAME : Mode.TEXT;
                return mode != Mode.TAG_NAME && mode != Mode.TEXT;
            }
            case END_TAG_OPEN -> {
                enter(startsName(c) ? Mode.TAG_NAME : Mode.DECLARATION);
                name.append(mode == Mode.TAG_NAME ? Names.ORDINARY : "");
                return false;
            }
            case TAG_NAME -> {
                if (Html.isSpace(c) || c == '/' || c == '>') {
                    endTagName();
                    return false;
                }
                append(c);
            }
            case BEFORE_ATTRIBUTE, SELF_CLOSING, ATTRIBUTE_NAME, AFTER_ATTRIBUTE_NAME -> betweenAttributes(c);
            case BEFORE_VALUE -> {
                mode = c == '"'
                        ? Mode.DOUBLE_QUOTED
                        : c == '\'' ? Mode.SINGLE_QUOTED : Html.isSpace(c) ? mode : Mode.UNQUOTED;
                return mode != Mode.UNQUOTED;
            }
            case DECLARATION_OPEN -> {
                return openDeclaration(c);
            }
            case DECLARATION -> mode = c == '>' ? Mode.TEXT : mode;
            case COMMENT -> comment(c);
            case CDATA -> {
                if (c == '>' && name.length() == 2) {
                    enter(Mode.TEXT);
                } else if (c != ']') {
                    name.setLength(0);
                } else if (name.length() < 2) {
                    name.append(c);
                }
            }
            case RAW_TEXT -> {
                return rawText(c);
            }
            default -> code(c);
        }
        return true;
    }

    private boolean startsName(char c) {
        return Html.isLetter(c) || (xml && (c == '_' || c >= 128));
    }

    private void endTagName() {
        String finished = name.toString();
        if (!xml && dynamic && Names.mayCompleteTag(finished)) {
            throw splitName("a tag");
        }
        tag = !xml && !dynamic && Names.isSpecialTag(finished) ? finished : "";
        enter(Mode.BEFORE_ATTRIBUTE);
    }

    private void betweenAttributes(char c) {
        boolean named = mode == Mode.ATTRIBUTE_NAME || mode == Mode.AFTER_ATTRIBUTE_NAME;
        if (c == '>') {
            closeTag();
        } else if (c == '/') {
            enter(Mode.SELF_CLOSING);
        } else if (Html.isSpace(c)) {
            mode = named ? Mode.AFTER_ATTRIBUTE_NAME : Mode.BEFORE_ATTRIBUTE;
        } else if (c == '=' && named) {
            EmbeddedLanguage value = xml ? EmbeddedLanguage.PLAIN : contentOfAttribute();
            enter(Mode.BEFORE_VALUE);
            begin(value);
        } else {
            if (mode != Mode.ATTRIBUTE_NAME) {
                enter(Mode.ATTRIBUTE_NAME);
            }
            append(c);
        }
    }

    private EmbeddedLanguage contentOfAttribute() {
        String finished = name.toString();
        EmbeddedLanguage known = Names.contentOf(tag, finished);
        if (!dynamic || Names.holdsCode(finished) || known == EmbeddedLanguage.URL) {
            return known;
        }
        if (Names.mayCompleteAttribute(finished)) {
            throw splitName("an attribute");
        }
        return EmbeddedLanguage.UNKNOWN;
    }

    private static Unescapable splitName(String what) {
        return new Unescapable(
                "An output and the text after it could name " + what + " that holds a script or a style",
                "write the whole name in the template");
    }

    private void closeTag() {
        boolean closed = mode == Mode.SELF_CLOSING && (tag.equals("title") || tag.equals("style"));
        if (Names.isRawText(tag) && !closed) {
            enter(Mode.RAW_TEXT);
            begin(
                    tag.equals("script")
                            ? EmbeddedLanguage.SCRIPT
                            : tag.equals("style") ? EmbeddedLanguage.STYLE : EmbeddedLanguage.PLAIN);
        } else {
            enter(Mode.TEXT);
            tag = "";
        }
    }

    private int readValue(String text, int from) {
        int end = from;
        while (end < text.length() && !endsValue(text.charAt(end))) {
            end++;
        }
        if (end < text.length()) {
            int next = mode == Mode.UNQUOTED ? end : end + 1;
            enter(Mode.BEFORE_ATTRIBUTE);
            return next;
        }
        // Only a value that is still open at the end of the text needs a closer look.
        String value = Html.decode(text.substring(from));
        if (content == EmbeddedLanguage.DOCUMENT && !endsInText(value)) {
            hidden = 1;
        }
        for (int i = 0; i < value.length(); i++) {
            if (content.isUrl()) {
                url(value.charAt(i));
            } else {
                code(value.charAt(i));
            }
        }
        return end;
    }

    private static boolean endsInText(String document) {
        // Documents that nest further are not followed, which bounds the recursion.
        return !document.toLowerCase(Locale.ROOT).contains("srcdoc")
                && new MarkupLexer(State.of(Mode.TEXT), false).read(document).mode() == Mode.TEXT;
    }

    private boolean endsValue(char c) {
        return mode == Mode.UNQUOTED ? c == '>' || Html.isSpace(c) : c == (mode == Mode.DOUBLE_QUOTED ? '"' : '\'');
    }

    private void url(char c) {
        if (content == EmbeddedLanguage.IMAGE_URLS && (Html.isSpace(c) || (c == ',' && url != UrlPart.QUERY))) {
            moveTo(UrlPart.START);
        } else if (c == '#') {
            moveTo(UrlPart.FRAGMENT);
        } else if (url != UrlPart.FRAGMENT && (c == '?' || (c == '&' && url != UrlPart.PATH))) {
            moveTo(UrlPart.QUERY);
        } else if (url == UrlPart.START && !Scheme.isIgnored(c, name.isEmpty())) {
            scheme(c);
        }
    }

    private void scheme(char c) {
        if (Scheme.isNameCharacter(c)) {
            String longer = name.toString() + Html.lower(c);
            boolean known = " javascript vbscript data https mailto tel".contains(" " + longer);
            name.setLength(0);
            // Any other beginning ends as a scheme that is neither allowed nor a script's.
            name.append(known ? longer : "x");
        } else if (c == ':' && ("javascript".contentEquals(name) || "vbscript".contentEquals(name))) {
            moveTo(UrlPart.START);
            begin(EmbeddedLanguage.SCRIPT_URL);
        } else {
            moveTo(UrlPart.PATH);
        }
    }

    private void moveTo(UrlPart part) {
        url = part;
        name.setLength(0);
    }

    private boolean openDeclaration(char c) {
        String opener = name.append(c).toString();
        if (opener.equals("--")) {
            enter(Mode.COMMENT);
            name.append(xml ? "" : "^");
        } else if (xml && opener.equals("[CDATA[")) {
            enter(Mode.CDATA);
        } else if (!opener.equals("-") && !(xml && "[CDATA[".startsWith(opener))) {
            enter(Mode.DECLARATION);
            return false;
        }
        return true;
    }

    // The name holds what a '>' would complete; '^' is the comment's start, as "<!-->" is a whole comment.
    private void comment(char c) {
        if (name.isEmpty() && c != '-') {
            return;
        }
        String seen = name.toString();
        name.setLength(0);
        if (c == '>' && !seen.equals("-")) {
            mode = Mode.TEXT;
        } else if (c == '-') {
            name.append(seen.equals("^") ? "^-" : seen.endsWith("-") ? "--" : "-");
        } else if (c == '!' && seen.equals("--")) {
            name.append("--!");
        }
    }

    private boolean rawText(char c) {
        if (!name.isEmpty() || c == '<' || (c == '-' && hidden > 0)) {
            String seen = name.toString();
            boolean endsName = Html.isSpace(c) || c == '/' || c == '>';
            if (endsName && seen.equals("</" + tag) && hidden < 2) {
                enter(Mode.BEFORE_ATTRIBUTE);
                tag = "";
                return false;
            }
            name.setLength(0);
            name.append(delimiter(seen, c, endsName));
        }
        code(c);
        return true;
    }

    /** Returns the part of a delimiter that has been seen after {@code c}. */
    private String delimiter(String seen, char c, boolean endsName) {
        String longer = seen + Html.lower(c);
        if (("</" + tag).startsWith(longer)) {
            return longer;
        }
        if (content == EmbeddedLanguage.SCRIPT) {
            if (longer.equals("<!--")) {
                hidden = Math.max(hidden, 1);
                return "--";
            } else if ("<!-".startsWith(longer) || (hidden == 1 && "<script".startsWith(longer))) {
                return longer;
            } else if (endsName && (seen.equals("<script") || seen.equals("</script"))) {
                hidden = seen.equals("<script") ? 2 : 1;
            } else if (longer.equals("-->")) {
                hidden = 0;
            } else if (c == '-' && hidden > 0) {
                return seen.endsWith("-") ? "--" : "-";
            }
        }
        return c == '<' ? "<" : "";
    }

    private void code(char c) {
        if (content.isScript()) {
            script.read(c);
        }
    }

    private void append(char c) {
        if (name.length() < LONGEST_NAME) {
            name.append(Html.lower(c));
        }
    }

    private void begin(EmbeddedLanguage language) {
        content = language;
        if (language.isScript()) {
            script = new ScriptLexer(ScriptLexer.START);
        }
    }

    private void enter(Mode next) {
        mode = next;
        dynamic = false;
        content = EmbeddedLanguage.PLAIN;
        hidden = 0;
        moveTo(UrlPart.START);
    }
}
