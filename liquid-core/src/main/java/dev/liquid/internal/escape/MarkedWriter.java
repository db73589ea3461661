package dev.liquid.internal.escape;

import dev.liquid.internal.lexer.EmbeddedLanguage;
import dev.liquid.internal.lexer.Mode;
import dev.liquid.internal.lexer.PageLanguage;
import dev.liquid.internal.lexer.Reading;
import dev.liquid.internal.lexer.State;
import dev.liquid.internal.lexer.Successors;
import dev.liquid.internal.lexer.Unescapable;
import dev.liquid.internal.lexer.UrlPart;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.output.MarkedParts;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Html;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Prints a text with marks. The author's parts are read like the template's own text, and each piece of data is escaped for
 * where it lands. The text is followed to its end before anything is written, because it is all data if the author's parts
 * close what they did not open, or end in another kind of place than they began.
 */
public final class MarkedWriter {
    private static final Pattern IDLE_SCRIPT = Pattern.compile("javascript: ?(;|void\\(0\\);?)");

    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?+\\w++;)");

    private final Marked text;
    private final EscapeContext start;
    private final PageLanguage language;

    /** For each part, or null for one that is written as it is. */
    private final @Nullable Escaper[] escapers;

    private final boolean[] asData;
    private Cursor[] cursors = new Cursor[0];

    /** Where the text has come to, from one of the states in which the page may be. */
    private static final class Cursor {
        final int floor;
        State state;

        /** For each depth above the floor, the level of the part that opened it. */
        int[] openers = new int[4];

        Cursor(State state) {
            this.state = state;
            this.floor = state.depth();
        }

        /** Returns the lowest level whose opening a reading closes: -1 for the page's, and the maximum for none. */
        int closedLevel(Reading reading) {
            int level = reading.lowest() < floor ? -1 : Integer.MAX_VALUE;
            for (int depth = Math.max(floor, reading.lowest()); depth < state.depth(); depth++) {
                level = Math.min(level, openers[depth - floor]);
            }
            return level;
        }

        void advance(State next, int kept, int level) {
            int depth = next.depth() - floor;
            if (depth > openers.length) {
                openers = Arrays.copyOf(openers, 2 * depth);
            }
            for (int i = Math.max(0, kept - floor); i < depth; i++) {
                openers[i] = level;
            }
            state = next;
        }
    }

    private MarkedWriter(Marked text, EscapeContext start) {
        this.text = text;
        this.start = start;
        this.language = start.language();
        this.escapers = new Escaper[text.parts()];
        this.asData = new boolean[text.parts()];
    }

    /** Returns false if the author's parts had to be written as data. */
    public static boolean write(Marked text, EscapeContext context, Escaper escaper, Output out) {
        Mark first = text.mark(0);
        if (escaper == Escaper.NONE) {
            out.write(text.text());
        } else if (escaper == CaptureEscaper.INSTANCE) {
            CaptureEscaper.write(text, out);
        } else if (text.parts() == 1 && first.kind() != Mark.Kind.AUTHOR && first.kind() != Mark.Kind.IN_MARKUP) {
            escaper.write(kindOf(first, context), text.written(0), out);
        } else if (!context.readsAuthorsText() || (text.any(Mark::inserted) && escaper.takesWhole(text.text()))) {
            escaper.write(text.text(), out);
        } else if (escaper == TextEscaper.HTML && opensNothing(text)) {
            for (int part = 0; part < text.parts(); part++) {
                write(
                        text,
                        part,
                        text.mark(part).kind() == Mark.Kind.AUTHOR ? null : escaper,
                        text.mark(part).kind(),
                        out);
            }
        } else {
            return new MarkedWriter(context.holdsForeignMarkup() ? InnerMarkup.guarded(text) : text, context)
                    .print(out);
        }
        return true;
    }

    /** Writes the text as markup of its own. Returns false if that stops in the middle of a tag or a comment. */
    public static boolean writeAlone(Marked text, EscapeContext root, Output out) {
        MarkedWriter writer = new MarkedWriter(text, root);
        if (!writer.follow(true)) {
            writer.followAsData();
        }
        writer.writeParts(out);
        return writer.cursors[0].state.isElementText();
    }

    /** Whether the author's parts, read from element text, close all that they open. */
    public static boolean isBalanced(Marked text) {
        MarkedWriter writer = new MarkedWriter(text, EscapeContext.HTML);
        return opensNothing(text) || (writer.follow(true) && writer.cursors[0].state.isElementText());
    }

    /** Returns the escaper of each part of markup, with null for the author's. If it cannot be followed, it is all data. */
    static @Nullable Escaper[] escapersOf(Marked text) {
        MarkedWriter writer = new MarkedWriter(text, EscapeContext.HTML);
        if (!writer.follow(true)) {
            writer.followAsData();
        }
        return writer.escapers;
    }

    private static boolean opensNothing(Marked text) {
        for (int part = 0; part < text.parts(); part++) {
            if (isText(text.mark(part).kind()) && text.written(part).indexOf('<') >= 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isText(Mark.Kind kind) {
        return kind == Mark.Kind.AUTHOR || kind == Mark.Kind.RAW || kind == Mark.Kind.HTML;
    }

    /** What was printed raw into a capture is vouched for as a part of that markup, and nowhere else. */
    private static Mark.Kind kindOf(Mark mark, EscapeContext context) {
        return mark.kind() == Mark.Kind.RAW && mark.sealed() && !context.isElementText() ? Mark.Kind.HTML : mark.kind();
    }

    private boolean print(Output out) {
        if (text.parts() == 1
                && text.mark(0).kind() == Mark.Kind.AUTHOR
                && start.beginsQuotedAddress()
                && out.watcher() == null
                && IDLE_SCRIPT.matcher(text).matches()) {
            UrlStart.writeIdleScript(text.text(), out);
            return true;
        }
        boolean free = text.any(mark -> mark.kind() == Mark.Kind.RAW && !mark.sealed());
        boolean read = follow(free) && (free || (endsWhereItBegan() && !opensDocument()));
        if (!read && start.isQuotedDocument() && InnerMarkup.writeDocument(text, out)) {
            return true;
        }
        if (!read && free) {
            throw new Unescapable(
                    "The data in this text cannot be escaped where it lands", "print it outside the capture");
        }
        Marked requoted = read ? null : withQuotesAsReferences();
        MarkedWriter retry = requoted == null ? null : new MarkedWriter(requoted, start);
        if (retry != null && retry.follow(false) && retry.endsWhereItBegan()) {
            return retry.print(out);
        }
        if (!read && start.mayBeginAddress()) {
            // In one piece, so that a refused scheme replaces all of it.
            start.escaper().write(decoded(), out);
            return false;
        }
        if (!read) {
            followAsData();
        }
        // An empty value leaves the watcher that the text's end needs: for a scheme that is still open, or a missing
        // name.
        Escaper last = free || cursors[0].state.mode() == Mode.TEXT || escapers[text.parts() - 1] != null
                ? null
                : closingEscaper();
        writeParts(out);
        if (last != null) {
            last.write("", out);
        }
        State end = cursors[0].state;
        if (end.content().isScript() && end.script().decidesSlash()) {
            DoubtfulSlash.watch(out);
        }
        return read;
    }

    /** A binding's code or JSON needs both kinds of quote, so the author's one that would end the attribute becomes a reference. */
    private @Nullable Marked withQuotesAsReferences() {
        char quote = start.quoteOfBinding();
        if (quote == 0) {
            return null;
        }
        MarkedParts parts = new MarkedParts();
        boolean changed = false;
        for (int part = 0; part < text.parts(); part++) {
            Mark mark = text.mark(part);
            String written = text.written(part);
            boolean ends = mark.kind() == Mark.Kind.AUTHOR && written.indexOf(quote) >= 0;
            changed |= ends;
            parts.add(
                    text.end(part),
                    ends
                            ? mark.writtenAs(
                                    written.replace(String.valueOf(quote), Objects.requireNonNull(Html.entity(quote))))
                            : mark);
        }
        return changed ? parts.of(text.text()) : null;
    }

    private String decoded() {
        StringBuilder plain = new StringBuilder();
        for (int part = 0; part < text.parts(); part++) {
            plain.append(
                    text.mark(part).asData().kind().hasReferences()
                            ? Html.decode(text.written(part))
                            : text.written(part));
        }
        return plain.toString();
    }

    private @Nullable Escaper closingEscaper() {
        State state = cursors[0].state;
        boolean watched = state.isAttributeValue()
                || state.isBetweenAttributes()
                || (state.isTagName() && state.mode() != Mode.TAG_NAME);
        if (!watched || state.content() == EmbeddedLanguage.DOCUMENT) {
            return null;
        }
        Escaper escaper = here().escaper();
        escaper.check("");
        return escaper;
    }

    private boolean endsWhereItBegan() {
        for (Cursor cursor : cursors) {
            if (cursor.state.depth() != cursor.floor || !start.admitsValue(cursor.state)) {
                return false;
            }
        }
        return true;
    }

    /** The content of a {@code data:} address is not followed, so nothing but an image may begin one. */
    private boolean opensDocument() {
        if (!start.mayBeginAddress()) {
            return false;
        }
        String address = Html.decode(text.text()).replaceAll("[\\x00- '\"]", "").toLowerCase(Locale.ROOT);
        return address.startsWith("data:") && !(address.startsWith("data:image/") && start.isImageAddress());
    }

    /** Chooses the escaper of each part. With {@code free}, the author's parts may close what the page has opened. */
    private boolean follow(boolean free) {
        cursors = start.states().stream().map(Cursor::new).toArray(Cursor[]::new);
        int refusedAbove = Integer.MAX_VALUE;
        try {
            for (int part = 0; part < text.parts(); part++) {
                Mark mark = text.mark(part);
                refusedAbove = mark.level() > refusedAbove ? refusedAbove : Integer.MAX_VALUE;
                Mark.Kind kind = kindOf(mark, start);
                boolean asText = kind == Mark.Kind.HTML
                        ? cursors[0].state.mode() == Mode.TEXT && here().isElementText()
                        : isText(kind);
                if (!asText || (kind == Mark.Kind.AUTHOR && mark.level() > refusedAbove)) {
                    data(part);
                    continue;
                }
                String written = text.written(part);
                Reading[] readings = new Reading[cursors.length];
                int closed = Integer.MAX_VALUE;
                for (int i = 0; i < cursors.length; i++) {
                    readings[i] = language.read(cursors[i].state, written);
                    closed = Math.min(closed, cursors[i].closedLevel(readings[i]));
                }
                if (closed < 0 && !free) {
                    return false;
                }
                if (closed >= 0 && closed < mark.level() && kind == Mark.Kind.AUTHOR) {
                    // An output inside the text would close what the text has opened, so that output is data.
                    refusedAbove = closed;
                    data(part);
                    continue;
                }
                escapers[part] = kind == Mark.Kind.HTML ? here().escaper() : null;
                for (int i = 0; i < cursors.length; i++) {
                    // An address stays one address when the author changes or joins its pieces, so the pieces after
                    // that are not taken for a query's values.
                    State before = cursors[i].state;
                    boolean stays = mark.inserted()
                            && before.url() == UrlPart.AFTER_VALUE
                            && readings[i].lowest() == before.depth()
                            && readings[i].end().url() == UrlPart.QUERY;
                    cursors[i].advance(stays ? before : readings[i].end(), readings[i].lowest(), mark.level());
                }
            }
            return true;
        } catch (Unescapable refused) {
            return false;
        }
    }

    private void followAsData() {
        cursors = start.states().stream().map(Cursor::new).toArray(Cursor[]::new);
        for (int part = 0; part < text.parts(); part++) {
            data(part);
        }
    }

    private void data(int part) {
        String written = text.written(part);
        Escaper escaper = here().escaper();
        escaper.check(written);
        escapers[part] = escaper;
        asData[part] = true;
        for (Cursor cursor : cursors) {
            State next = Successors.afterData(cursor.state, written.isEmpty(), language);
            cursor.advance(next, cursor.state.depth(), text.mark(part).level());
        }
    }

    private EscapeContext here() {
        return cursors.length == 1
                ? start.with(Set.of(cursors[0].state))
                : start.with(Arrays.stream(cursors).map(cursor -> cursor.state).collect(Collectors.toSet()));
    }

    private void writeParts(Output out) {
        // One bare ampersand would make a parser refuse the whole page.
        boolean strict =
                language.isXml() && !start.holdsForeignMarkup() && !text.text().contains("<![CDATA[");
        for (int part = 0; part < text.parts(); part++) {
            if (strict && escapers[part] == null && text.mark(part).kind() == Mark.Kind.AUTHOR) {
                out.writeWhole(BARE_AMPERSAND.matcher(text.written(part)).replaceAll("&amp;"));
                continue;
            }
            Mark mark = asData[part] ? text.mark(part).asData() : text.mark(part);
            write(text, part, escapers[part], mark.kind() == Mark.Kind.RAW ? Mark.Kind.HTML : mark.kind(), out);
        }
    }

    private static void write(Marked text, int part, @Nullable Escaper escaper, Mark.Kind kind, Output out) {
        if (escaper == null) {
            out.writeWhole(text.written(part));
        } else {
            escaper.write(kind, text.written(part), out);
        }
    }
}
