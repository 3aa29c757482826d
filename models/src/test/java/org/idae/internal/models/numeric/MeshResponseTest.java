package org.idae.internal.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.numeric.NumericCases.IDAE;
import static org.idae.internal.models.numeric.NumericCases.UM;
import static org.idae.internal.models.numeric.NumericCases.exact;
import static org.idae.internal.models.numeric.NumericCases.finite;
import static org.idae.internal.models.numeric.NumericCases.numeric;
import static org.idae.internal.models.numeric.NumericCases.shapeFactor;
import static org.idae.internal.models.numeric.NumericCases.solve;

import java.util.List;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Dynamics;
import org.idae.api.electrochemistry.Moment;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Response;
import org.idae.api.model.Response.Patch;
import org.idae.api.model.SolvedCell;
import org.idae.internal.api.GaussElimination;
import org.idae.internal.models.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class MeshResponseTest {
  /** A κ at which the electrodes are reversible, in 1/m. */
  private static final double FAST = 1e18;

  private static final double OPEN = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({"5, 5, 5, 10", "10, 3, 1, Infinity", "4, 8, 6, 0.5", "2, 2, 2, 200"})
  void agreesWithTheModesOfTheFloor(double a, double b, double gap, double height) {
    Response mesh = response(numeric(a, b, gap, height), 2);
    Response modes = exact(a, b, gap, height).response(6).orElseThrow();
    for (double gamma : new double[] {0, 3e3, 1e5, 2e6, 3e7}) {
      double[][] found = mesh.at(gamma * gamma);
      double[][] expected = modes.at(gamma * gamma);
      for (double kappa : new double[] {1e4, 3e5, 1e7, FAST}) {
        assertAgree(
            Fluxes.of(mesh, found, kappa, 3 * kappa),
            Fluxes.of(modes, expected, kappa, 3 * kappa),
            2e-4);
      }
    }
    assertThat(mesh.reach()).isCloseTo(modes.reach(), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "slow_kinetics.csv", numLinesToSkip = 1)
  void givesTheTabledSlowKinetics(
      double a, double b, double gap, double height, double kappaA, double kappaB, double g) {
    Response response = response(numeric(a, b, gap, height), 2);
    assertThat(-Fluxes.of(response, response.at(0), kappaA / UM, kappaB / UM).across())
        .isCloseTo(g, withinPercentage(0.02));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "thick_bands.csv", numLinesToSkip = 1)
  void givesTheTabledThickBands(
      double a, double b, double gap, double height, double thickness, double g) {
    Response response = response(numeric(a, b, gap, height).with("thickness", thickness * UM), 2);
    assertAgree(Fluxes.of(response, response.at(0), FAST, FAST), new Fluxes(g, -g, g), 1e-4);
  }

  /** The steady solver has every node of every band free, so it checks the choice of patches. */
  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 4", "12, 1", "500, 0"})
  void aFiniteArrayConvergesToTheSteadyConductancesAtAnyRate(int pairs, double thickness) {
    Case array = finite(numeric(5, 3, 2, 4), pairs, 50).with("thickness", thickness * UM);
    SolvedCell cell = solve(array.with("rate-constant", "0.01 cm/s"));
    double[] tolerances = {3e-3, 6e-4};
    for (int detail = 0; detail < tolerances.length; detail++) {
      Response response = cell.response(detail).orElseThrow();
      double[][] steady = response.at(0);
      for (double kappa = 1; kappa < 1e10; kappa *= 17) {
        SolvedCell slow = cell.kinetics().orElseThrow().at(kappa, 5 * kappa);
        BulkExchange bulk = slow.bulkExchange().orElseThrow();
        double g = shapeFactor(slow);
        double fromA = bulk.fromA().toDouble();
        double fromB = bulk.fromB().toDouble();
        Fluxes found = Fluxes.of(response, steady, kappa, 5 * kappa);
        assertAgree(found, new Fluxes(g + fromA, -g, g + fromB), tolerances[detail]);
        assertThat(found.together())
            .isCloseTo(fromA + fromB, withinPercentage(100 * tolerances[detail]));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"bipotentiostat, 60", "collector-off, 1", "internal-counter, 1", "two-electrode, 2"})
  void aStepOnAFiniteArrayEndsInItsSteadyState(String mode, int pairs) {
    Prediction solved =
        IDAE.predict(
            finite(numeric(5, 3, 2, 4), pairs, 50)
                .with("length", "2 mm")
                .with("conc-red", "1 mM")
                .with("conc-ox", "0.4 mM")
                .with("diffusion-red", "650 um2/s")
                .with("diffusion-ox", "1300 um2/s")
                .with("rate-constant", "0.01 cm/s")
                .with("mode", mode));
    OperatingPoint steady = solved.voltammogram().at(solved.backend().of(0.08));
    Moment late = Dynamics.of(solved).stepTo(0.08, 1e5, 1e5).at(1e5);
    double current = steady.currentA().toDouble();
    assertThat(late.currentA()).isCloseTo(current, within(5e-4 * current));
    assertThat(late.currentB()).isCloseTo(steady.currentB().toDouble(), within(5e-4 * current));
  }

  @Test
  void aLongArrayRespondsAsAnEndlessOneUntilItsEndsAreInReach() {
    Response array = response(finite(numeric(5, 3, 2, 4), 100_000, 50), 0);
    Response endless = exact(5, 3, 2, 4).response(4).orElseThrow();
    assertAgree(
        Fluxes.of(array, array.at(1e10), 1e6, 1e5),
        Fluxes.of(endless, endless.at(1e10), 1e6, 1e5),
        2e-3);
  }

  /** A flat band's two edges add 1 to Cottrell's γ × width. */
  @ParameterizedTest
  @CsvSource({"0", "1", "7"})
  void shortTimesGiveCottrellsFluxAndThatOfTheEdges(int pairs) {
    Case cell = numeric(5, 3, 2, 4);
    Response response = response(pairs == 0 ? cell : finite(cell, pairs, 50), 2);
    double gamma = 20 / UM;
    Fluxes found = Fluxes.of(response, response.at(gamma * gamma), FAST, FAST);
    assertThat(found.ofA()).isCloseTo(20 * 5 + 1, within(0.01));
    assertThat(found.ofB()).isCloseTo(20 * 3 + 1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"4, 0", "4, 1", "4, 4", "500, 1"})
  void aSealedCellStoresItsVolume(double height, double thickness) {
    Response response = response(numeric(5, 3, 2, height).with("thickness", thickness * UM), 0);
    double gammaSquared = 1e-5 / Math.pow(response.reach(), 2);
    double volume = (12 * height - 8 * thickness) * UM * UM;
    assertThat(Fluxes.of(response, response.at(gammaSquared), FAST, FAST).together() / gammaSquared)
        .isCloseTo(volume, withinPercentage(0.001));
  }

  @Test
  void thePatchesCoverTheTopsAndTheSides() {
    Case cell = numeric(5, 3, 2, 4).with("thickness", 1 * UM);
    for (Case array : List.of(cell, finite(cell, 9, 50))) {
      List<Patch> patches = response(array, 1).patches();
      assertThat(patches.stream().filter(Patch::isA).mapToDouble(Patch::width).sum())
          .isCloseTo(7 * UM, withinPercentage(1e-9));
      assertThat(patches.stream().mapToDouble(Patch::width).sum())
          .isCloseTo(12 * UM, withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"0", "40"})
  void isSmoothEnoughToBeInterpolated(int pairs) {
    Case cell = numeric(5, 3, 0.1, 4).with("thickness", 0.2 * UM);
    Response response = response(pairs == 0 ? cell : finite(cell, pairs, 50), 1);
    for (double square : new double[] {1e6, 1e11, 1e16}) {
      double[][] below = response.at(square * (1 - 1e-7));
      double[][] at = response.at(square);
      double[][] above = response.at(square * (1 + 1e-7));
      for (int i = 0; i < at.length; i++) {
        for (int j = 0; j < at.length; j++) {
          assertThat((below[i][j] + above[i][j]) / 2)
              .isCloseTo(at[i][j], within(1e-10 * Math.sqrt(at[i][i] * at[j][j])));
        }
      }
    }
  }

  @Test
  void onlyTheTipsOfAFiniteArrayAreLeftOut() {
    Case cell = numeric(5, 5, 5, 4).with("length", "2 mm").with("pairs", 10);
    assertThat(response(cell, 0).distanceToEnds().orElseThrow()).isCloseTo(100 * UM, within(1e-15));
    assertThat(response(finite(cell, 10, 50), 0).distanceToEnds()).hasValue(1e-3);
    assertThat(response(numeric(5, 5, 5, OPEN), 0).reach()).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"100, 0.01, 20", "0.01, 100, Infinity", "5, 5, 1e-4"})
  void theExactModelAnswersForExtremeShapes(double width, double gap, double height) {
    SolvedCell cell = exact(width, width, gap, height);
    Response response = cell.response(2).orElseThrow();
    double g = shapeFactor(cell);
    assertAgree(Fluxes.of(response, response.at(0), FAST, FAST), new Fluxes(g, -g, g), 1e-4);
  }

  @Test
  void theApproximateModelHasNone() {
    Case cell =
        IDAE.newCase("interdigitated-approx")
            .with("width", "5 um")
            .with("gap", "5 um")
            .with("height", "10 um");
    assertThat(solve(cell).response(0)).isEmpty();
  }

  private static Response response(Case cell, int detail) {
    return solve(cell).response(detail).orElseThrow();
  }

  private static void assertAgree(Fluxes found, Fluxes expected, double tolerance) {
    assertThat(found.ofA()).isCloseTo(expected.ofA(), within(tolerance * expected.ofA()));
    assertThat(found.ofB()).isCloseTo(expected.ofB(), within(tolerance * expected.ofB()));
    assertThat(found.across())
        .isCloseTo(
            expected.across(), within(tolerance * Math.sqrt(expected.ofA() * expected.ofB())));
  }

  /** The response of whole combs, behind the Robin condition of each one's κ. */
  private record Fluxes(double ofA, double across, double ofB) {
    static Fluxes of(Response response, double[][] y, double kappaA, double kappaB) {
      List<Patch> patches = response.patches();
      double[] links =
          patches.stream().mapToDouble(p -> p.width() * (p.isA() ? kappaA : kappaB)).toArray();
      double[][] matrix = new double[y.length][];
      double[][] shortfalls = new double[y.length][2];
      for (int i = 0; i < y.length; i++) {
        matrix[i] = y[i].clone();
        matrix[i][i] += links[i];
        for (int j = 0; j < y.length; j++) {
          shortfalls[i][patches.get(j).isA() ? 0 : 1] += y[i][j];
        }
      }
      GaussElimination.solve(matrix, shortfalls);
      double[][] sums = new double[2][2];
      for (int i = 0; i < y.length; i++) {
        Vectors.add(sums[patches.get(i).isA() ? 0 : 1], links[i], shortfalls[i]);
      }
      return new Fluxes(sums[0][0], sums[0][1], sums[1][1]);
    }

    /** The flux when both combs are at 1. */
    double together() {
      return ofA + 2 * across + ofB;
    }
  }
}
