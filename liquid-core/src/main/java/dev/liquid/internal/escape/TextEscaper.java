package dev.liquid.internal.escape;

import dev.liquid.internal.lexer.PageLanguage;
import dev.liquid.internal.lexer.State;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Html;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes element text, or the value of an ordinary attribute. */
final class TextEscaper extends Escaper {
    /** Vue looks for two braces in one text node. A comment makes them two nodes, and shows nothing. */
    static final String PARTED_BRACE = "{<!---->";

    /** How {@code SafeHtml.escape} spells a brace that may be the first of two. */
    private static final String BRACE_REFERENCE = "&#123;";

    private static final Set<String> XML_REFERENCES = Set.of("&amp;", "&lt;", "&gt;", "&quot;", "&apos;");

    private static final Pattern ENDS_COMMENT = Pattern.compile("--!?>|\\A[-!>]");

    static final TextEscaper HTML = new TextEscaper(Encoding.HTML_TEXT, Encoding.VERBATIM, false, true);

    private final Encoding plain;
    private final @Nullable Encoding markup;
    private final boolean xml;
    private final boolean keepsQuotes;

    /**
     * @param markup null where safe markup must show as text
     * @param keepsQuotes whether a double quote is harmless here
     */
    TextEscaper(Encoding plain, @Nullable Encoding markup, boolean xml, boolean keepsQuotes) {
        super(plain, true);
        this.plain = plain;
        this.markup = markup;
        this.xml = xml;
        this.keepsQuotes = keepsQuotes;
    }

    @Override
    public void write(String text, Output out) {
        partFromBrace(text, out);
        plain.write(text, out);
    }

    private void partFromBrace(String text, Output out) {
        if (plain == Encoding.HTML_TEXT && (text.startsWith("#") || text.startsWith("l"))) {
            AmpersandGuard.before(text, out);
        }
        if (plain == Encoding.HTML_TEXT && text.startsWith("{") && out.lastByte() == '{') {
            out.write(PARTED_BRACE.substring(1));
        }
    }

    @Override
    public boolean joinsLists() {
        return false;
    }

    @Override
    void writeMarked(Mark.Kind kind, String text, Output out) {
        if (kind == Mark.Kind.HTML) {
            writeMarkup(text, out);
        } else if (kind.hasReferences()) {
            writeKeepingReferences(text, out);
        } else if (kind == Mark.Kind.JSON && keepsQuotes && isSimpleJson(text) && !text.contains("{{")) {
            partFromBrace(text, out);
            out.write(text);
        } else {
            write(text, out);
        }
    }

    private void writeMarkup(String text, Output out) {
        if (markup == null
                || (plain != Encoding.HTML_TEXT
                        && !xml
                        && ENDS_COMMENT.matcher(text).find())) {
            // Outside element text, or in a conditional comment that the markup could end.
            plain.keeping('&').write(text.replace(PARTED_BRACE, "{"), out);
            return;
        }
        int written = 0;
        State state = State.ofFinishedMarkup();
        for (int at = plain == Encoding.HTML_TEXT ? text.indexOf(BRACE_REFERENCE) : -1;
                at >= 0;
                at = text.indexOf(BRACE_REFERENCE, written)) {
            state = PageLanguage.HTML.read(state, text.substring(written, at)).end();
            markup.write(text, written, at, out);
            out.write(state.isElementText() ? PARTED_BRACE : BRACE_REFERENCE);
            written = at + BRACE_REFERENCE.length();
        }
        markup.write(text, written, text.length(), out);
    }

    private void writeKeepingReferences(String text, Output out) {
        int written = 0;
        for (int at = text.indexOf('&'); at >= 0; at = text.indexOf('&', Math.max(written, at + 1))) {
            int end = Html.endOfReference(text, at);
            if (end >= 0) {
                write(text.substring(written, at), out);
                writeReference(text.substring(at, end), out);
                written = end;
            }
        }
        write(text.substring(written), out);
    }

    private void writeReference(String reference, Output out) {
        String character = reference.equals("&lbrace;") || reference.equals("&lcub;") ? "{" : Html.decode(reference);
        // XML has only five names, in small letters, and forbids most control characters.
        if (character.equals("{")
                || (xml && !XML_REFERENCES.contains(reference) && !isXmlNumber(reference, character))) {
            write(character, out);
        } else {
            out.write(reference);
        }
    }

    private static boolean isXmlNumber(String reference, String character) {
        int c = character.codePointAt(0);
        return reference.charAt(1) == '#'
                && reference.charAt(2) != 'X'
                && !character.equals(reference)
                && Encoding.isXml(c)
                && (c > Character.MAX_VALUE || !Character.isSurrogate((char) c));
    }
}
