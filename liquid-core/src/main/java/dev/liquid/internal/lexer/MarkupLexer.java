package dev.liquid.internal.lexer;

import dev.liquid.internal.text.Html;
import java.util.Locale;

/** Follows HTML as a browser's tokenizer does, or XML, from any state. Used for one text. */
final class MarkupLexer {
    private static final int LONGEST_NAME = 32;

    /** Stands in {@link #tag} while a comment has begun with {@code [if}. */
    private static final String CONDITION = "[if";

    private final boolean xml;

    /** Whether the names of HTML mean anything. */
    private final boolean web;

    private final StringBuilder name;
    private Mode mode;
    private String tag;
    private boolean dynamic;
    private EmbeddedLanguage content;
    private UrlPart url;
    private int hidden;
    private int conditional;
    private ForeignContent foreign;
    private ScriptLexer script;
    private StyleLexer.StyleState style;
    private final StringBuilder styleText = new StringBuilder();
    private int lowest;

    private MarkupLexer(State state, PageLanguage language) {
        xml = language.isXml();
        web = language != PageLanguage.XML;
        name = new StringBuilder(state.name());
        mode = state.mode();
        tag = state.tag();
        dynamic = state.dynamic();
        content = state.content();
        url = state.url();
        hidden = state.hidden();
        conditional = state.conditional();
        foreign = state.foreign();
        script = new ScriptLexer(state.script());
        style = state.style();
        lowest = state.depth();
    }

    static Reading read(State state, String text, PageLanguage language) {
        if (state.isElementText() && text.indexOf('<') < 0) {
            return new Reading(state, 0);
        }
        MarkupLexer lexer = new MarkupLexer(state, language);
        for (int i = 0; i < text.length(); ) {
            i = lexer.conditional == ConditionalComments.OUTSIDE ? lexer.read(text, i) : lexer.readConditional(text, i);
        }
        return lexer.finish();
    }

    /** Reads up to the end of the comment, whatever is open inside it. */
    private int readConditional(String text, int from) {
        int seen = conditional;
        for (int i = from; i < text.length(); i++) {
            seen = ConditionalComments.after(seen, text.charAt(i));
            if (seen == ConditionalComments.OUTSIDE) {
                conditional = seen;
                tag = "";
                foreign = foreign.afterTag(false);
                enter(Mode.TEXT);
                return i + 1;
            }
        }
        conditional = seen;
        return read(text, from);
    }

    /** Returns early if a conditional comment begins. */
    private int read(String text, int from) {
        boolean outside = conditional == ConditionalComments.OUTSIDE;
        int i = from;
        while (i < text.length() && outside == (conditional == ConditionalComments.OUTSIDE)) {
            if (mode == Mode.TEXT) {
                closeTo(0);
                i = text.indexOf('<', i) + 1;
                if (i == 0) {
                    return text.length();
                }
                mode = Mode.TAG_OPEN;
            } else if (mode == Mode.DOUBLE_QUOTED || mode == Mode.SINGLE_QUOTED || mode == Mode.UNQUOTED) {
                i = readValue(text, i);
            } else if (mode == Mode.RAW_TEXT && foreign.readsTags()) {
                i = readForeignText(text, i);
            } else if (step(text.charAt(i))) {
                i++;
            }
        }
        return i;
    }

    private Reading finish() {
        String unfinished = switch (mode) {
            case TAG_NAME -> Names.canonicalTag(name.toString(), dynamic);
            case ATTRIBUTE_NAME, AFTER_ATTRIBUTE_NAME -> Names.canonicalAttribute(name.toString(), dynamic);
            default -> name.toString();
        };
        if (content == EmbeddedLanguage.STYLE) {
            StyleLexer lexer = new StyleLexer(style);
            lexer.read(styleText.toString());
            style = lexer.state();
            closeTo(State.depthOf(mode) + lexer.lowest());
        } else if (content.isScript()) {
            closeTo(State.depthOf(mode) + script.lowest());
        }
        State end = new State(
                mode,
                tag,
                unfinished,
                dynamic,
                content,
                url,
                hidden,
                content.isScript() ? script.state() : ScriptLexer.START,
                style,
                conditional,
                foreign);
        return new Reading(end, Math.min(lowest, end.depth()));
    }

