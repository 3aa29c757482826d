package org.idae.internal.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.idae.api.units.Dimension;
import org.idae.internal.io.cases.Quantities;

/** Lets {@code --gap 5 um} stand without quotes, which the shell splits into two words. */
final class LooseUnits {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?");

  /** Only the size of a figure is given in these. */
  private static final Set<String> INCHES = Set.of("in", "inch", "inches");

  private LooseUnits() {}

  static List<String> joined(List<String> words) {
    List<String> joined = new ArrayList<>();
    for (String word : words) {
      int last = joined.size() - 1;
      if (last >= 1
          && joined.get(last - 1).startsWith("--")
          && NUMBER.matcher(joined.get(last)).matches()
          && isUnit(word)) {
        joined.set(last, joined.get(last) + " " + word);
      } else {
        joined.add(word);
      }
    }
    return joined;
  }

  private static boolean isUnit(String word) {
    return !word.isEmpty()
        && !word.startsWith("-")
        && !new File(word).exists()
        && (INCHES.contains(word)
            || Arrays.stream(Dimension.values())
                .anyMatch(dimension -> Quantities.measures(word, dimension)));
  }
}
