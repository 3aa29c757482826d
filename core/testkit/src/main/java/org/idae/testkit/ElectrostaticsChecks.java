package org.idae.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Electrostatics.Layer;
import org.idae.api.model.Electrostatics.StackField;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;

/** What every {@link Electrostatics} must do. */
final class ElectrostaticsChecks {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;
  private static final Layer AIR = new Layer(ENDLESS, 1, 0);

  /** Beside this permittivity, air takes no field. */
  private static final double STRONG = 1e9;

  private ElectrostaticsChecks() {}

  static void check(SolvedCell cell) {
    Electrostatics bands = cell.electrostatics().orElseThrow();
    StackField filled = filled(bands, STRONG, 0);
    assertThat(filled.errorEstimate()).as("the error estimate").isBetween(0.0, 0.05);
    double percent = 100 * (1e-6 + 2 * filled.errorEstimate() + 2 * cell.errorEstimate().orElse(0));
    double shape = cell.shapeFactor().toDouble();
    assertThat(filled.capacitance() / STRONG)
        .as(
            "the capacitance of a strong dielectric over its permittivity, against the shape factor")
        .isCloseTo(shape, withinPercentage(percent));
    assertThat(filled(bands, 1, STRONG).loss() / STRONG)
        .as("the loss of a conductor over its ε″, against the shape factor")
        .isCloseTo(shape, withinPercentage(percent));
    double slope =
        (filled(bands, 3.01, 0).capacitance() - filled(bands, 2.99, 0).capacitance()) / 0.02;
    assertThat(filled(bands, 3, 1e-6).loss() / 1e-6)
        .as("a small loss over its ε″, against dC/dε")
        .isPositive()
        .isCloseTo(slope, withinPercentage(0.01 + percent));
    bands
        .halfSpace()
        .ifPresent(
            half ->
                assertThat(bands.solve(List.of(AIR), List.of(AIR)).capacitance())
                    .as("the capacitance in air, against two half spaces")
                    .isCloseTo(2 * half.toDouble(), withinPercentage(percent)));
    for (Section.Band band : bands.section().bands()) {
      double[] middle = {(band.left() + band.right()) / 2};
      assertThat(filled.potential(middle, new double[] {band.top()})[0][0])
          .as("the potential of a band")
          .isCloseTo(band.isA() ? 0 : 1, within(0.02));
    }
  }

  /** The cell filled with one material, and air all around it. */
  private static StackField filled(Electrostatics bands, double permittivity, double loss) {
    Layer medium = new Layer(bands.section().height().toDouble(), permittivity, loss);
    return bands.solve(
        medium.thickness() < ENDLESS ? List.of(medium, AIR) : List.of(medium), List.of(AIR));
  }
}
