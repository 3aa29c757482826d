package org.idae.internal.io.instrument;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.idae.api.units.Dimension;

/** What a column of a table can hold, with the names that instruments give it, the surest first. */
enum ColumnRole {
  /** A measured potential beats a set one. */
  POTENTIAL(
      "potentials",
      Dimension.POTENTIAL,
      "V or mV",
      "we1?potential|e(we|disk)|vf|workingelectrode|(potential|voltage|[euv])?\\d*(vs.*)?",
      "ecell|[ev]mon1?",
      "(?!.*(we2|ring|counter|collector|changes)).*(potential|voltage|applied|control).*",
      ColumnRole.BY_UNIT),
  CURRENT(
      "currents",
      Dimension.CURRENT,
      "A, mA, uA or nA",
      ColumnRole.DIFFERENCE,
      "we1?current|im|i(disk|gen)|(disk|generator)(current)?|currenta|(current|i|j)?\\d*",
      "(?!.*(range|auto)).*current.*",
      ColumnRole.BY_UNIT),
  /** The clock of the whole run beats that of a step. */
  TIME(
      "times",
      Dimension.TIME,
      "s, ms or min",
      "(elapsed|total|test)?time\\d*|timeelapsed",
      ColumnRole.BY_UNIT + "t\\d*|zeit|temps|tiempo|tempo|",
      ColumnRole.BY_UNIT + ".*time.*"),
  /** This role and those below belong to spectra. */
  FREQUENCY(
      "frequencies", Dimension.FREQUENCY, "Hz or kHz", "f|freq|frequency", ColumnRole.BY_UNIT),
  Z_REAL(
      "Z′, the real part of the impedance",
      Dimension.RESISTANCE,
      "ohm or kohm",
      "z(re|real|r|prime)|(re|real)z|real(part|impedance)|impedancereal",
      "z1|re|real|rs?|resistance"),
  Z_IMAG(
      "Z″, its imaginary part",
      Dimension.RESISTANCE,
      "ohm, or -ohm if the column holds −Z″",
      "z(im|img|imag|imaginary|i|doubleprime)|(im|imag)z|imaginary(part|impedance)|impedanceimaginary",
      "z2|im|imag|imaginary|xs?|reactance"),
  Z_ABS(
      "|Z|, its modulus",
      Dimension.RESISTANCE,
      "ohm or kohm",
      "z(mod|abs|mag)|(abs|mod)z|impedance(magnitude|modulus)?",
      "z|magnitude|modulus"),
  PHASE(
      "its phase, negative for a capacitor",
      Dimension.NUMBER,
      "deg or rad, or -deg for the negative",
      "phase(of)?z|z(phz|phase)|impedancephase",
      "phase(angle|shift)?|theta|θ|phi|φ"),
  CONDUCTANCE(
      "G, the real part of the admittance",
      Dimension.CONDUCTANCE,
      "S or uS",
      "y(re|real)|rey",
      "gp?|conductance"),
  SUSCEPTANCE(
      "B, its imaginary part", Dimension.CONDUCTANCE, "S or uS", "y(im|imag)|imy", "b|susceptance"),
  CAPACITANCE(
      "Cp, the parallel capacitance", Dimension.CAPACITANCE, "F or pF", "cp|parallelcapacitance"),
  /** It has no unit. */
  DISSIPATION("D, the loss tangent", Dimension.NUMBER, "", "d|tan(delta|δ|d)|dissipation(factor)?");

  /** The names of the net current of a pulse method. */
  static final String DIFFERENCE =
      "(i|current)(diff?|difference|delta|net)|(diff?|difference|delta|δ)(i|current)|diff|we1?δcurrent|i1d";

  /** Begins the names that count only beside a fitting unit. Alone, it stands for any name. */
  private static final String BY_UNIT = "unit:";

  private final String noun;
  private final Dimension dimension;
  private final String examples;

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
  private final List<Names> names;

  private record Names(Pattern pattern, boolean needUnit) {
    static Names of(String text) {
      String pattern = text.equals(BY_UNIT) ? ".*" : text.replace(BY_UNIT, "");
      return new Names(Pattern.compile(pattern), text.startsWith(BY_UNIT));
    }
  }

  ColumnRole(String noun, Dimension dimension, String examples, String... names) {
    this.noun = noun;
    this.dimension = dimension;
    this.examples = examples;
    this.names = Stream.of(names).map(Names::of).toList();
  }

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String columnFlag() {
    return key() + "-column";
  }

  String unitFlag() {
    return key() + "-unit";
  }

  String noun() {
    return noun;
  }

  Dimension dimension() {
    return dimension;
  }

  /** Units to suggest. */
  String examples() {
    return examples;
  }

  boolean hasUnit() {
    return !examples.isEmpty();
  }

  /** The place of a name among this role's, or −1. */
  int rank(String name, boolean withUnit) {
    for (int rank = 0; rank < names.size(); rank++) {
      Names those = names.get(rank);
      if ((withUnit || !those.needUnit) && those.pattern.matcher(name).matches()) {
        return rank;
      }
    }
    return -1;
  }
}
