package dev.liquid.internal.escape;

import dev.liquid.internal.lexer.Mode;
import dev.liquid.internal.lexer.Names;
import dev.liquid.internal.lexer.PageLanguage;
import dev.liquid.internal.lexer.State;
import dev.liquid.internal.lexer.Unescapable;
import dev.liquid.internal.lexer.UrlLexer;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.output.Watcher;
import dev.liquid.internal.text.Html;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lets through only plain tag and attribute names that do not change how the rest of the tag is read. */
final class NameEscaper extends Escaper {
    private final List<State> states;
    private final boolean xml;
    private final boolean web;

    NameEscaper(List<State> states, PageLanguage language) {
        super(null, false);
        this.states = states;
        this.xml = language.isXml();
        this.web = language != PageLanguage.XML;
    }

    @Override
    public void check(String text) {
        String name = text.toLowerCase(Locale.ROOT);
        boolean plain = isPlain(text);
        for (State state : states) {
            if (!plain || !fits(name, state)) {
                String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
                throw new Unescapable(
                        "'" + shown + "' cannot be printed in " + state.describe(),
                        "use a plain name that cannot hold a script or a style");
            }
        }
    }

    @Override
    public void write(String text, Output out) {
        check(text);
        out.writeWhole(text);
        if (out.watcher() instanceof UnfinishedName) {
            return;
        }
        List<String> names = new ArrayList<>(2);
        for (State state : states) {
            if (state.isBetweenAttributes()) {
                names.add((state.mode() == Mode.ATTRIBUTE_NAME ? state.name() : "") + text.toLowerCase(Locale.ROOT));
            }
        }
        if (!names.isEmpty()) {
            out.watch(new UnfinishedName(
                    names, names.contains("") && out.lastByte() >= 0 && !UrlLexer.isSchemeCharacter(out.lastByte())));
        }
    }

    /** Watches what follows a value in an attribute's name. There is one name for each state that the page may be in. */
    private static final class UnfinishedName implements Watcher {
        private static final int LONGEST = 32;

        private final List<String> names;
        private boolean missing;

        UnfinishedName(List<String> names, boolean missing) {
            this.names = names;
            this.missing = missing;
        }

        @Override
        public boolean before(byte[] text, int from, int to, Output out) {
            int end = from;
            while (end < to && !Html.isSpace(text[end]) && text[end] != '=' && text[end] != '>' && text[end] != '/') {
                end++;
            }
            if (end > from) {
                missing = false;
                String piece = new String(text, from, Math.min(end - from, LONGEST), StandardCharsets.ISO_8859_1)
                        .toLowerCase(Locale.ROOT);
                // The pieces of "x" and "-text" are harmless alone, and the plan knows only the second.
                if (names.stream()
                        .anyMatch(name -> !name.isEmpty() && !Names.holdsCode(name) && Names.holdsCode(name + piece))) {
                    out.write("_");
                    return false;
                }
                names.replaceAll(name -> name.length() > LONGEST ? name : name + piece);
                return end == to;
            }
            while (end < to && Html.isSpace(text[end])) {
                end++;
            }
            // Without a name, browsers would read ="a b" as more names.
            if (missing && end < to && text[end] == '=') {
                out.write("data-unnamed");
            }
            return missing && end == to;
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
        if (!web) {
            return true;
        }
        if (state.isBetweenAttributes()) {
            boolean continues = state.mode() == Mode.ATTRIBUTE_NAME;
            if (continues && state.name().equals(Names.BINDING_ARGUMENT)) {
                return !Names.holdsCode(name) && !name.contains("html");
            }
            String whole = continues ? state.name() + name : name;
            return !Names.holdsCode(whole) && !(continues && state.dynamic() && Names.mayCompleteAttribute(whole));
        }
        if (Names.isSpecialTag(state.name()) && !state.dynamic()) {
            return name.isEmpty();
        }
        String whole = state.name() + name;
        return !Names.isRawText(xml ? whole.substring(whole.indexOf(':') + 1) : whole)
                && !(state.dynamic() && Names.mayCompleteTag(whole));
    }
}
