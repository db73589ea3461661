package dev.liquid.internal.escape;

import dev.liquid.internal.lexer.EmbeddedLanguage;
import dev.liquid.internal.lexer.Mode;
import dev.liquid.internal.lexer.PageLanguage;
import dev.liquid.internal.lexer.State;
import dev.liquid.internal.lexer.Successors;
import dev.liquid.internal.lexer.Unescapable;
import dev.liquid.internal.lexer.UrlPart;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.share.Shareable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The set of lexer states that the output may be in at a point of a template. Immutable. The methods that derive a
 * place or an escaper throw {@link Unescapable} for what cannot be made safe.
 */
@SuppressWarnings("ReferenceEquality") // a place that equals its root is its root
public final class EscapeContext implements Shareable {
    public static final EscapeContext NONE = new EscapeContext(PageLanguage.NONE, Set.of(State.of(Mode.TEXT)));
    public static final EscapeContext HTML = new EscapeContext(PageLanguage.HTML, Set.of(State.of(Mode.TEXT)));
    public static final EscapeContext SCRIPT =
            new EscapeContext(PageLanguage.SCRIPT, Set.of(State.of(Mode.FILE, EmbeddedLanguage.SCRIPT)));
    public static final EscapeContext STYLE =
            new EscapeContext(PageLanguage.STYLE, Set.of(State.of(Mode.FILE, EmbeddedLanguage.STYLE)));
    public static final EscapeContext XML = new EscapeContext(PageLanguage.XML, Set.of(State.of(Mode.TEXT)));
    public static final EscapeContext WEB_XML = new EscapeContext(PageLanguage.WEB_XML, Set.of(State.of(Mode.TEXT)));
    public static final EscapeContext JSON = new EscapeContext(PageLanguage.JSON, Set.of(State.of(Mode.TEXT)));
    public static final EscapeContext CSV = new EscapeContext(PageLanguage.CSV, Set.of(State.of(Mode.TEXT)));
    public static final EscapeContext CAPTURE = new EscapeContext(PageLanguage.CAPTURE, Set.of(State.of(Mode.TEXT)));
    public static final EscapeContext JSON_CAPTURE =
            new EscapeContext(PageLanguage.JSON_CAPTURE, Set.of(State.of(Mode.TEXT)));

    private static final int MOST_STATES = 64;
    private static final int MOST_ESCAPERS = 4096;

    /** Printing a capture asks for escapers during a render, mostly for the same few contexts. */
    private static final Map<EscapeContext, Escaper> ESCAPERS = new ConcurrentHashMap<>();

    private final PageLanguage language;
    private final Set<State> states;
    private final int hash;

    /** Threads may race to set it, which is harmless because a context is immutable. */
    private @Nullable EscapeContext afterValue;

    private EscapeContext(PageLanguage language, Set<State> states) {
        this.language = language;
        this.states = states;
        this.hash = 31 * language.hashCode() + states.hashCode();
    }

    /** The place after static text, which may stop anywhere. */
    public EscapeContext afterText(String staticText) {
        if (language == PageLanguage.NONE || language == PageLanguage.CAPTURE || staticText.isEmpty()) {
            return this;
        }
        Set<State> next = new HashSet<>();
        for (State state : states) {
            next.add(language.read(state, staticText).end());
        }
        return with(next);
    }

    /** The place after an output, which may be empty. */
    public EscapeContext afterValue() {
        if (this == root() && language != PageLanguage.SCRIPT) {
            return this;
        }
        EscapeContext known = afterValue;
        if (known == null) {
            Set<State> next = new HashSet<>();
            for (State state : states) {
                next.addAll(Successors.afterValue(state, language));
            }
            known = with(next);
            afterValue = known;
        }
        return known;
    }

    /** Whether an output that starts here and ends in a state is covered by {@link #afterValue()}. */
    boolean admitsValue(State end) {
        return Successors.isCoveredAsValue(end, afterValue().states);
    }

    /** For the body of a capture that is a piece of JSON, returns the same place in the page. Otherwise null. */
    public @Nullable EscapeContext asJson() {
        return language == PageLanguage.JSON_CAPTURE ? JSON.with(states) : null;
    }

    PageLanguage language() {
        return language;
    }

    Set<State> states() {
        return states;
    }

    /** Whether this is the page's own element text, where markup stands as it is. */
    public boolean isElementText() {
        return this == HTML || this == XML || this == WEB_XML || (language == PageLanguage.HTML && isText());
    }

    /** Whether literals and the static text of captures count as template text in this language. */
    public boolean readsAuthorsText() {
        return language != PageLanguage.NONE
                && language != PageLanguage.CSV
                && root() != JSON
                && root() != JSON_CAPTURE;
    }

    /** Whether markup that is printed here is text to this page, and markup again to whoever reads that. */
    boolean holdsForeignMarkup() {
        for (State state : states) {
            if (state.mode() != Mode.CDATA
                    && !(state.content().isScript() && !state.script().isCode())) {
                return false;
            }
        }
        return true;
    }

