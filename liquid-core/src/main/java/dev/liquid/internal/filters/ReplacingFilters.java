package dev.liquid.internal.filters;

import dev.liquid.internal.escape.MarkedWriter;
import dev.liquid.internal.output.Mark;
import dev.liquid.internal.output.Marked;
import dev.liquid.internal.signature.Gives;
import dev.liquid.internal.signature.Takes;
import dev.liquid.internal.text.Search;
import dev.liquid.internal.value.Printing;
import dev.liquid.internal.value.TextBuilder;
import dev.liquid.internal.value.Values;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Filters that replace or remove a part of a text. */
final class ReplacingFilters {
    private ReplacingFilters() {}

    static void addTo(FilterTable table) {
        table.filter("replace", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .optional("replacement", Takes.TEXT, "")
                .help("Replaces a part wherever it stands.", "{{ 'a-b-c' | replace: '-', '+' }}", "a+b+c")
                .is((input, part, replacement, values) -> replace(input, part, replacement, true, values));
        table.filter("replace_first", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .optional("replacement", Takes.TEXT, "")
                .help("Replaces a part where it first stands.", "{{ 'a-b-c' | replace_first: '-', '+' }}", "a+b-c")
                .is((input, part, replacement, values) -> replace(input, part, replacement, false, values));
        table.filter("replace_last", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .required("replacement", Takes.TEXT)
                .help("Replaces a part where it last stands.", "{{ 'a-b-c' | replace_last: '-', '+' }}", "a-b+c")
                .is(ReplacingFilters::replaceLast);
        table.filter("remove", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .help("Removes a part wherever it stands.", "{{ 'a-b-c' | remove: '-' }}", "abc")
                .is((input, part, values) -> replace(input, part, "", true, values));
        table.filter("remove_first", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .help("Removes a part where it first stands.", "{{ 'a-b-c' | remove_first: '-' }}", "ab-c")
                .is((input, part, values) -> replace(input, part, "", false, values));
        table.filter("remove_last", Takes.TEXT, Gives.TEXT)
                .required("part", Takes.TEXT)
                .help("Removes a part where it last stands.", "{{ 'a-b-c' | remove_last: '-' }}", "a-bc")
                .is((input, part, values) -> replaceLast(input, part, "", values));
    }

    private static CharSequence replace(
            @Nullable Object input, @Nullable Object part, @Nullable Object with, boolean all, Values values) {
        Replacing replacing = new Replacing(input, part, with, values);
        String text = replacing.text.toString();
        String needle = replacing.needle.toString();
        for (int found = Search.indexOf(text, needle, 0);
                found >= 0;
                found = all ? nextMatch(text, needle, found + needle.length()) : -1) {
            replacing.replaceAt(found, true);
        }
        return replacing.result();
    }

    /** The empty string is found between all code points. */
    private static int nextMatch(String text, String needle, int from) {
        if (!needle.isEmpty()) {
            return Search.indexOf(text, needle, from);
        }
        return from < text.length() ? text.offsetByCodePoints(from, 1) : -1;
    }

    private static CharSequence replaceLast(
            @Nullable Object input, @Nullable Object part, @Nullable Object with, Values values) {
        Replacing replacing = new Replacing(input, part, with, values);
        int found = Search.lastIndexOf(replacing.text.toString(), replacing.needle.toString());
        if (found >= 0) {
            replacing.replaceAt(found, false);
        }
        return replacing.result();
    }

    /** One run over a text, from its start to its end. */
    private static final class Replacing {
        final CharSequence text;
        final CharSequence needle;
        private final CharSequence replacement;
        private final Values values;
        private @Nullable TextBuilder result;
        private int copied;
        private boolean needleIsAuthors;
        private boolean replacementIsAuthors;
        private boolean replacementIsBalanced;

        /** Whether data has chosen to cut into the author's text. */
        private boolean dataCuts;

        Replacing(@Nullable Object input, @Nullable Object part, @Nullable Object with, Values values) {
            this.text = Printing.markedText(input, values);
            this.needle = Printing.markedText(part, values);
            this.replacement = Printing.markedText(with, values);
            this.values = values;
        }

        void replaceAt(int start, boolean expands) {
            if (result == null) {
                result = new TextBuilder(values.budget());
                needleIsAuthors = Marks.isAuthors(needle);
                replacementIsAuthors = Marks.isAuthors(replacement);
                replacementIsBalanced = !(replacement instanceof Marked marked) || MarkedWriter.isBalanced(marked);
            }
            int end = start + needle.length();
            boolean inData = Cuts.touchesData(text, start, end);
            dataCuts |= (inData || !needleIsAuthors) && Cuts.touchesAuthor(text, start, end);
            // Data says where and how often a replacement goes into it. So there it is like an output: it closes
            // nothing, and leaves nothing open.
            int level = (text instanceof Marked marked
                            ? marked.mark(marked.firstPartFrom(start + 1)).level()
                            : 0)
                    + (inData ? 1 : 0);
            UnaryOperator<Mark> placed = inData && !replacementIsBalanced
                    ? Mark::asData
                    : mark -> (inData ? mark.asInserted() : mark).deeper(level);
            result.append(text, copied, start);
            int from = expands ? expand(start, end, placed, result) : 0;
            result.append(replacement, from, replacement.length(), placed);
            copied = end;
        }

        /**
         * Ruby reads backslashes in a replacement: the match, the text before or after it, or a group that is not there. Returns how much of the replacement is done.
         */
        private int expand(int start, int end, UnaryOperator<Mark> placed, TextBuilder out) {
            String plain = replacement.toString();
            UnaryOperator<Mark> copy = replacementIsAuthors ? UnaryOperator.identity() : Mark::asData;
            int done = 0;
            for (int at = plain.indexOf('\\'); at >= 0 && at + 1 < plain.length(); at = plain.indexOf('\\', done)) {
                out.append(replacement, done, at, placed);
                done = at + 2;
                if (Cuts.touchesData(replacement, at, done)) {
                    // Data that expands to nothing must still part the author's text, as an empty output does.
                    out.append("");
                    // A backslash at the end of data takes away the author's next character, which may be a quote.
                    dataCuts |= Cuts.touchesAuthor(replacement, at, done)
                            && "0&`'\\123456789+".indexOf(plain.charAt(at + 1)) >= 0;
                }
                switch (plain.charAt(at + 1)) {
                    case '0', '&' -> out.append(text, start, end, copy);
                    case '`' -> out.append(text, 0, start, copy);
                    case '\'' -> out.append(text, end, text.length(), copy);
                    case '\\' -> out.append(replacement, at, at + 1, placed);
                    case '1', '2', '3', '4', '5', '6', '7', '8', '9', '+' -> {}
                    default -> out.append(replacement, at, at + 2, placed);
                }
            }
            return done;
        }

        CharSequence result() {
            if (result == null) {
                return text;
            }
            CharSequence replaced = result.append(text, copied, text.length()).build();
            return dataCuts ? Marks.asData(replaced) : replaced;
        }
    }
}
