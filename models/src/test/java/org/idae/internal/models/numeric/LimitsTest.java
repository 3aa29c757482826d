package org.idae.internal.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.numeric.NumericCases.FAST;
import static org.idae.internal.models.numeric.NumericCases.UM;
import static org.idae.internal.models.numeric.NumericCases.bulkWeight;
import static org.idae.internal.models.numeric.NumericCases.exact;
import static org.idae.internal.models.numeric.NumericCases.finite;
import static org.idae.internal.models.numeric.NumericCases.meanXi;
import static org.idae.internal.models.numeric.NumericCases.numeric;
import static org.idae.internal.models.numeric.NumericCases.reading;
import static org.idae.internal.models.numeric.NumericCases.shapeFactor;
import static org.idae.internal.models.numeric.NumericCases.slow;
import static org.idae.internal.models.numeric.NumericCases.solve;
import static org.idae.internal.models.numeric.NumericCases.xi;

import org.idae.api.Case;
import org.idae.api.model.Kinetics;
import org.idae.api.model.SolvedCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells whose conductances follow from a closed form or from the exact model. */
class LimitsTest {
  @Test
  void thinBandsAndFastKineticsGiveTheExactModel() {
    SolvedCell exact = exact(4, 2, 3, 5);
    SolvedCell cell = slow(numeric(4, 2, 3, 5).with("thickness", "0.002 nm"), 1e7, 1e7);
    assertThat(shapeFactor(cell)).isCloseTo(shapeFactor(exact), withinPercentage(0.01));
    assertThat(meanXi(cell)).isCloseTo(meanXi(exact), withinPercentage(0.01));
  }

  @Test
  void infiniteKappaIsTheCellItself() {
    SolvedCell cell = solve(numeric(4, 2, 3, 5).with("rate-constant", "1 cm/s"));
    Kinetics kinetics = cell.kinetics().orElseThrow();
    assertThat(kinetics.rateConstant()).isEqualTo(0.01);
    assertThat(kinetics.transferCoefficient()).isEqualTo(0.5);
    assertThat(shapeFactor(kinetics.at(FAST, FAST))).isEqualTo(shapeFactor(cell));
    assertThat(shapeFactor(kinetics.at(1e300, 1e30))).isCloseTo(shapeFactor(cell), within(1e-13));
  }

  @Test
  void bandsAsTallAsTheCellAreParallelPlates() {
    Case plates = numeric(4, 2, 3, 5).with("thickness", 5 * UM);
    assertThat(shapeFactor(solve(plates))).isCloseTo(2 * 5 / 3.0, within(1e-12));
    SolvedCell slow = slow(plates, 0.5, 2);
    double resistance = 1 / 0.5 + 3 + 1 / 2.0;
    assertThat(shapeFactor(slow)).isCloseTo(2 * 5 / resistance, within(1e-12));
    assertThat(meanXi(slow)).isCloseTo((1 / 0.5 + 1.5) / resistance, within(1e-12));

    SolvedCell array = solve(finite(plates, 7, 40));
    assertThat(reading(array, "g_ab")).isCloseTo(13 * 5 / 3.0, within(1e-11));
    assertThat(reading(array, "g_a_bulk")).isCloseTo(5 / 40.0, within(1e-12));
    assertThat(reading(array, "g_b_bulk")).isCloseTo(5 / 40.0, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(longs = {20, 499, 1_000_000})
  void eachFurtherPairAddsTheShapeFactor(long pairs) {
    Case cell = numeric(4, 2, 3, 10);
    double added =
        reading(solve(finite(cell, pairs + 1, 50)), "g_ab")
            - reading(solve(finite(cell, pairs, 50)), "g_ab");
    assertThat(added).isCloseTo(shapeFactor(exact(4, 2, 3, 10)), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-100, 1e-306})
  void verySlowKineticsAreSurfaceLimited(double kappa) {
    Case cell = numeric(4, 2, 3, 5).with("thickness", 0.5 * UM);
    double surfaceA = 4 + 2 * 0.5;
    double surfaceB = 2 + 2 * 0.5;
    assertThat(shapeFactor(slow(cell, kappa, FAST)) / kappa).isCloseTo(surfaceA, within(1e-9));
    assertThat(shapeFactor(slow(cell, FAST, kappa)) / kappa).isCloseTo(surfaceB, within(1e-9));
    SolvedCell both = slow(cell, kappa, 2 * kappa);
    assertThat(shapeFactor(both) / kappa)
        .isCloseTo(1 / (1 / surfaceA + 1 / (2 * surfaceB)), within(1e-9));
    assertThat(meanXi(both)).isCloseTo(2 * surfaceB / (surfaceA + 2 * surfaceB), within(1e-9));
    assertThat(both.warnings()).isEmpty();

    SolvedCell array = slow(finite(cell, 3, 10), kappa, kappa);
    assertThat(reading(array, "g_a_bulk") / kappa).isCloseTo(3 * surfaceA, within(1e-7));
    assertThat(reading(array, "g_b_bulk") / kappa).isCloseTo(3 * surfaceB, within(1e-7));
  }

  @Test
  void aVeryShallowSlowCellIsATransmissionLine() {
    double height = 1e-5;
    double kappa = 1e-5;
    double decay = Math.sqrt(height / kappa);
    double resistance = (decay / Math.tanh(2 / decay) + 3 + decay / Math.tanh(1 / decay)) / height;
    assertThat(shapeFactor(slow(numeric(4, 2, 3, height), kappa, kappa)))
        .isCloseTo(2 / resistance, withinPercentage(0.01));
  }

  @Test
  void theMeanOfATallCellTendsToThatOfTheOpenOne() {
    double open =
        meanXi(slow(numeric(4, 1, 3, Double.POSITIVE_INFINITY).with("thickness", UM), 1, 3));
    double tall = meanXi(slow(numeric(4, 1, 3, 1e6).with("thickness", UM), 1, 3));
    assertThat(tall).isCloseTo(open, within(1e-5));
  }

  /** The flux into the bulk is read from the field's slope, far out in the two leads. */
  @Test
  void theFluxesIntoTheCombsAndTheBulkSumToZero() {
    SolvedCell cell = slow(finite(numeric(4, 2, 3, 5), 6, 60).with("thickness", UM), 2, 0.3);
    double width = cell.field().orElseThrow().section().width().toDouble() / UM;
    // With A at 1, B at 0.3 and the bulk at 0, the flux between the combs cancels.
    double leaving = reading(cell, "g_a_bulk") + 0.3 * reading(cell, "g_b_bulk");
    double arriving = 0;
    for (double x : new double[] {10, width - 10}) {
      double value = 1 - 0.7 * xi(cell, x, 2) - bulkWeight(cell, x, 2);
      arriving += 5 * value / 10;
    }
    assertThat(arriving).isCloseTo(leaving, withinPercentage(0.02));
  }
}
