package org.idae.internal.models.drop;

import java.util.List;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.api.model.Reading;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;

/** Chips under a drop, in micrometres. */
final class DropCases {
  static final double UM = 1e-6;

  private static final Idae IDAE = Idae.load();

  private DropCases() {}

  /** In 1 mM of the reduced species, with D = 650 µm²/s. */
  static Case chip(double widthA, double widthB, double gap, int pairs, double length) {
    return of("open-drop", widthA, widthB, gap).with("pairs", pairs).with("length", length * UM);
  }

  static Case endless(double widthA, double widthB, double gap) {
    return of("interdigitated", widthA, widthB, gap).with("height", "open");
  }

  private static Case of(String model, double widthA, double widthB, double gap) {
    return Case.of(IDAE.model(model))
        .with("width-a", widthA * UM)
        .with("width-b", widthB * UM)
        .with("gap", gap * UM)
        .with("conc-red", "1 mM")
        .with("diffusion", "650 um2/s");
  }

  static Prediction predict(Case input) {
    return IDAE.predict(input);
  }

  static SolvedCell solve(Case input) {
    return predict(input).cell();
  }

  static double reading(List<Reading> readings, String name) {
    return readings.stream()
        .filter(reading -> reading.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value()
        .toDouble();
  }

  /** The flux that leaves A when one comb is at 1, and the other at 0. */
  static double fromA(Response response, double gammaSquared, boolean raisedIsA) {
    double[][] y = response.at(gammaSquared);
    List<Response.Patch> patches = response.patches();
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      for (int j = 0; j < y.length; j++) {
        sum += patches.get(i).isA() && patches.get(j).isA() == raisedIsA ? y[i][j] : 0;
      }
    }
    return sum;
  }
}
