package org.idae.internal.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.idae.internal.models.numeric.NumericCases.UM;
import static org.idae.internal.models.numeric.NumericCases.estimate;
import static org.idae.internal.models.numeric.NumericCases.finite;
import static org.idae.internal.models.numeric.NumericCases.numeric;
import static org.idae.internal.models.numeric.NumericCases.reading;
import static org.idae.internal.models.numeric.NumericCases.shapeFactor;
import static org.idae.internal.models.numeric.NumericCases.slow;
import static org.idae.internal.models.numeric.NumericCases.solve;

import org.idae.api.model.BulkExchange;
import org.idae.api.model.SolvedCell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ReferenceTablesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "thick_bands.csv", numLinesToSkip = 1)
  void thickBands(double a, double b, double gap, double height, double thickness, double g) {
    SolvedCell cell = solve(numeric(a, b, gap, height).with("thickness", thickness * UM));
    assertAgrees(shapeFactor(cell), g, cell);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "slow_kinetics.csv", numLinesToSkip = 1)
  void slowKinetics(
      double a, double b, double gap, double height, double kappaA, double kappaB, double g) {
    SolvedCell cell = slow(numeric(a, b, gap, height), kappaA, kappaB);
    assertAgrees(shapeFactor(cell), g, cell);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "finite_array.csv", numLinesToSkip = 1)
  void finiteArrays(
      double a,
      double b,
      double gap,
      double height,
      int pairs,
      double lead,
      double between,
      double bulkA,
      double bulkB) {
    SolvedCell cell = solve(finite(numeric(a, b, gap, height), pairs, lead));
    assertAgrees(reading(cell, "g_ab"), between, cell);
    assertAgrees(reading(cell, "g_a_bulk"), bulkA, cell);
    assertAgrees(reading(cell, "g_b_bulk"), bulkB, cell);
    BulkExchange bulk = cell.bulkExchange().orElseThrow();
    assertAgrees(pairs * shapeFactor(cell), between, cell);
    assertAgrees(pairs * bulk.fromA().toDouble(), bulkA, cell);
    assertAgrees(pairs * bulk.fromB().toDouble(), bulkB, cell);
  }

  /** Within twice the estimate, which meets the default tolerance, and the table's rounding. */
  private static void assertAgrees(double value, double tabled, SolvedCell cell) {
    double rounding = 0.5e-4 * Math.pow(10, Math.floor(Math.log10(tabled)));
    assertThat(estimate(cell)).isLessThanOrEqualTo(1e-4);
    assertThat(value).isCloseTo(tabled, within(2 * estimate(cell) * tabled + rounding));
  }
}
