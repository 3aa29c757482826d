package org.idae.api.units;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A product of prefixed units. Every unit here is a power of ten times an SI unit.
 *
 * @param decade that power of ten
 * @param powers the exponent of each base unit that occurs
 */
record Unit(int decade, Map<String, Integer> powers) {
  private static final Map<String, Unit> NAMED =
      Map.of(
          "m", new Unit(0, Map.of("m", 1)),
          "s", new Unit(0, Map.of("s", 1)),
          "mol", new Unit(0, Map.of("mol", 1)),
          "A", new Unit(0, Map.of("A", 1)),
          "V", new Unit(0, Map.of("V", 1)),
          "K", new Unit(0, Map.of("K", 1)),
          "L", new Unit(-3, Map.of("m", 3)),
          "l", new Unit(-3, Map.of("m", 3)),
          "M", new Unit(3, Map.of("mol", 1, "m", -3)),
          "%", new Unit(-2, Map.of()));
  private static final Map<Character, Integer> PREFIXES =
      Map.of('f', -15, 'p', -12, 'n', -9, 'u', -6, 'μ', -6, 'm', -3, 'c', -2, 'd', -1, 'k', 3);
  private static final Map<String, String> SYNONYMS =
      Map.of("micron", "um", "microns", "um", "sec", "s");
  private static final Pattern FACTOR =
      Pattern.compile("\\s*([/*·⋅.]?)\\s*([\\p{L}%]+)(?:(?:\\^|\\*\\*)?\\(?([-+]?\\d)\\)?)?");

  /** Reads text in Unicode's compatibility form, where µ is μ and ² is 2. */
  static Optional<Unit> parse(String text) {
    Matcher factor = FACTOR.matcher(text);
    Map<String, Integer> powers = new HashMap<>();
    int decade = 0;
    for (int at = text.startsWith("1/") ? 1 : 0; at < text.length(); at = factor.end()) {
      Unit unit = factor.region(at, text.length()).lookingAt() ? named(factor.group(2)) : null;
      if (unit == null) {
        return Optional.empty();
      }
      int written = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      int power = factor.group(1).equals("/") ? -written : written;
      decade += power * unit.decade;
      unit.powers.forEach((base, exponent) -> powers.merge(base, power * exponent, Integer::sum));
    }
    powers.values().removeIf(exponent -> exponent == 0);
    return Optional.of(new Unit(decade, powers));
  }

  boolean measures(Dimension dimension) {
    return parse(dimension.unit()).orElseThrow().powers.equals(powers);
  }

  private static @Nullable Unit named(String word) {
    String name = SYNONYMS.getOrDefault(word, word);
    Unit plain = NAMED.get(name);
    Integer prefix = PREFIXES.get(name.charAt(0));
    Unit rest = NAMED.get(name.substring(1));
    if (plain != null || prefix == null || rest == null) {
      return plain;
    }
    return new Unit(prefix + rest.decade, rest.powers);
  }
}
