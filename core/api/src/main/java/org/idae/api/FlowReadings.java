package org.idae.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Flow;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.api.units.Dimension;

/** The results and the warnings that only a cell with a flow has. */
final class FlowReadings {
  /** An estimated error above this is worth a warning. */
  private static final double ROUGH = 3e-3;

  private FlowReadings() {}

  /** For a prediction that has a solution. */
  static List<Reading> of(Prediction prediction, Flow flow) {
    Voltammogram wave = prediction.voltammogram();
    Solution solution = wave.solution();
    OperatingPoint main = wave.mainLimit();
    List<Reading> readings = new ArrayList<>();
    Optional<Real> metres =
        prediction.cell().length().flatMap(length -> prediction.cell().bands().map(length::times));
    if (metres.isPresent() && wave.experiment().mode().hasExternalCounter()) {
      // What A makes and B does not turn back, over the inflow of the species that this uses up.
      Real net = main.currentA().plus(main.currentB());
      Real inflow =
          (net.signum() > 0 ? solution.concRed() : solution.concOx())
              .times(solution.molarCharge())
              .times(metres.get())
              .times(prediction.backend().of(flow.supply()));
      // Rounding may take a full conversion a little beyond 1.
      Real share =
          inflow.signum() == 0 ? inflow : net.abs().over(inflow).min(prediction.backend().of(1));
      readings.add(
          new Reading("converted_share", "Share of the inflow converted", Dimension.NUMBER, share));
    }
    int drop = main.drop().signum();
    boolean anodic = drop == 0 ? solution.concRed().signum() > 0 : drop > 0;
    double diffusion = (anodic ? solution.diffusionRed() : solution.diffusionOx()).toDouble();
    readings.add(
        new Reading(
            "peclet",
            "Péclet number",
            Dimension.NUMBER,
            prediction.backend().of(flow.peclet(diffusion))));
    return readings;
  }

  static List<String> warnings(Prediction prediction) {
    if (prediction.cell().flow().isEmpty() || !prediction.hasSolution()) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    for (Parameter parameter : Solution.parameters()) {
      if (parameter.shorthand().isPresent()
          && prediction.input().solution().quantity(parameter).isEmpty()) {
        warnings.add(
            "In a flow the currents depend on "
                + parameter.key()
                + " too, through what the collector turns back.");
      }
    }
    double error = prediction.voltammogram().errorEstimate().orElseThrow();
    if (error > ROUGH) {
      warnings.add(
          "The transport is not fully resolved in this cell: the currents may be off by "
              + Dimension.NUMBER.format(100 * error, 2)
              + " %.");
    }
    return warnings;
  }
}
