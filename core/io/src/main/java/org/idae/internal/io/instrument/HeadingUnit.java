package org.idae.internal.io.instrument;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;

/**
 * A unit as a heading spells it, such as {@code UA}, {@code microamps} or {@code Ohm.cm2}. This
 * class only respells it; what it is worth is left to {@link Quantity#parse}.
 *
 * @param prefix the symbol of its prefix
 * @param base the symbol of the unit itself; {@code s} also stands for the siemens
 * @param area the unit of area that divides a current or multiplies an impedance, or nothing
 */
record HeadingUnit(String prefix, String base, String area) {
  /** Finds a unit that stands apart from the name before it. */
  static final Pattern PATTERN =
      Pattern.compile(
          "(?iu)(?:^|(?<=[\\s(\\[/_,]))(?:"
              + "(?<small>milli|micro|nano|pico|[muμnpf]?)(?<electric>v|volts?|a|amps?|amperes?)"
              + "(?:(?:\\s*(?:/|_per_)\\s*|[\\s·⋅.*]*(?=\\p{L}+\\^?[-−]))(?<per>[cmuμ]?m)\\^?[-−]?2)?"
              + "|(?<large>milli|kilo|mega|[mkgμu]?)(?<alternating>(?:ohms?|Ω)(?:\\^?[-−]1)?|hz|hertz)"
              + "(?:[\\s·⋅.*_-]*(?<times>[cmuμ]?m)\\^?2)?"
              + "|(?<lower>milli|micro|(?-i:[muμnpf]?))(?<other>s|secs?|seconds?|siemens|(?-i:F))"
              + "|(?<whole>min|mins|minutes?|h|hrs?|hours?|°|deg|degrees?|rad|radians?)"
              + ")(?=\\s*(?:$|[)\\],(]|[\\s_]vs))");

  /** The symbol of each spelling, by how the spelling begins. The first that fits is taken. */
  private static final List<Map.Entry<Pattern, String>> BASES =
      Stream.of(
              "v=V",
              "a=A",
              "(o|ω).*1=ohm-1",
              "o|ω=ohm",
              "hz|he=Hz",
              "si=S",
              "s=s",
              "f=F",
              "m=min",
              "h=h",
              "r=rad",
              "d|°=deg")
          .map(pair -> pair.split("=", 2))
          .map(pair -> Map.entry(Pattern.compile(pair[0]), pair[1]))
          .toList();

  private static final Map<String, String> PREFIXES =
      Map.of(
          "milli", "m", "micro", "u", "μ", "u", "nano", "n", "pico", "p", "kilo", "k", "mega", "M",
          "g", "G");

  private static final Map<Dimension, Set<String>> BASES_OF =
      Map.of(
          Dimension.POTENTIAL, Set.of("V"),
          Dimension.CURRENT, Set.of("A"),
          Dimension.TIME, Set.of("s", "min", "h"),
          Dimension.FREQUENCY, Set.of("Hz"),
          Dimension.RESISTANCE, Set.of("ohm"),
          Dimension.CONDUCTANCE, Set.of("s", "S", "ohm-1"),
          Dimension.CAPACITANCE, Set.of("F"),
          Dimension.NUMBER, Set.of("deg", "rad"));

  /** The unit that {@link #PATTERN} has just found. */
  static HeadingUnit of(Matcher found) {
    String prefix = first(found, "small", "large", "lower");
    String word = lower(first(found, "electric", "alternating", "other", "whole"));
    String base =
        BASES.stream()
            .filter(entry -> entry.getKey().matcher(word).lookingAt())
            .findFirst()
            .orElseThrow()
            .getValue();
    // No potentiostat measures megavolts, so MV is millivolts in capitals; MΩ is what it says.
    boolean mega = "M".equals(found.group("large"));
    String length = lower(first(found, "per", "times"));
    return new HeadingUnit(
        mega ? "M" : PREFIXES.getOrDefault(lower(prefix), lower(prefix)),
        base,
        length.isEmpty() ? "" : length + "2");
  }

  /** Whether it measures a dimension, for a given area if need be. Angles are pure numbers. */
  boolean measures(Dimension dimension) {
    return BASES_OF.getOrDefault(dimension, Set.of()).contains(base)
        && (area.isEmpty() || dimension == Dimension.CURRENT || dimension == Dimension.RESISTANCE);
  }

  /** Its size in SI units and radians, as a unit of a dimension that it {@link #measures}. */
  BigDecimal size(Dimension dimension) {
    if (dimension == Dimension.NUMBER) {
      return BigDecimal.valueOf(base.equals("deg") ? Math.PI / 180 : 1);
    }
    String symbol = dimension == Dimension.CONDUCTANCE && base.equals("s") ? "S" : base;
    BigDecimal size = Quantity.parse("1 " + prefix + symbol, dimension).exact();
    if (area.isEmpty()) {
      return size;
    }
    BigDecimal surface = Quantity.parse("1 " + area, Dimension.AREA).exact();
    return dimension == Dimension.CURRENT ? size.divide(surface) : size.multiply(surface);
  }

  private static String first(Matcher found, String... groups) {
    return Stream.of(groups).map(found::group).filter(Objects::nonNull).findFirst().orElse("");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
