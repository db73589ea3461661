package dev.liquid.internal.escape;

import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import java.util.List;
import java.util.Locale;

/** Lets through only plain tag and attribute names that do not change how the rest of the tag is read. */
final class NameEscaper extends Escaper {
    // Without a name, browsers would read ="a b" as more names.
    private static final Watcher MISSING_NAME = (text, from, to, out) -> {
        int i = from;
        while (i < to && Html.isSpace(text[i])) {
            i++;
        }
        if (i < to && text[i] == '=') {
            out.write("data-unnamed");
        }
        return i == to;
    };

    private final List<State> states;
    private final boolean xml;

    NameEscaper(List<State> states, boolean xml) {
        super(null, false);
        this.states = states;
        this.xml = xml;
    }

    @Override
    public void write(String text, Output out) {
        String name = text.toLowerCase(Locale.ROOT);
        boolean plain = isPlain(text);
        boolean startsAttribute = false;
        for (State state : states) {
            if (!plain || !fits(name, state)) {
                String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
                throw new Unescapable(
                        "'" + shown + "' cannot be printed in " + state.describe(),
                        "use a plain name that cannot hold a script or a style");
            }
            startsAttribute |= state.isBetweenAttributes()
                    && (state.mode() != Mode.ATTRIBUTE_NAME || state.name().isEmpty());
        }
        out.write(text);
        if (text.isEmpty() && startsAttribute && out.lastByte() >= 0 && !Scheme.isNameCharacter(out.lastByte())) {
            out.watch(MISSING_NAME);
        }
    }

    private boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean letter = xml ? Character.isLetter(c) : Html.isLetter(c);
            if (!letter && !Html.isDigit(c) && "-_:.".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean fits(String name, State state) {
        boolean startsTag = state.mode() == Mode.TAG_OPEN || state.mode() == Mode.END_TAG_OPEN;
        if (startsTag && (name.isEmpty() || !(Character.isLetter(name.charAt(0)) || (xml && name.startsWith("_"))))) {
            return false;
        }
        if (xml) {
            return true;
        }
        if (state.isBetweenAttributes()) {
            String whole = state.mode() == Mode.ATTRIBUTE_NAME ? state.name() + name : name;
            boolean continued = state.dynamic() && state.mode() == Mode.ATTRIBUTE_NAME;
            // A leading colon binds an expression in Vue and Alpine.
            return !whole.startsWith(":")
                    && !Names.holdsCode(whole)
                    && !(continued && Names.mayCompleteAttribute(whole));
        }
        if (Names.isSpecialTag(state.name()) && !state.dynamic()) {
            return name.isEmpty();
        }
        String whole = state.name() + name;
        return !Names.isRawText(whole) && !(state.dynamic() && Names.mayCompleteTag(whole));
    }
}
