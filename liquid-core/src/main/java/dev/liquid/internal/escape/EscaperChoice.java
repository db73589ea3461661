package dev.liquid.internal.escape;

import java.util.List;
import java.util.function.Predicate;

/** Chooses the one escaper that is safe in each of some states. */
final class EscaperChoice {
    private final List<State> states;

    EscaperChoice(List<State> states) {
        this.states = states;
    }

    Escaper in(PageLanguage language) {
        if (language == PageLanguage.JSON) {
            return json();
        }
        if (language == PageLanguage.CSV) {
            return new CsvEscaper(allOrNone(state -> state.mode() == Mode.STRING));
        }
        if (any(EscaperChoice::isInsideDelimiter)) {
            throw new Unescapable(
                    "An output here could complete a tag or a comment in " + EscapeContext.describe(states),
                    "put a space before it");
        }
        if (allOrNone(state -> state.isTagName() || state.isBetweenAttributes())) {
            return new NameEscaper(states, language == PageLanguage.XML);
        }
        Escaper escaper = language == PageLanguage.XML ? xml() : html();
        if (!any(state -> state.mode() == Mode.BEFORE_VALUE)) {
            return escaper;
        }
        // Quotes would end a value that another branch has quoted.
        return new UnquotedEscaper(escaper, all(State::isUnquoted) ? "\"\"" : "&#32;");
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
        return allOrNone(state -> state.mode() == Mode.STRING) ? uniform(Encoding.JSON_STRING) : new JsonEscaper();
    }

    private Escaper xml() {
        if (allOrNone(state -> state.mode() == Mode.CDATA)) {
            return new CdataEscaper();
        }
        if (all(state -> state.mode() == Mode.TEXT)) {
            return Escaper.of(Encoding.XML, Encoding.XML_CHARACTERS, Encoding.XML);
        }
        Encoding encoding = any(State::isUnquoted)
                ? Encoding.XML_CHARACTERS.then(Encoding.UNQUOTED)
                : any(State::isAttributeValue) ? Encoding.XML_ATTRIBUTE : Encoding.XML;
        return quoting(any(state -> state.mode() == Mode.COMMENT) ? encoding.then(Encoding.DASH_REFERENCE) : encoding);
    }

    private Escaper html() {
        Encoding outer = any(State::isUnquoted) ? Encoding.UNQUOTED : Encoding.HTML;
        if (allOrNone(state -> state.content().isScript())) {
            return script(outer);
        }
        if (allOrNone(state -> state.content() == EmbeddedLanguage.STYLE)) {
            return uniform(allOrNone(State::isAttributeValue) ? Encoding.STYLE.then(outer) : Encoding.STYLE);
        }
        if (allOrNone(state -> state.content() == EmbeddedLanguage.DOCUMENT)) {
            if (any(state -> state.hidden() > 0)) {
                throw new Unescapable(
                        "This output is inside a tag, script or style of a srcdoc document",
                        "capture the document and print that");
            }
            Encoding twice = Encoding.HTML.then(outer);
            return Escaper.of(twice, Encoding.HTML.keepingEntities().then(outer), twice);
        }
        boolean comment = any(state -> state.mode() == Mode.COMMENT);
        if (any(state -> state.content().isUrl())) {
            if (comment) {
                throw mixed();
            }
            return url(outer);
        }
        return comment ? new CommentEscaper(outer) : quoting(outer);
    }

    private Escaper script(Encoding attribute) {
        Encoding outer = allOrNone(State::isAttributeValue) ? attribute : Encoding.VERBATIM;
        Encoding text = (any(state -> state.hidden() > 0) ? Encoding.SCRIPT.then(Encoding.NO_DASH) : Encoding.SCRIPT)
                .then(outer);
        if (!all(state -> state.script().isCode())) {
            return uniform(text);
        }
        // Browsers decode a javascript: URL before they run it.
        boolean decoded = any(state -> state.content() == EmbeddedLanguage.SCRIPT_URL);
        Encoding json = decoded ? Encoding.SCRIPT_JSON.then(Encoding.NO_PERCENT) : Encoding.SCRIPT_JSON;
        return Escaper.of(text, text, json.then(outer));
    }

    private Escaper url(Encoding attribute) {
        List<State> urls =
                states.stream().filter(state -> state.content().isUrl()).toList();
        Scheme.Policy policy = urls.stream()
                .map(state -> policy(state.content()))
                .reduce((a, b) -> a == b ? a : Scheme.Policy.LINK)
                .orElseThrow();
        String prefix = urls.stream()
                .filter(state -> state.url() == UrlPart.START)
                .map(State::name)
                .reduce((a, b) -> a.equals(b) ? a : Scheme.UNKNOWN)
                .orElse(null);
        boolean query = any(state -> state.url() == UrlPart.QUERY && state.content() != EmbeddedLanguage.UNKNOWN);
        return new UrlEscaper(
                attribute, query, policy, prefix, any(state -> state.content() == EmbeddedLanguage.IMAGE_URLS));
    }

    private static Scheme.Policy policy(EmbeddedLanguage content) {
        return switch (content) {
            case IMAGE_URL, IMAGE_URLS -> Scheme.Policy.IMAGE;
            case UNKNOWN -> Scheme.Policy.ALL_BUT_SCRIPTS;
            default -> Scheme.Policy.LINK;
        };
    }

    private static Escaper uniform(Encoding encoding) {
        return Escaper.of(encoding, encoding, encoding);
    }

    private static Escaper quoting(Encoding encoding) {
        return Escaper.of(encoding, encoding.keepingEntities(), encoding);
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
