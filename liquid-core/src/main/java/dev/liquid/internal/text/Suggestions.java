package dev.liquid.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the name that an author probably meant. */
public final class Suggestions {
    private static final int LONGEST_NAME = 100;
    private static final int SHORTEST_TYPO = 3;
    private static final int MOST_CANDIDATES = 2000;

    /** What other template languages call Liquid's tags and filters. */
    private static final Map<String, String> LIQUID_NAMES = Map.ofEntries(
            Map.entry("elif", "elsif"),
            Map.entry("set", "assign"),
            Map.entry("extends", "layout"),
            Map.entry("foreach", "for"),
            Map.entry("switch", "case"),
            Map.entry("length", "size"),
            Map.entry("upper", "upcase"),
            Map.entry("uppercase", "upcase"),
            Map.entry("lower", "downcase"),
            Map.entry("lowercase", "downcase"),
            Map.entry("trim", "strip"),
            Map.entry("safe", "raw"));

    private Suggestions() {}

    /** Returns {@code " Did you mean 'x'?"}, or nothing if no candidate is close. */
    public static String didYouMean(String name, Collection<String> candidates) {
        if (name.length() > LONGEST_NAME) {
            return "";
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        String translated = LIQUID_NAMES.get(wanted);
        if (translated != null && candidates.contains(translated)) {
            return " Did you mean '" + translated + "'?";
        }
        int bestDistance = Math.min(3, (wanted.length() + 1) / 3) + 1;
        String best = null;
        for (String candidate :
                candidates.stream().limit(MOST_CANDIDATES).sorted().toList()) {
            if (!candidate.equals(name) && Math.abs(candidate.length() - name.length()) < bestDistance) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    bestDistance = distance;
                    best = candidate;
                }
            }
        }
        return best == null ? "" : " Did you mean '" + best + "'?";
    }

    public static String unknownFilter(String name, Collection<String> known) {
        return "Unknown filter '" + name + "'." + didYouMean(name, known);
    }

    /** Returns a candidate that is one slip of the finger away, or null. A plural or a number makes another name. */
    public static @Nullable String misspelled(String name, Collection<String> candidates) {
        if (name.length() > LONGEST_NAME || name.length() < SHORTEST_TYPO) {
            return null;
        }
        String wanted = folded(name);
        return candidates.stream()
                .limit(MOST_CANDIDATES)
                .filter(candidate ->
                        Math.abs(candidate.length() - name.length()) < SHORTEST_TYPO && !candidate.equals(name))
                .filter(candidate -> {
                    String other = folded(candidate);
                    return other.equals(wanted)
                            || (distance(wanted, other) == 1 && !stem(other).equals(stem(wanted)));
                })
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "");
    }

    private static String stem(String name) {
        return name.replaceFirst("[s\\d]$", "");
    }

    /** Edit distance in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
