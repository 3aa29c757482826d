package org.idae.internal.studies.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.api.DielectricKeys;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.studies.fit.SolvableKeys;

/** The keys of a case that a spectrum is solved for. */
public final class SpectrumKeys {
  private SpectrumKeys() {}

  /**
   * Those that are fitted unless others are named: the solution's, and those of bare electrodes.
   */
  static List<String> usual(Case input) {
    String conductivity = Electrolyte.CONDUCTIVITY.key();
    String exponent = Electrolyte.CPE_EXPONENT.key();
    if (has(input, DielectricKeys.FILM_THICKNESS.key())) {
      return List.of(conductivity);
    }
    return input.given().containsKey(exponent)
        ? List.of(conductivity, Electrolyte.DOUBLE_LAYER.key())
        : List.of(conductivity, Electrolyte.DOUBLE_LAYER.key(), exponent);
  }

  /**
   * Those that are worth offering: the usual ones, what else shapes a spectrum, and the cell's
   * sizes.
   */
  public static List<String> offered(Case input) {
    Stream<String> sizes =
        SolvableKeys.of(input).stream()
            .filter(key -> input.parameter(key).dimension() == Dimension.LENGTH);
    Stream<String> exponent =
        Stream.of(Electrolyte.CPE_EXPONENT.key()).filter(key -> usual(input).size() > 1);
    return Stream.of(usual(input).stream(), exponent, further(input).stream(), sizes)
        .flatMap(keys -> keys)
        .distinct()
        .toList();
  }

  /** What else shapes the spectrum of a case. */
  static List<String> further(Case input) {
    boolean film = has(input, DielectricKeys.FILM_THICKNESS.key());
    boolean couple = !film && has(input, "conc-ox") && has(input, "conc-red");
    List<String> keys = new ArrayList<>();
    if (couple) {
      keys.add("diffusion");
      Stream.of("rate-constant").filter(input.cell()::declares).forEach(keys::add);
    }
    if (film) {
      keys.addAll(
          List.of(DielectricKeys.FILM_THICKNESS.key(), DielectricKeys.FILM_PERMITTIVITY.key()));
    }
    Stream.of(
            DielectricKeys.PERMITTIVITY,
            DielectricKeys.STRAY_CAPACITANCE,
            DielectricKeys.LEAD_INDUCTANCE)
        .map(Parameter::key)
        .forEach(keys::add);
    return List.copyOf(keys);
  }

  private static boolean has(Case input, String key) {
    return input.quantity(key).filter(quantity -> quantity.value() > 0).isPresent();
  }
}
