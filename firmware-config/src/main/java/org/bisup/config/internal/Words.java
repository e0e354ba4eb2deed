package org.bisup.config.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Spelling and phrasing for keys, choices and messages. */
final class Words {
    private static final int MAX_QUOTED = 70;
    private static final int MAX_LISTED = 32;

    private Words() {}

    /** Returns a constant as the file spells it: {@code LINK_RESTART} is {@code link-restart}. */
    static String of(Enum<?> constant) {
        return normal(constant.name());
    }

    static String quote(String text) {
        return '"' + shorten(text) + '"';
    }

    static String shorten(String text) {
        return text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    }

    /** Returns "a, b or c". */
    static String either(Collection<String> words) {
        List<String> shown = words.stream().limit(MAX_LISTED).toList();
        int last = shown.size() - 1;
        if (last < 1) {
            return String.join("", shown);
        }
        return words.size() > MAX_LISTED
                ? String.join(", ", shown) + " or " + (words.size() - MAX_LISTED) + " more"
                : String.join(", ", shown.subList(0, last)) + " or " + shown.get(last);
    }

    /** Returns the candidate that {@code word} is most likely a misspelling of. */
    static Optional<String> nearest(String word, Collection<String> candidates) {
        String typed = normal(shorten(word));
        int tolerance = Math.max(1, typed.length() / 3);
        return candidates.stream()
                .filter(candidate -> distance(typed, normal(candidate)) <= tolerance)
                .min(Comparator.comparingInt(candidate -> distance(typed, normal(candidate))));
    }

    private static String normal(String word) {
        return word.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Counts insertions, deletions, substitutions and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int substitution = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(substitution, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
