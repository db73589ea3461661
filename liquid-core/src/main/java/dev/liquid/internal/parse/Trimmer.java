package dev.liquid.internal.parse;

import dev.liquid.internal.syntax.Token;
import dev.liquid.internal.text.Strings;
import dev.liquid.options.Whitespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whitespace control. It sees the text and tags of a template in source order, and narrows the text. */
final class Trimmer {
    private final String source;
    private final Whitespace whitespace;
    private Draft.@Nullable Text previous;
    private boolean trimNext;

    /** The space on the current line, while nothing else on it prints. */
    private final List<Draft.Text> lineSpace = new ArrayList<>();

    private int lineStart;
    private boolean lineHasTag;
    private boolean linePrints;

    Trimmer(String source, Whitespace whitespace) {
        this.source = source;
        this.whitespace = whitespace;
    }

    void text(Draft.Text text) {
        int start = text.start;
        int end = text.end;
        if (whitespace == Whitespace.DROP_SILENT_LINES) {
            dropSilentLine(text, start, end);
        }
        if (trimNext) {
            text.keepFrom(Strings.strippedStart(source, start, end));
        }
        trimNext = false;
        previous = text;
    }

    void markup(Token token, boolean silent) {
        boolean always = whitespace == Whitespace.TRIM_AROUND_TAGS;
        if (previous != null && (always || token.trimsBefore())) {
            previous.keepUntil(Strings.strippedEnd(source, previous.start, previous.end));
        }
        previous = null;
        trimNext = always || token.trimsAfter();
        lineHasTag = true;
        linePrints |= !silent;
    }

    /** Whether nothing that follows can narrow the text so far. */
    boolean isSettled() {
        return previous == null && (linePrints || lineSpace.isEmpty());
    }

    void finish() {
        if (lineHasTag && !linePrints) {
            lineSpace.forEach(space -> space.keepUntil(lineStart));
        }
    }

    private void dropSilentLine(Draft.Text text, int start, int end) {
        int visible = start;
        while (visible < end && source.charAt(visible) != '\n' && Strings.isSpace(source.charAt(visible))) {
            visible++;
        }
        if (visible < end && source.charAt(visible) == '\n' && lineHasTag && !linePrints) {
            finish();
            text.keepFrom(visible + 1);
        }
        int lastLine = end;
        while (lastLine > start && source.charAt(lastLine - 1) != '\n') {
            lastLine--;
        }
        if (lastLine > start) {
            lineSpace.clear();
            lineStart = lastLine;
            lineHasTag = false;
            linePrints = false;
        }
        lineSpace.add(text);
        linePrints |= Strings.skipSpace(source, lastLine, end) < end;
    }
}
