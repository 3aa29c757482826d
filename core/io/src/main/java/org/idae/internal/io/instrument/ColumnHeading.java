package org.idae.internal.io.instrument;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the heading of a column says.
 *
 * @param name its letters and digits without the unit, in lower case
 * @param unit its unit, if that is one of potential, current or current density
 */
record ColumnHeading(String name, @Nullable Unit unit) {
  /** The rank of a column that cannot hold what is sought. */
  static final int UNFIT = 3;

  private static final int LONGEST = 200;
  private static final Map<String, Integer> DECADES =
      Map.ofEntries(
          Map.entry("", 0),
          Map.entry("c", -2),
          Map.entry("m", -3),
          Map.entry("milli", -3),
          Map.entry("u", -6),
          Map.entry("μ", -6),
          Map.entry("micro", -6),
          Map.entry("n", -9),
          Map.entry("nano", -9),
          Map.entry("p", -12),
          Map.entry("pico", -12),
          Map.entry("f", -15));
  private static final Pattern UNIT =
      Pattern.compile(
          "(?:^|(?<=[\\s(\\[/_,]))(milli|micro|nano|pico|[muμnpf]?)(v|volts?|a|amps?|amperes?)"
              + "(?:\\s*(?:/|_per_)\\s*([cmuμ]?)m\\^?2|[\\s·⋅.*]*([cmuμ]?)m\\^?[-−]2)?"
              + "(?=\\s*(?:$|[)\\],(]|[\\s_]vs))");

  /** A factor such as 1e-6 or ×10⁵ beside a unit, which authors mean in opposite ways. */
  private static final Pattern FACTOR = Pattern.compile("\\de[-+−]?\\d|10\\^|10[-−]\\d|[x×*] ?10");

  /**
   * A logarithm, root or reciprocal, as of a Tafel or Koutecký-Levich plot, is not the quantity.
   */
  private static final Pattern DERIVED =
      Pattern.compile("[-−\\s]*((log|lg|ln|sqrt)(_?10|[ij])?(?!\\p{L})|√|1 ?/)");

  private static final List<Pattern> POTENTIALS =
      ranks(
          "we1potential|e(we|disk)|vf|workingelectrode|(potential|voltage|[euv])?\\d*(vs.*)?",
          "(?!.*(we2|ring|counter|collector)).*(potential|voltage|applied|control).*");
  private static final List<Pattern> CURRENTS =
      ranks(
          "we1current|im|i(disk|gen)|(disk|generator)(current)?|currenta|(current|i|j)?\\d*",
          "(?!.*(range|auto)).*current.*");
  private static final Pattern COLLECTOR =
      Pattern.compile("we2current|(current|i)(2|b|we2)|i(ring|col)|(current|i)?(ring|collector).*");

  /**
   * A unit that is a power of ten times V, A or A/m².
   *
   * @param potential whether it measures a potential
   * @param decade that power
   * @param perArea whether it measures a current density
   */
  record Unit(boolean potential, int decade, boolean perArea) {}

  static ColumnHeading of(String cell) {
    String text =
        Normalizer.normalize(
                cell.substring(0, Math.min(LONGEST, cell.length())), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace("âμ", "μ");
    if (DERIVED.matcher(text).lookingAt()) {
      return new ColumnHeading("", null);
    }
    ColumnHeading heading = new ColumnHeading(letters(text), null);
    Matcher found = UNIT.matcher(text);
    while (found.find()) {
      // "Current A" names a comb as often as it names a unit, and NA is no nanoampere.
      boolean comb =
          found.group().equals("a") && text.substring(0, found.start()).matches(".*\\w ");
      if (!comb && !cell.matches("(?i:#?n/a)|NA")) {
        String name = letters(text.substring(0, found.start()).replaceFirst("\\sin\\s*$", ""));
        heading = new ColumnHeading(name, FACTOR.matcher(text).find() ? null : unit(found));
      }
    }
    return heading;
  }

  /** Whether the heading is only a unit, as in a row of units. */
  boolean isBareUnit() {
    return unit != null && name.isEmpty();
  }

  /** How surely this is the generator's potential: 0 is best. A measured one beats a set one. */
  int potentialRank() {
    return rank(POTENTIALS, true);
  }

  /** How surely this is a working electrode's current: 0 is best. */
  int currentRank() {
    return isCollector() ? 0 : rank(CURRENTS, false);
  }

  boolean isCollector() {
    return COLLECTOR.matcher(name).matches()
        && (unit != null ? !unit.potential : !name.contains("potential"));
  }

  private int rank(List<Pattern> names, boolean potential) {
    if (unit != null ? unit.potential != potential : name.chars().allMatch(Character::isDigit)) {
      return UNFIT;
    }
    for (int rank = 0; rank < names.size(); rank++) {
      if (names.get(rank).matcher(name).matches()) {
        return rank;
      }
    }
    return unit != null ? names.size() : UNFIT;
  }

  private static Unit unit(Matcher found) {
    String length = found.group(3) != null ? found.group(3) : found.group(4);
    int perArea = length == null ? 0 : -2 * DECADES.getOrDefault(length, 0);
    return new Unit(
        found.group(2).startsWith("v"),
        DECADES.getOrDefault(found.group(1), 0) + perArea,
        length != null);
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\d]", "");
  }

  private static List<Pattern> ranks(String best, String second) {
    return List.of(Pattern.compile(best), Pattern.compile(second));
  }
}
