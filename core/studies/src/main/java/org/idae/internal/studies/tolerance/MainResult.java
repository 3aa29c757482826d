package org.idae.internal.studies.tolerance;

import java.util.List;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;

/** Picks the result that a study of a case is about. */
public final class MainResult {
  private static final List<String> BY_IMPORTANCE =
      List.of(
          "settling_time",
          "limiting_current",
          "limiting_current_per_band",
          "capacitance",
          "shape_factor");

  private MainResult() {}

  /**
   * The settling time, if it was asked for, or the limiting current; failing that the current per
   * band, the capacitance, or the shape factor.
   */
  public static Reading main(List<Reading> readings) {
    return BY_IMPORTANCE.stream()
        .flatMap(name -> readings.stream().filter(reading -> reading.name().equals(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "in a flow there is no shape factor, only currents; give length, diffusion, and conc-red or conc-ox"));
  }

  /** The value that a reading of the nominal case has in a changed one. */
  static double value(Reading nominal, Prediction changed) {
    return value(nominal, changed.steadyReadings()).toDouble();
  }

  static Real value(Reading nominal, List<Reading> changed) {
    for (Reading reading : changed) {
      if (reading.name().equals(nominal.name())) {
        return reading.value();
      }
    }
    throw new InputException("the case then lacks an input for " + nominal.key());
  }
}
