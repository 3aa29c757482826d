package org.idae.internal.studies.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.idae.api.Case;
import org.idae.api.model.Parameter;
import org.idae.internal.api.DielectricKeys;
import org.idae.internal.api.Electrolyte;

/** The keys of a case that a spectrum is solved for. */
public final class SpectrumKeys {
  private SpectrumKeys() {}

  /**
   * Those that are fitted unless others are named: the solution's, and those of bare electrodes.
   */
  public static List<String> usual(Case input) {
    String conductivity = Electrolyte.CONDUCTIVITY.key();
    String exponent = Electrolyte.CPE_EXPONENT.key();
    if (has(input, DielectricKeys.FILM_THICKNESS.key())) {
      return List.of(conductivity);
    }
    return input.given().containsKey(exponent)
        ? List.of(conductivity, Electrolyte.DOUBLE_LAYER.key())
        : List.of(conductivity, Electrolyte.DOUBLE_LAYER.key(), exponent);
  }

  /** The further keys that are worth offering beside the {@link #usual} ones. */
  public static List<String> further(Case input) {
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
