package dev.liquid.internal.filters.jekyll;

import dev.liquid.internal.filters.TextFilters;
import dev.liquid.internal.text.Strings;
import dev.liquid.internal.value.Budget;
import dev.liquid.internal.value.TextBuilder;
import java.text.Normalizer;
import java.util.List;
import java.util.function.IntPredicate;

/** Jekyll's {@code slugify}. */
final class Slugs {
    /** The Latin letters whose ASCII spelling is not what is left without their accent. */
    private static final String IRREGULAR = "ÆÐ×ØÞßæðøþĐđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧ";

    private static final List<String> IRREGULAR_SPELLINGS =
            List.of("ae d x o th ss ae d o th d d h h i ij ij k l l l l 'n ng ng oe oe t t".split(" ", -1));

    private Slugs() {}

    /** A mode that Jekyll does not know, such as {@code none}, only lowers the case. */
    static String of(String text, String mode, Budget budget) {
        return TextFilters.downcase(
                switch (mode) {
                    case "default" -> hyphenate(text, Slugs::isAlphanumeric);
                    case "pretty" -> hyphenate(text, c -> isAlphanumeric(c) || "._~!$&'()+,;=@".indexOf(c) >= 0);
                    case "ascii" -> hyphenate(text, c -> c <= 'z' && isAlphanumeric(c));
                    case "latin" -> hyphenate(transliterate(text, budget), Slugs::isAlphanumeric);
                    case "raw" -> hyphenate(text, c -> !Strings.isSpace(c));
                    default -> text;
                });
    }

    private static boolean isAlphanumeric(int c) {
        return Character.isLetterOrDigit(c) || isMark(c);
    }

    static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    private static String hyphenate(String text, IntPredicate kept) {
        StringBuilder slug = new StringBuilder();
        boolean inGap = false;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {

            int c = text.codePointAt(i);
            boolean keep = kept.test(c);
            if (keep || !inGap) {
                slug.appendCodePoint(keep ? c : '-');
            }
            inGap = !keep;
        }
        int from = !slug.isEmpty() && slug.charAt(0) == '-' ? 1 : 0;
        int to = slug.length() > from && slug.charAt(slug.length() - 1) == '-' ? slug.length() - 1 : slug.length();
        return slug.substring(from, to);
    }

    /** Jekyll knows the letters of Latin-1 and Latin Extended-A. All others become a gap. */
    private static String transliterate(String text, Budget budget) {
        TextBuilder ascii = new TextBuilder(budget);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 'À' || c > 'ž' || c == '÷') {
                ascii.append(c <= Byte.MAX_VALUE ? c : ' ');
            } else if (IRREGULAR.indexOf(c) >= 0) {
                ascii.append(IRREGULAR_SPELLINGS.get(IRREGULAR.indexOf(c)));
            } else {

                ascii.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD)
                        .charAt(0));
            }
        }
        return ascii.toString();
    }
}
