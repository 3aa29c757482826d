package org.idae.internal.workbench.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.studies.fit.Fitter;
import org.idae.internal.studies.fit.Trace;
import org.idae.internal.studies.measurement.Technique;

/** Which curves a steady wave can be fitted to, and what is said of the others. */
final class Fittable {
  private static final int MOST_NAMED = 5;

  private Fittable() {}

  /** Whether it is voltammetry whose potential moves. */
  static boolean isSweep(Curve curve) {
    return curve.technique() == Technique.VOLTAMMETRY
        && Fitter.isSweep(Trace.of(curve.generator().measurement()));
  }

  /** The reason for declining a curve of another technique. */
  static String refusal(Curve curve) {
    return "is %s, which fit does not take".formatted(kind(curve));
  }

  /** Names the curves of a file that are not among those fitted. */
  static Optional<String> skipped(Recording file, List<Curve> fitted) {
    List<Curve> others = file.curves().stream().filter(curve -> !fitted.contains(curve)).toList();
    String named =
        others.stream()
            .limit(MOST_NAMED)
            .map(curve -> "curve %d (%s)".formatted(curve.number(), kind(curve)))
            .collect(Collectors.joining(", "));
    String more =
        others.size() > MOST_NAMED ? " and " + (others.size() - MOST_NAMED) + " more" : "";
    return Optional.of(
            file.path() + ": this leaves out " + named + more + "; `curve: N` picks another curve.")
        .filter(unused -> !others.isEmpty());
  }

  private static String kind(Curve curve) {
    return switch (curve.technique()) {
      case VOLTAMMETRY -> "a constant potential";
      case PULSE -> "pulse voltammetry";
      case CHRONOAMPEROMETRY -> "chronoamperometry";
      case IMPEDANCE -> "an impedance spectrum";
    };
  }
}
