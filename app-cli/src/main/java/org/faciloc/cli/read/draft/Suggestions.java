package org.faciloc.cli.read.draft;

import java.util.Locale;
import java.util.Optional;

/** Finds the known word that a misspelt one probably stands for. */
public final class Suggestions {
  private static final int LONGEST_WORD = 80;
  private static final int MOST_EDITS = 3;

  private Suggestions() {}

  /** {@code ; did you mean "x"?} to end a fault with, or nothing if no candidate is close. */
  public static String didYouMean(String word, Iterable<String> candidates) {
    return closest(word, candidates)
        .map(match -> "; did you mean " + Faults.quote(match) + "?")
        .orElse("");
  }

  /** The first of the closest candidates, ignoring case, punctuation and zeros that add nothing. */
  public static Optional<String> closest(String word, Iterable<String> candidates) {
    String wanted = simplified(word);
    if (wanted.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    int allowed = Math.min(MOST_EDITS, (wanted.length() + 1) / 4 + (wanted.length() > 4 ? 1 : 0));
    String best = null;
    for (String candidate : candidates) {
      String known = simplified(candidate);
      if (Math.abs(known.length() - wanted.length()) <= allowed) {
        int edits = edits(wanted, known);
        if (edits <= allowed) {
          best = candidate;
          allowed = edits - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static String simplified(String word) {
    StringBuilder kept = new StringBuilder();
    // A program that holds ids as decimals writes 7 as 7.0, which is no slip for 70.
    String whole = word.endsWith(".0") ? word.substring(0, word.length() - 2) : word;
    for (char c : whole.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c) && (c != '0' || !kept.isEmpty())) {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        if (swapped) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
