package org.idae.internal.workbench.sweep;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import org.idae.internal.api.SharedTable;

/**
 * The keys that a short heading may stand for. A symbol is never taken for its key, since n may as
 * well count replicates, T a time and H a humidity.
 */
final class Symbols {
  private static final Map<String, String> BY_KEY =
      Map.ofEntries(
          entry("electrons", "n|z|ne|nel"),
          entry("pairs", "n|np|nb|npairs|nbands|bands|fingers"),
          entry("temperature", "t|temp|θ|ϑ"),
          entry("thickness", "t|th|thick"),
          entry("diffusion", "d|diff|d0"),
          entry("diffusion-ox", "do|dox"),
          entry("diffusion-red", "dr|dred"),
          entry("conc-red", "c|c0|c\\*|cb|conc|concentration|cr|cred"),
          entry("conc-ox", "c|c0|c\\*|cb|conc|concentration|co|cox"),
          entry("width", "w|we"),
          entry("width-a", "wa|w1"),
          entry("width-b", "wb|w2|wc"),
          entry("gap", "g|s|wg"),
          entry("height", "h"),
          entry("length", "l|b|len"),
          entry(SharedTable.FORMAL_POTENTIAL, "e|e[0o°f]['′]?|eh|e1"),
          entry("collector-potential", "eb|ec|ecol"),
          entry("rate-constant", "k|k[0o°s]"),
          entry("transfer-coefficient", "α|alpha"));

  private Symbols() {}

  /** The keys that a heading's name may mean, in the order of the given ones. */
  static List<String> meanings(String name, List<String> keys) {
    String symbol = name.replaceAll("[-.]", "");
    return keys.stream()
        .filter(key -> BY_KEY.containsKey(key) && symbol.matches(BY_KEY.get(key)))
        .toList();
  }
}