    /** Call this before text is escaped here without knowing the page that will come before it. */
    public void escapeAhead(Output out) {
        for (State state : states) {
            if (state.content().isScript()) {
                out.doubtScripts();
            }
        }
    }

    /** Whether the page may end in the {@code <} or {@code </} of a tag. */
    public boolean awaitsTagName() {
        return states.stream().anyMatch(state -> state.mode() == Mode.TAG_OPEN || state.mode() == Mode.END_TAG_OPEN);
    }

    /** Returns the quote around the binding that this is inside, or 0. */
    char quoteOfBinding() {
        Mode mode = states.iterator().next().mode();
        boolean binding = states.stream()
                .allMatch(state -> state.mode() == mode
                        && (state.content() == EmbeddedLanguage.BINDING
                                || state.content() == EmbeddedLanguage.TRIGGER));
        return !binding ? 0 : mode == Mode.DOUBLE_QUOTED ? '"' : mode == Mode.SINGLE_QUOTED ? '\'' : 0;
    }

    boolean mayBeginAddress() {
        for (State state : states) {
            if (state.content().isUrl() && state.url() == UrlPart.START) {
                return true;
            }
        }
        return false;
    }

    boolean beginsQuotedAddress() {
        for (State state : states) {
            if (state.content() != EmbeddedLanguage.URL || state.url() != UrlPart.START || state.isUnquoted()) {
                return false;
            }
        }
        return true;
    }

    boolean isQuotedDocument() {
        return states.stream()
                .allMatch(state ->
                        state.content() == EmbeddedLanguage.DOCUMENT && state.hidden() == 0 && !state.isUnquoted());
    }

    boolean isImageAddress() {
        return states.stream()
                .allMatch(state -> state.content() == EmbeddedLanguage.IMAGE_URL
                        || state.content() == EmbeddedLanguage.IMAGE_URLS);
    }

    /** The place where two branches meet. */
    public EscapeContext join(EscapeContext other) {
        if (language != other.language) {
            throw new IllegalArgumentException("Cannot join " + language + " and " + other.language);
        }
        if (states.containsAll(other.states)) {
            return this;
        }
        Set<State> next = new HashSet<>(states);
        next.addAll(other.states);
        return with(next);
    }

    /** What a caller must assume after a partial, block or custom tag that starts here and that is admitted. */
    public EscapeContext afterFragment() {
        Set<State> next = new HashSet<>();
        for (State state : states) {
            next.addAll(Successors.afterFragment(state, language));
        }
        return with(next);
    }

    /** Whether a fragment that starts here and ends in {@code end} is covered by {@link #afterFragment()}. */
    public boolean admits(EscapeContext end) {
        if (equals(end)) {
            return true;
        }
        Set<State> assumed = afterFragment().states;
        return language == end.language && end.states.stream().allMatch(state -> Successors.isCovered(state, assumed));
    }

    /** Whether this is ordinary element content, or the top level of a language without elements. */
    public boolean isText() {
        for (State state : states) {
            boolean text = switch (state.mode()) {
                case TEXT, FIELD, AFTER_STRING -> true;
                case FILE -> state.script().isCode();
                default -> false;
            };
            if (!text || state.isConditional()) {
                return false;
            }
        }
        return true;
    }

    /** How many states the output may be in. Following text takes time in proportion. */
    public int breadth() {
        return states.size();
    }

    /** The constant that this place descends from. */
    public EscapeContext root() {
        return switch (language) {
            case NONE -> NONE;
            case HTML -> HTML;
            case SCRIPT -> SCRIPT;
            case STYLE -> STYLE;
            case XML -> XML;
            case WEB_XML -> WEB_XML;
            case JSON -> JSON;
            case CAPTURE -> CAPTURE;
            case JSON_CAPTURE -> JSON_CAPTURE;
            case CSV -> CSV;
        };
    }

    /** Words for a message, such as "a URL attribute". */
    public String describe() {
        return describe(states);
    }

    /** One escaper that is safe in every state. */
    public Escaper escaper() {
        Escaper escaper = this == HTML ? TextEscaper.HTML : ESCAPERS.get(this);
        if (escaper == null) {
            escaper = new EscaperChoice(List.copyOf(states), language).choose();
            if (ESCAPERS.size() < MOST_ESCAPERS) {
                ESCAPERS.put(this, escaper);
            }
        }
        return escaper;
    }

    @Override
    public List<? extends @Nullable Object> parts() {
        return List.of(language, states);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof EscapeContext place && language == place.language && states.equals(place.states));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return language + ": " + describe();
    }

    static String describe(Collection<State> states) {
        return states.stream().map(State::describe).distinct().sorted().collect(Collectors.joining(" or "));
    }

    EscapeContext with(Set<State> next) {
        if (next.size() > MOST_STATES) {
            throw new Unescapable(
                    "The branches before this point end in too many different places",
                    "close each quote and tag in the branch that opens it");
        }
        if (next.equals(root().states)) {
            return root();
        }
        return next.equals(states) ? this : new EscapeContext(language, Set.copyOf(next));
    }
}
