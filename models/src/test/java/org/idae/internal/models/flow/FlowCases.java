package org.idae.internal.models.flow;

import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;

/** Cases in micrometres and seconds, with bands 2 mm long in 1 mM of the reduced species. */
final class FlowCases {
  static final Idae IDAE = Idae.load();
  static final double UM = 1e-6;
  static final double LENGTH = 2e-3;
  static final double D = 650e-12;
  static final double FARADAY = 96485.33212;
  static final double THERMAL = 0.02569257912;

  private FlowCases() {}

  static Case channel(double a, double b, double gap, double height, int pairs, double velocity) {
    return IDAE.newCase("channel-flow")
        .with("width-a", a * UM)
        .with("width-b", b * UM)
        .with("gap", gap * UM)
        .with("height", height * UM)
        .with("pairs", pairs)
        .with("length", LENGTH)
        .with("mean-velocity", velocity * UM)
        .with("diffusion", D)
        .with("conc-red", 1.0);
  }

  static double reading(Prediction prediction, String name) {
    return prediction.readings().stream()
        .filter(reading -> reading.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value()
        .toDouble();
  }
}
