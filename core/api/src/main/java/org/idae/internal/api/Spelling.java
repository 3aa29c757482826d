package org.idae.internal.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Finds the word that a user probably meant. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;

  private Spelling() {}

  /** The mend for an unknown word: the nearest known one, or else all of them. */
  public static String mend(String word, Collection<String> known) {
    return nearest(word, known)
        .map(best -> "did you mean `" + best + "`?")
        .orElseGet(() -> "choose from " + String.join(", ", known));
  }

  /** The known word that is at most a few slips away. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    if (word.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    Function<String, Integer> slips = other -> distance(typed, other.toLowerCase(Locale.ROOT));
    return known.stream()
        .min(Comparator.comparing(slips))
        .filter(best -> slips.apply(best) <= Math.max(1, (typed.length() + 1) / 3))
        .or(
            () ->
                known.stream().filter(k -> typed.length() > 2 && k.startsWith(typed)).findFirst());
  }

  /** A user's text in backticks, short and free of control characters, for a message. */
  public static String quote(String text) {
    String head = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "`" + head.replaceAll("\\p{Cc}", "?") + "`";
  }

  /** Edit distance in which swapping two neighbours is one slip. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
