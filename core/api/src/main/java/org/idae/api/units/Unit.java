package org.idae.api.units;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A product of prefixed units, which is 10^decade × 60^sixties times an SI unit.
 *
 * @param decade the power of ten
 * @param sixties the power of sixty, from minutes and hours
 * @param powers the exponent of each base unit that occurs
 */
record Unit(int decade, int sixties, Map<String, Integer> powers) {
  private static final Map<String, Unit> NAMED =
      Map.ofEntries(
          entry("m", si(Map.of("m", 1))),
          entry("s", si(Map.of("s", 1))),
          entry("mol", si(Map.of("mol", 1))),
          entry("A", si(Map.of("A", 1))),
          entry("V", si(Map.of("V", 1))),
          entry("K", si(Map.of("K", 1))),
          entry("Hz", si(Map.of("s", -1))),
          entry("ohm", si(Map.of("V", 1, "A", -1))),
          entry("S", si(Map.of("A", 1, "V", -1))),
          entry("C", si(Map.of("A", 1, "s", 1))),
          entry("F", si(Map.of("A", 1, "s", 1, "V", -1))),
          entry("H", si(Map.of("V", 1, "s", 1, "A", -1))),
          entry("min", new Unit(0, 1, Map.of("s", 1))),
          entry("h", new Unit(0, 2, Map.of("s", 1))),
          entry("L", new Unit(-3, 0, Map.of("m", 3))),
          entry("M", new Unit(3, 0, Map.of("mol", 1, "m", -3))),
          entry("%", new Unit(-2, 0, Map.of())));
  private static final Map<Character, Integer> PREFIXES =
      Map.of('f', -15, 'p', -12, 'n', -9, 'u', -6, 'μ', -6, 'm', -3, 'c', -2, 'd', -1, 'k', 3);

  /** Before another unit a capital is a slip, as in Mm for mM or MV for mV, and is refused. */
  private static final Set<String> TAKE_CAPITALS = Set.of("Hz", "ohm");

  private static final Map<Character, Integer> CAPITALS = Map.of('K', 3, 'M', 6, 'G', 9, 'T', 12);
  private static final Map<String, List<String>> SYNONYMS =
      Map.of(
          "um", List.of("micron", "microns"),
          "L", List.of("l"),
          "s", List.of("sec", "secs", "second", "seconds"),
          "min", List.of("mins", "minute", "minutes"),
          "h", List.of("hr", "hrs", "hour", "hours"),
          "ohm", List.of("Ω", "Ohm", "ohms", "Ohms"));
  private static final Pattern FACTOR =
      Pattern.compile("\\s*([/*·⋅.]?)\\s*([\\p{L}%]+)(?:(?:\\^|\\*\\*)?\\(?([-+]?\\d)\\)?)?");

  /** Reads text in Unicode's compatibility form, where µ is μ and ² is 2. */
  static Optional<Unit> parse(String text) {
    Matcher factor = FACTOR.matcher(text);
    Map<String, Integer> powers = new HashMap<>();
    int decade = 0;
    int sixties = 0;
    for (int at = text.startsWith("1/") ? 1 : 0; at < text.length(); at = factor.end()) {
      Unit unit = factor.region(at, text.length()).lookingAt() ? named(factor.group(2)) : null;
      if (unit == null) {
        return Optional.empty();
      }
      int written = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      int power = factor.group(1).equals("/") ? -written : written;
      decade += power * unit.decade;
      sixties += power * unit.sixties;
      unit.powers.forEach((base, exponent) -> powers.merge(base, power * exponent, Integer::sum));
    }
    powers.values().removeIf(exponent -> exponent == 0);
    return Optional.of(new Unit(decade, sixties, powers));
  }

  boolean measures(Dimension dimension) {
    return parse(dimension.unit()).orElseThrow().powers.equals(powers);
  }

  private static Unit si(Map<String, Integer> powers) {
    return new Unit(0, 0, powers);
  }

  private static @Nullable Unit named(String word) {
    String name = usualName(word);
    if (NAMED.containsKey(name)) {
      return NAMED.get(name);
    }
    String stem = usualName(name.substring(1));
    Unit rest = NAMED.get(stem);
    Integer prefix = PREFIXES.get(name.charAt(0));
    if (prefix == null && TAKE_CAPITALS.contains(stem)) {
      prefix = CAPITALS.get(name.charAt(0));
    }
    return prefix == null || rest == null || rest.sixties != 0
        ? null
        : new Unit(prefix + rest.decade, 0, rest.powers);
  }

  private static String usualName(String word) {
    for (Map.Entry<String, List<String>> name : SYNONYMS.entrySet()) {
      if (name.getValue().contains(word)) {
        return name.getKey();
      }
    }
    return word;
  }
}
