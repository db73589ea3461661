package dev.liquid.internal.escape;

import dev.liquid.internal.lexer.EmbeddedLanguage;
import dev.liquid.internal.lexer.Mode;
import dev.liquid.internal.lexer.Names;
import dev.liquid.internal.lexer.PageLanguage;
import dev.liquid.internal.lexer.ScriptLexer;
import dev.liquid.internal.lexer.State;
import dev.liquid.internal.lexer.StyleLexer;
import dev.liquid.internal.lexer.Unescapable;
import dev.liquid.internal.lexer.UrlPart;
import java.util.List;
import java.util.function.Predicate;

/** Chooses the one escaper that is safe in each of some states. */
final class EscaperChoice {
    private final List<State> states;
    private final PageLanguage language;

    EscaperChoice(List<State> states, PageLanguage language) {
        this.states = states;
        this.language = language;
    }

    Escaper choose() {
        return switch (language) {
            case NONE -> Escaper.NONE;
            case CAPTURE, JSON_CAPTURE -> CaptureEscaper.INSTANCE;
            case JSON -> json();
            case CSV -> new CsvEscaper(allOrNone(state -> state.mode() == Mode.STRING));
            case HTML, SCRIPT, STYLE, XML, WEB_XML -> markup();
        };
    }

    private Escaper markup() {
        if (any(EscaperChoice::isInsideDelimiter)) {
            throw new Unescapable(
                    "An output here could complete a tag or a comment in " + EscapeContext.describe(states),
                    "put a space before it");
        }
        boolean name = allOrNone(state -> state.isTagName() || state.isBetweenAttributes());
        Escaper escaper = name ? new NameEscaper(states, language) : value();
        if (any(state -> state.isAttributeValue() && state.content().isCode())) {
            escaper = new AmpersandGuard(escaper);
        }
        if (any(state -> state.mode() == Mode.BEFORE_VALUE)) {
            // Quotes would end a value that another branch has quoted.
            escaper = new UnquotedEscaper(escaper, all(State::isUnquoted) ? "\"\"" : "&#32;");
        }
        if (language.isXml() || !any(state -> state.mode() == Mode.COMMENT || state.isConditional())) {
            return escaper;
        }
        return new CommentEscaper(
                escaper,
                name
                        ? c -> "_"
                        : all(state -> state.content().isScript())
                                ? Encoding::unicode
                                : all(state -> state.content() == EmbeddedLanguage.STYLE)
                                        ? Encoding::cssEscape
                                        : Encoding::reference);
    }

    private static boolean isInsideDelimiter(State state) {
        if (state.mode() != Mode.RAW_TEXT || !state.name().startsWith("<")) {
            return state.mode() == Mode.DECLARATION_OPEN;
        }
        // Scripts and styles have their slashes escaped, so "i <" is harmless.
        return state.name().length() > 1 || state.content() == EmbeddedLanguage.PLAIN || state.hidden() > 0;
    }

    private Escaper json() {
        if (any(state -> state.mode() == Mode.STRING_ESCAPE)) {
            throw new Unescapable("An output follows a backslash in a JSON string", "double the backslash");
        }
        return allOrNone(state -> state.mode() == Mode.STRING)
                ? new ScriptEscaper(Encoding.Data.JSON_STRING, null, null, false, false)
                : new JsonEscaper();
    }

    private Escaper value() {
        boolean xml = language.isXml();
        if (allOrNone(state -> state.mode() == Mode.CDATA)) {
            return new CdataEscaper();
        }
        boolean unquoted = any(State::isUnquoted);
        Encoding outer = !xml
                ? (unquoted ? Encoding.UNQUOTED : Encoding.HTML)
                : unquoted
                        ? Encoding.Data.XML_CHARACTERS.then(Encoding.UNQUOTED)
                        : any(State::isAttributeValue) ? Encoding.Data.XML_ATTRIBUTE : Encoding.Data.XML;
        if (allOrNone(state -> state.content().isScript())) {
            return script(
                    allOrNone(State::isAttributeValue)
                            ? outer
                            : xml ? Encoding.Data.XML_CHARACTERS : Encoding.VERBATIM);
        }
        if (allOrNone(state -> state.content() == EmbeddedLanguage.STYLE)) {
            boolean attribute = allOrNone(State::isAttributeValue);
            // The strings of a valid value keep their quotes where those cannot end the attribute.
            Encoding around = all(state -> state.mode() == Mode.DOUBLE_QUOTED) ? outer.keeping('\'') : outer;
            return new StyleEscaper(stylePosition(), attribute ? around : Encoding.VERBATIM, attribute, xml);
        }
        if (allOrNone(state -> state.content() == EmbeddedLanguage.DOCUMENT)) {
            if (any(state -> state.hidden() > 0)) {
                throw new Unescapable(
                        "This output is inside a tag, script or style of a srcdoc document",
                        "capture the document and print that");
            }
            return new DocumentEscaper(outer);
        }
        boolean comment = any(state -> state.mode() == Mode.COMMENT);
        if (any(state -> state.content().isUrl())) {
            if (comment) {
                throw mixed();
            }
            return url(outer);
        }
        if (all(state -> state.mode() == Mode.TEXT)) {
            return xml
                    ? new TextEscaper(Encoding.Data.XML, Encoding.Data.XML_CHARACTERS, true, true)
                    : any(State::isConditional)
                            ? new TextEscaper(Encoding.HTML, Encoding.VERBATIM, false, true)
                            : TextEscaper.HTML;
        }
        boolean keepsQuotes = !unquoted
                && !any(state ->
                        state.mode() == Mode.DOUBLE_QUOTED || state.mode() == Mode.COMMENT || state.isConditional());
        Escaper plain = new TextEscaper(
                xml && comment ? outer.then(Encoding.Data.DASH_REFERENCE) : outer, null, xml, keepsQuotes);
        if (!any(state -> state.content() == EmbeddedLanguage.REFRESH)) {
            return plain;
        }
        Escaper address = new UrlEscaper(outer, unquoted, false, UrlStart.Policy.REFRESH, "", false, false);
        return new RefreshEscaper(plain, address, any(state -> state.tag().equals(Names.HEADER_META)));
    }

