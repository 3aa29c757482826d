package org.idae.internal.studies.capacitance;

import static org.idae.internal.api.DielectricKeys.FILM_PERMITTIVITY;
import static org.idae.internal.api.DielectricKeys.FILM_THICKNESS;
import static org.idae.internal.api.DielectricKeys.PERMITTIVITY;
import static org.idae.internal.api.DielectricKeys.ROOF_PERMITTIVITY;
import static org.idae.internal.api.DielectricKeys.STRAY_CAPACITANCE;
import static org.idae.internal.api.DielectricKeys.SUBSTRATE_PERMITTIVITY;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;

/**
 * The capacitance of a chip in air, with no film and no roof, and the key that it fixes.
 *
 * @param farads what was measured
 * @param fixed the substrate's permittivity, or the stray capacitance
 */
record BareChip(double farads, Parameter fixed) {
  static final String KEY = "blank";

  /** It fixes the substrate unless the case gives that, or it is the key to be solved for. */
  static BareChip of(double farads, Case input, Optional<String> solved) {
    boolean substrate =
        input.given().containsKey(SUBSTRATE_PERMITTIVITY.key())
            || solved.equals(Optional.of(SUBSTRATE_PERMITTIVITY.key()));
    if (substrate && solved.equals(Optional.of(STRAY_CAPACITANCE.key()))) {
      throw new InputException(
          KEY,
          "fixes stray-capacitance here, because substrate-permittivity is given, so that cannot be solved for too; leave one of them out");
    }
    return new BareChip(farads, substrate ? STRAY_CAPACITANCE : SUBSTRATE_PERMITTIVITY);
  }

  /**
   * The case with the value that gives its bare chip this capacitance.
   *
   * @throws InputException if there is none
   */
  Case calibrate(Case input, ToDoubleFunction<Case> capacitance) {
    Case bare =
        input
            .with(FILM_THICKNESS.key(), 0)
            .with(FILM_PERMITTIVITY.key(), 1)
            .with(PERMITTIVITY.key(), 1)
            .with(ROOF_PERMITTIVITY.key(), 1);
    DoubleUnaryOperator at = value -> capacitance.applyAsDouble(bare.with(fixed.key(), value));
    if (fixed.equals(SUBSTRATE_PERMITTIVITY)) {
      return input.with(
          fixed.key(),
          new KeySearch(fixed, Optional.empty(), at).findAll(farads, true, KEY).get(0));
    }
    double combs = at.applyAsDouble(0);
    if (combs > farads) {
      throw new InputException(
          KEY,
          "%s is less than the %s of the bare combs alone, so no stray capacitance explains it; leave out substrate-permittivity, and it fixes that instead"
              .formatted(
                  Dimension.CAPACITANCE.format(farads, 5), Dimension.CAPACITANCE.format(combs, 5)));
    }
    return input.with(fixed.key(), farads - combs);
  }
}
