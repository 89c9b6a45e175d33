package org.proofgraph.dsl.assist;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds what a misspelt name may have been meant as. */
final class SimilarNames {
    private static final int MAX_LENGTH = 100;
    private static final int LETTERS_PER_SLIP = 3;

    private SimilarNames() {}

    /** The nearest first. Case does not count. */
    static List<String> nearest(String written, Collection<String> candidates) {
        int allowed = Math.max(1, written.length() / LETTERS_PER_SLIP);
        Map<String, Integer> distances = new LinkedHashMap<>();
        for (String name : candidates) {
            if (name.length() <= MAX_LENGTH && Math.abs(name.length() - written.length()) <= allowed) {
                distances.put(name, distance(written.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT)));
            }
        }
        return distances.keySet().stream()
                .filter(name -> distances.get(name) <= allowed)
                .sorted(Comparator.comparing(distances::get))
                .toList();
    }

    /** The fewest slips between two words. A slip adds, drops or changes a letter, or swaps two neighbours. */
    private static int distance(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                table[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(table[i - 1][j], table[i][j - 1]) + 1,
                                table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[a.length()][b.length()];
    }
}
