package dev.liquid.internal.escape;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The set of lexer states that the output may be in at a point of a template. Immutable. The methods that derive a
 * place or an escaper throw {@link Unescapable} for what cannot be made safe.
 */
@SuppressWarnings("ReferenceEquality") // a place that equals its root is its root
public final class Place {
    public static final Place NONE = new Place(Language.NONE, Set.of(State.of(Mode.TEXT)));
    public static final Place HTML = new Place(Language.HTML, Set.of(State.of(Mode.TEXT)));
    public static final Place SCRIPT = new Place(Language.SCRIPT, Set.of(State.of(Mode.FILE, "", Content.SCRIPT)));
    public static final Place STYLE = new Place(Language.STYLE, Set.of(State.of(Mode.FILE, "", Content.STYLE)));
    public static final Place XML = new Place(Language.XML, Set.of(State.of(Mode.TEXT)));
    public static final Place JSON = new Place(Language.JSON, Set.of(State.of(Mode.TEXT)));
    public static final Place CSV = new Place(Language.CSV, Set.of(State.of(Mode.TEXT)));

    private static final int MOST_STATES = 64;

    private final Language language;
    private final Set<State> states;
    private final int hash;

    private Place(Language language, Set<State> states) {
        this.language = language;
        this.states = states;
        this.hash = 31 * language.hashCode() + states.hashCode();
    }

    /** The place after static text, which may stop anywhere. */
    public Place afterText(String staticText) {
        if (language == Language.NONE || staticText.isEmpty()) {
            return this;
        }
        Set<State> next = new HashSet<>();
        for (State state : states) {
            next.add(language.read(state, staticText));
        }
        return with(next);
    }

    /** The place after an output, which may be empty. */
    public Place afterValue() {
        if (this == root() && language != Language.SCRIPT) {
            return this;
        }
        Set<State> next = new HashSet<>();
        for (State state : states) {
            next.addAll(Successors.afterValue(state, language));
        }
        return with(next);
    }

    /** The place where two branches meet. */
    public Place join(Place other) {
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
    public Place afterFragment() {
        Set<State> next = new HashSet<>();
        for (State state : states) {
            next.addAll(Successors.afterFragment(state, language));
        }
        return with(next);
    }

    /** Whether a fragment that starts here and ends in {@code end} is covered by {@link #afterFragment()}. */
    public boolean admits(Place end) {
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
            if (!text) {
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
    public Place root() {
        return switch (language) {
            case NONE -> NONE;
            case HTML -> HTML;
            case SCRIPT -> SCRIPT;
            case STYLE -> STYLE;
            case XML -> XML;
            case JSON -> JSON;
            case CSV -> CSV;
        };
    }

    /** Words for a message, such as "a URL attribute". */
    public String describe() {
        return describe(states);
    }

    /** One escaper that is safe in every state. */
    public Escaper escaper() {
        if (language == Language.NONE) {
            return Escaper.NONE;
        }
        return this == HTML ? Escaper.HTML_TEXT : new EscaperChoice(List.copyOf(states)).in(language);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Place place && language == place.language && states.equals(place.states));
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

    private Place with(Set<State> next) {
        if (next.size() > MOST_STATES) {
            throw new Unescapable(
                    "The branches before this point end in too many different places",
                    "close each quote and tag in the branch that opens it");
        }
        if (next.equals(root().states)) {
            return root();
        }
        return next.equals(states) ? this : new Place(language, Set.copyOf(next));
    }
}
