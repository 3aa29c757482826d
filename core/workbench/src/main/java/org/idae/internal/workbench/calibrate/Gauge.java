package org.idae.internal.workbench.calibrate;

import java.util.List;
import java.util.Optional;

/** One way of taking a current from a curve, which is the same for every file of a calibration. */
interface Gauge {
  /**
   * What a curve gave.
   *
   * @param current with the sign that was stored
   * @param doubt why it is not the steady current, as a clause about the curve
   */
  record Taken(double current, Optional<String> doubt) {}

  /**
   * The current of a curve.
   *
   * @throws org.idae.api.InputException if it cannot be taken as the others are
   */
  Taken take(SpecimenCurve curve);

  /** What is taken, in sentences. */
  List<String> notes();

  /** Whether the analyte is oxidised; empty if the curves do not show it. */
  default Optional<Boolean> oxidises() {
    return Optional.empty();
  }
}
