package org.idae.internal.models.drop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.drop.DropCases.UM;
import static org.idae.internal.models.drop.DropCases.chip;
import static org.idae.internal.models.drop.DropCases.endless;
import static org.idae.internal.models.drop.DropCases.fromA;
import static org.idae.internal.models.drop.DropCases.solve;

import java.util.Arrays;
import org.idae.api.Case;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropLimitsTest {
  @Test
  void aSquareArrayConductsToTheBulkAsItsFootprintDoes() {
    // With 1,000 pairs of narrow gaps, the footprint is a square plate of side 20 mm.
    BulkExchange bulk = solve(chip(9, 9, 1, 1000, 20_000)).bulkExchange().orElseThrow();
    assertThat(1000 * bulk.fromA().toDouble()).isCloseTo(2.30459 / 2, withinPercentage(0.03));
    assertThat(1000 * bulk.fromB().toDouble()).isCloseTo(2.30459 / 2, withinPercentage(0.03));
  }

  @Test
  void aLongArrayCarriesTheEndlessCurrentAndAQuarterOfTheFootprints() {
    SolvedCell cell = solve(chip(5, 5, 5, 1000, 20_000));
    double between = cell.shapeFactor().toDouble();
    double toBulk = cell.bulkExchange().orElseThrow().fromA().toDouble();
    // G is 1 for width = gap. The ends and tips, which this formula leaves out, are 1 in 2,000.
    assertThat(between + toBulk).isCloseTo(1 + 2.30459 / 4000, withinPercentage(0.05));
    assertThat(between).isCloseTo(1 - 2.30459 / 4000, withinPercentage(0.05));
  }

  @ParameterizedTest
  @CsvSource({"5, 15, 10", "19, 1, 0.2"})
  void manyLongBandsAreTheEndlessArray(double a, double b, double gap) {
    double exact = solve(endless(a, b, gap)).shapeFactor().toDouble();
    assertThat(solve(chip(a, b, gap, 1000, 100_000)).shapeFactor().toDouble())
        .isCloseTo(exact, withinPercentage(0.1));
  }

  @Test
  void beforeItsEndsMatterTheResponseIsThatOfTheEndlessArray() {
    Response finite = solve(chip(5, 15, 10, 1000, 200_000)).response(1).orElseThrow();
    Response exact = solve(endless(5, 15, 10)).response(3).orElseThrow();
    for (double depth : new double[] {20, 5, 1, 0.2}) {
      double square = Math.pow(depth * UM, -2);
      assertThat(fromA(finite, square, true))
          .isCloseTo(fromA(exact, square, true), withinPercentage(0.1));
    }
  }

  @Test
  void atShortTimesTheFluxIsCottrellsAndThatOfTheEdges() {
    Response response = solve(chip(10, 4, 5, 3, 200)).response(2).orElseThrow();
    for (double depth : new double[] {0.1, 0.01, 0.001}) {
      // Each edge adds a half for its length: 1 for the long edges, and w/L for the tips.
      double expected = 10 / depth + 1 + 10.0 / 200;
      assertThat(fromA(response, Math.pow(depth * UM, -2), true))
          .isCloseTo(expected, withinPercentage(0.005));
    }
  }

  @Test
  void withBothCombsRaisedTheMiddleIsTheEndlessArrayAndTheRimAPlatesEdge() {
    // A few depths from its corners, the flux is linear in the pairs and in the length.
    double square = Math.pow(25 * UM, -2);
    double middle =
        total(chip(5, 15, 10, 20, 2000), square)
            - total(chip(5, 15, 10, 10, 2000), square)
            - total(chip(5, 15, 10, 20, 1000), square)
            + total(chip(5, 15, 10, 10, 1000), square);
    Case exact = endless(5, 15, 10).with("pairs", 10).with("length", 1000 * UM);
    assertThat(middle).isCloseTo(total(exact, square), withinPercentage(0.02));
    // 1 mm more of a plate 400 µm wide adds γ times that area, and a half for each edge.
    double strip =
        total(chip(19.9, 19.9, 0.1, 10, 2000), square)
            - total(chip(19.9, 19.9, 0.1, 10, 1000), square);
    assertThat(strip).isCloseTo(1e-3 * (399.9 / 25 + 1), withinPercentage(0.02));
  }

  /** The flux from all bands of both combs, in metres. */
  private static double total(Case input, double gammaSquared) {
    SolvedCell cell = solve(input);
    double[][] y = cell.response(1).orElseThrow().at(gammaSquared);
    double metres = cell.length().orElseThrow().times(cell.bands().orElseThrow()).toDouble();
    return metres * Arrays.stream(y).flatMapToDouble(Arrays::stream).sum();
  }

  @Test
  void farAwayTheArrayIsAPointSource() {
    // exp(−γr)/r = 1/r − γ + …, so a small γ adds γ Q²/2π to the flux Q to the bulk.
    SolvedCell cell = solve(chip(5, 5, 5, 4, 200));
    Response response = cell.response(1).orElseThrow();
    double metres = 4 * 200 * UM;
    double flux = metres * cell.bulkExchange().orElseThrow().fromA().toDouble();
    double gamma = 1;
    assertThat(metres * (fromA(response, gamma * gamma, true) - fromA(response, 0, true)))
        .isCloseTo(gamma * flux * flux / (2 * Math.PI), withinPercentage(0.1));
  }
}