    /** Notes that all but this many things have been closed, not counting a conditional comment around them. */
    private void closeTo(int depth) {
        lowest = Math.min(lowest, depth + (conditional == ConditionalComments.OUTSIDE ? 0 : 1));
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

    /** In XML any prefix may stand for the namespace of SVG, XHTML or XLink. */
    private String localName() {
        return name.substring(xml ? name.indexOf(":") + 1 : 0);
    }

    private void endTagName() {
        String finished = localName();
        if (web && dynamic && Names.mayCompleteTag(finished)) {
            throw splitName("a tag");
        }
        if (!xml && !dynamic) {
            foreign = finished.startsWith(Names.ORDINARY)
                    ? foreign.afterEndTagName(finished.substring(Names.ORDINARY.length()))
                    : foreign.afterStartTagName(finished);
        }
        tag = web && !dynamic && Names.isSpecialTag(finished) ? finished : "";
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
            EmbeddedLanguage value = web ? contentOfAttribute() : EmbeddedLanguage.PLAIN;
            tag = tag.equals("meta") && "http-equiv".contentEquals(name) ? Names.HEADER_META : tag;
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
        String finished = localName().equals("href") ? "href" : name.toString();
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
        foreign = foreign.afterTag(mode == Mode.SELF_CLOSING);
        boolean closed = mode == Mode.SELF_CLOSING && (xml || tag.equals("title") || tag.equals("style"));
        boolean raw = xml ? tag.equals("script") || tag.equals("style") : Names.isRawText(tag);
        if (raw && !closed) {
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
        int i = 0;
        if (content.isUrl() || content == EmbeddedLanguage.REFRESH) {
            UrlLexer address = new UrlLexer(content, url, name);
            while (i < value.length() && (address.content.isUrl() || address.content == EmbeddedLanguage.REFRESH)) {
                address.read(value.charAt(i++));
            }
            url = address.part;
            begin(address.content);
        }
        while (i < value.length()) {
            code(value.charAt(i++));
        }
        return end;
    }

    private static boolean endsInText(String document) {
        // Documents that nest further are not followed, which bounds the recursion.
        return !document.toLowerCase(Locale.ROOT).contains("srcdoc")
                && read(State.of(Mode.TEXT), document, PageLanguage.HTML).end().mode() == Mode.TEXT;
    }

    private boolean endsValue(char c) {
        return mode == Mode.UNQUOTED ? c == '>' || Html.isSpace(c) : c == (mode == Mode.DOUBLE_QUOTED ? '"' : '\'');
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
        if (name.isEmpty() && c != '-' && tag.isEmpty()) {
            return;
        }
        String seen = name.toString();
        name.setLength(0);
        String longer = seen + Html.lower(c);
        if (c == '>' && seen.equals("]")) {
            conditional = 0;
            tag = "";
            mode = Mode.TEXT;
        } else if (c == '>' && (seen.startsWith("--") || seen.equals("^") || seen.equals("^-"))) {
            tag = "";
            mode = Mode.TEXT;
        } else if (c == ']' && tag.equals(CONDITION)) {
            name.append(c);
        } else if (longer.equals("^" + CONDITION)) {
            tag = conditional == ConditionalComments.OUTSIDE ? CONDITION : "";
        } else if (longer.equals("^[") || longer.equals("^[i")) {
            name.append(longer);
        } else if (c == '-') {
            name.append(seen.equals("^") ? "^-" : seen.endsWith("-") ? "--" : "-");
        } else if (c == '!' && seen.equals("--")) {
            name.append("--!");
        }
    }

    private int readForeignText(String text, int from) {
        String element = tag;
        int i = from;
        while (i < text.length() && rawText(text.charAt(i))) {
            i++;
        }
        int close = text.indexOf('>', i);
        foreign = foreign.afterRawText(element, text.substring(from, close < 0 ? text.length() : close + 1));
        return i;
    }

    private boolean rawText(char c) {
        if (!name.isEmpty() || c == '<' || (c == '-' && hidden > 0)) {
            String seen = name.toString();
            boolean endsName = Html.isSpace(c) || c == '/' || c == '>';
            if (endsName && seen.equals("</" + tag) && hidden < 2) {
                closeTo(0);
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
        if (content == EmbeddedLanguage.SCRIPT && !xml) {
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
        } else if (content == EmbeddedLanguage.STYLE) {
            styleText.append(c);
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
        closeTo(next == Mode.TEXT || next == Mode.RAW_TEXT ? 0 : 1);
        mode = next;
        dynamic = false;
        content = EmbeddedLanguage.PLAIN;
        hidden = 0;
        url = UrlPart.START;
        style = StyleLexer.START;
        styleText.setLength(0);
        name.setLength(0);
    }
}