    private Escaper script(Encoding outer) {
        boolean code = all(state -> state.script().isCode());
        boolean hidden = any(state -> state.hidden() > 0);
        Encoding inner = code && all(state -> state.content() == EmbeddedLanguage.TRIGGER)
                ? Encoding.Code.TRIGGER
                : Encoding.Code.SCRIPT;
        Encoding text = (hidden ? inner.then(Encoding.Code.NO_DASH) : inner).then(outer);
        // Browsers decode a javascript: URL before they run it.
        boolean decoded = any(state -> state.content() == EmbeddedLanguage.SCRIPT_URL);
        Encoding json = decoded ? Encoding.Code.SCRIPT_JSON.then(Encoding.Code.NO_PERCENT) : Encoding.Code.SCRIPT_JSON;
        boolean takesQuotes = !hidden
                && all(state -> !state.isUnquoted()
                        && state.mode() != Mode.DOUBLE_QUOTED
                        && !state.isConditional()
                        && !state.script().escaped()
                        && (state.script().isCode()
                                || state.script().token() == ScriptLexer.Token.SINGLE
                                || state.script().token() == ScriptLexer.Token.TEMPLATE));
        boolean binding = all(
                state -> state.content() == EmbeddedLanguage.BINDING || state.content() == EmbeddedLanguage.TRIGGER);
        return new ScriptEscaper(
                text,
                code ? json.then(outer) : null,
                takesQuotes ? Encoding.VERBATIM : null,
                binding,
                any(state -> state.script().decidesSlash()));
    }

    private StyleEscaper.Position stylePosition() {
        // After "<" in a style element, a slash would begin the end tag.
        if (any(state -> state.mode() == Mode.RAW_TEXT && !state.name().isEmpty())) {
            return StyleEscaper.Position.OTHER;
        }
        if (all(state -> state.style().equals(StyleLexer.START))) {
            return StyleEscaper.Position.VALUE;
        }
        if (any(state -> state.style().escaped()
                || state.style().address() == StyleLexer.Address.NONE
                || state.style().address() == StyleLexer.Address.EXPECTED)) {
            return StyleEscaper.Position.OTHER;
        }
        return any(state -> state.style().address() == StyleLexer.Address.START)
                ? StyleEscaper.Position.ADDRESS_START
                : any(state -> state.style().address() == StyleLexer.Address.ROOT)
                        ? StyleEscaper.Position.AFTER_SLASH
                        : StyleEscaper.Position.ADDRESS;
    }

    private Escaper url(Encoding attribute) {
        List<State> urls =
                states.stream().filter(state -> state.content().isUrl()).toList();
        UrlStart.Policy policy = urls.stream()
                .map(state -> policy(state.content()))
                .reduce((a, b) -> a == b ? a : UrlStart.Policy.REFRESH)
                .orElseThrow();
        String prefix = urls.stream()
                .filter(state -> state.url() == UrlPart.START)
                .map(State::name)
                .reduce((a, b) -> a.equals(b) ? a : State.UNKNOWN_SCHEME)
                .orElse(null);
        boolean query = any(state -> state.url() == UrlPart.QUERY && state.content() != EmbeddedLanguage.UNKNOWN);
        return new UrlEscaper(
                attribute,
                any(State::isUnquoted),
                query,
                policy,
                prefix,
                any(state -> state.url() == UrlPart.ROOT),
                any(state ->
                        state.content() == EmbeddedLanguage.IMAGE_URLS || state.content() == EmbeddedLanguage.UNKNOWN));
    }

    private static UrlStart.Policy policy(EmbeddedLanguage content) {
        return switch (content) {
            case IMAGE_URL, IMAGE_URLS -> UrlStart.Policy.IMAGE;
            case UNKNOWN -> UrlStart.Policy.ALL_BUT_SCRIPTS;
            case REFRESH_URL -> UrlStart.Policy.REFRESH;
            default -> UrlStart.Policy.LINK;
        };
    }

    private boolean any(Predicate<State> test) {
        return states.stream().anyMatch(test);
    }

    private boolean all(Predicate<State> test) {
        return states.stream().allMatch(test);
    }

    /** Whether all states pass the test; refuses a mix. */
    private boolean allOrNone(Predicate<State> test) {
        boolean all = all(test);
        if (!all && any(test)) {
            throw mixed();
        }
        return all;
    }

    private Unescapable mixed() {
        return new Unescapable(
                "This output may be in " + EscapeContext.describe(states)
                        + ", and no escaping is safe for all of these",
                "end every branch before it in the same place");
    }
}
