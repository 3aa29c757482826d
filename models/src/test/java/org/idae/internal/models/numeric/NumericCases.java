package org.idae.internal.models.numeric;

import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.elliptic.Real;
import org.idae.api.model.SolvedCell;

/** Makes the cases of these tests, with lengths in micrometres. */
final class NumericCases {
  static final double UM = 1e-6;
  static final double FAST = Double.POSITIVE_INFINITY;
  static final Idae IDAE = Idae.load();

  private NumericCases() {}

  static Case numeric(double widthA, double widthB, double gap, double height) {
    return of("numeric", widthA, widthB, gap, height);
  }

  static SolvedCell exact(double widthA, double widthB, double gap, double height) {
    return solve(of("interdigitated", widthA, widthB, gap, height));
  }

  static Case finite(Case cell, long pairs, double lead) {
    return cell.with("pairs", (double) pairs).with("lead", lead * UM);
  }

  static SolvedCell solve(Case cell) {
    return IDAE.predict(cell).cell();
  }

  /** The cell with slow electrodes, whose κ are per micrometre. */
  static SolvedCell slow(Case cell, double kappaA, double kappaB) {
    return solve(cell.with("rate-constant", "0.01 cm/s"))
        .kinetics()
        .orElseThrow()
        .at(kappaA / UM, kappaB / UM);
  }

  static double shapeFactor(SolvedCell cell) {
    return cell.shapeFactor().toDouble();
  }

  static double meanXi(SolvedCell cell) {
    return cell.meanXi().orElseThrow().toDouble();
  }

  static double estimate(SolvedCell cell) {
    return cell.errorEstimate().orElseThrow();
  }

  static double reading(SolvedCell cell, String name) {
    return cell.readings().stream()
        .filter(reading -> reading.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value()
        .toDouble();
  }

  static double xi(SolvedCell cell, double x, double z) {
    return cell.field().orElseThrow().xi(real(x * UM), real(z * UM)).toDouble();
  }

  static double bulkWeight(SolvedCell cell, double x, double z) {
    return cell.field().orElseThrow().weights(real(x * UM), real(z * UM)).bulk().toDouble();
  }

  static Real real(double value) {
    return IDAE.backend("double").of(value);
  }

  private static Case of(String model, double widthA, double widthB, double gap, double height) {
    return IDAE.newCase(model)
        .with("width-a", widthA * UM)
        .with("width-b", widthB * UM)
        .with("gap", gap * UM)
        .with("height", height * UM);
  }
}
