package dev.liquid.internal.escape;

import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Output;
import dev.liquid.internal.text.Html;
import org.jspecify.annotations.Nullable;

/** Writes into a script, an event handler or a binding. */
final class ScriptEscaper extends Escaper {
    private final Encoding text;
    private final @Nullable Encoding json;
    private final @Nullable Encoding simpleJson;
    private final boolean decodes;
    private final boolean decidesSlash;

    /**
     * @param json null outside code, where JSON is text like any other
     * @param simpleJson for JSON with only plain words, or null if its quotes could end a string
     * @param decodes whether character references are read first, as the browser would read them
     * @param decidesSlash see {@link DoubtfulSlash}
     */
    ScriptEscaper(
            Encoding text,
            @Nullable Encoding json,
            @Nullable Encoding simpleJson,
            boolean decodes,
            boolean decidesSlash) {
        super(decidesSlash ? null : text, true);
        this.text = text;
        this.json = json;
        this.simpleJson = simpleJson;
        this.decodes = decodes;
        this.decidesSlash = decidesSlash;
    }

    @Override
    public void write(String value, Output out) {
        text.write(value, out);
        if (decidesSlash && (value.isEmpty() || !Character.isDigit(value.charAt(value.length() - 1)))) {
            DoubtfulSlash.watch(out);
        }
    }

    @Override
    void writeRaw(String value, Output out) {
        out.write(value);
        if (decidesSlash) {
            DoubtfulSlash.watch(out);
        }
    }

    @Override
    public boolean joinsLists() {
        return false;
    }

    @Override
    void writeMarked(Mark.Kind kind, String value, Output out) {
        if (kind == Mark.Kind.JSON) {
            Encoding encoding = simpleJson != null && isSimpleJson(value) ? simpleJson : json;
            if (encoding != null) {
                writeJson(encoding, value, out);
            } else {
                text.write(value, out);
            }
        } else if (kind == Mark.Kind.ESCAPED_JSON && json != null) {
            writeJson(json, Html.decode(value), out);
        } else {
            write(decodes && kind != Mark.Kind.HTML && kind.hasReferences() ? Html.decode(value) : value, out);
        }
    }

    private static void writeJson(Encoding encoding, String value, Output out) {
        encoding.write(out.doubtsScripts() ? DoubtfulSlash.harmless(value) : value, out);
    }
}
