package dev.liquid.internal.output;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What to write in place of some ASCII characters. */
public final class Replacements {
    private static final int ASCII = 128;
    private static final byte BEYOND_ASCII = 1;
    private static final List<String> GROUPS = List.of("&<>\"'{", "\\\t\n\r", " ", "-._,");

    /**
     * One bit for each character: its group. With an entry for every char, the copying loop needs no bounds check and
     * only one branch, which doubles its speed. Only the few cache lines that a text touches are ever loaded.
     */
    private static final byte[] GROUP_OF = groups();

    public static final Replacements NONE = new Replacements(c -> null);

    private final byte[][] table = new byte[ASCII][];
    /** The groups in which some character cannot simply be copied. */
    final int groupsToCheck;

    /** The most bytes that one char can become. */
    final int widest;

    /** What to write for a brace that is not known to stand alone, or null to leave braces to the table. */
    final byte @Nullable [] pairedBrace;

    /** The rule returns null for a character that stays. */
    public Replacements(IntFunction<@Nullable String> rule) {
        this(rule, null);
    }

    public Replacements(IntFunction<@Nullable String> rule, @Nullable String pairedBrace) {
        this.pairedBrace = pairedBrace == null ? null : pairedBrace.getBytes(StandardCharsets.UTF_8);
        int groups = BEYOND_ASCII | (pairedBrace == null ? 0 : GROUP_OF['{']);
        int longest = pairedBrace == null ? 3 : pairedBrace.length();
        for (int c = 0; c < ASCII; c++) {
            String replacement = rule.apply(c);
            table[c] = replacement == null ? new byte[] {(byte) c} : replacement.getBytes(StandardCharsets.UTF_8);
            groups |= replacement == null ? 0 : GROUP_OF[c];
            longest = Math.max(longest, table[c].length);
        }
        groupsToCheck = groups;
        widest = longest;
    }

    private static byte[] groups() {
        byte[] groups = new byte[Character.MAX_VALUE + 1];
        Arrays.fill(groups, BEYOND_ASCII);
        for (int c = 0; c < ASCII; c++) {
            int group = 0;
            while (group < GROUPS.size() && GROUPS.get(group).indexOf(c) < 0) {
                group++;
            }
            groups[c] = (byte) (2 << (Character.isLetterOrDigit(c) ? GROUPS.size() + 1 : group));
        }
        return groups;
    }

    static int groupOf(char c) {
        return GROUP_OF[c];
    }

    /** Returns what the ASCII character at an index is written as. A lone surrogate counts as {@code ?}. */
    byte[] of(String text, int index) {
        char c = text.charAt(index);
        if (c == '{' && pairedBrace != null && (index + 1 == text.length() || text.charAt(index + 1) == '{')) {
            return pairedBrace;
        }
        return table[c < ASCII ? c : '?'];
    }
}
