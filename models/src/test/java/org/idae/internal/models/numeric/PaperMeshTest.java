package org.idae.internal.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.numeric.NumericCases.UM;
import static org.idae.internal.models.numeric.NumericCases.estimate;
import static org.idae.internal.models.numeric.NumericCases.exact;
import static org.idae.internal.models.numeric.NumericCases.finite;
import static org.idae.internal.models.numeric.NumericCases.numeric;
import static org.idae.internal.models.numeric.NumericCases.reading;
import static org.idae.internal.models.numeric.NumericCases.shapeFactor;
import static org.idae.internal.models.numeric.NumericCases.slow;
import static org.idae.internal.models.numeric.NumericCases.solve;
import static org.idae.internal.models.numeric.NumericCases.xi;

import java.util.List;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Mesh;
import org.idae.api.model.SolvedCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class PaperMeshTest {
  private static Case paperCell(double height, double width) {
    return numeric(width, width, 1 - width, height);
  }

  private static Mesh mesh(SolvedCell cell) {
    return cell.field().orElseThrow().mesh().orElseThrow();
  }

  private static double[] centres(List<Double> lines) {
    return IntStream.range(1, lines.size())
        .mapToDouble(i -> (lines.get(i - 1) + lines.get(i)) / 2)
        .toArray();
  }

  private static double largestFieldError(SolvedCell cell, SolvedCell exact) {
    double[] x = centres(mesh(cell).x());
    double[] z = centres(mesh(cell).z());
    double[][] values = cell.field().orElseThrow().grid(x, z);
    double[][] expected = exact.field().orElseThrow().grid(x, z);
    double largest = 0;
    for (int j = 0; j < z.length; j++) {
      for (int i = 0; i < x.length; i++) {
        largest = Math.max(largest, Math.abs(values[j][i] - expected[j][i]));
      }
    }
    return largest;
  }

  @ParameterizedTest
  @CsvFileSource(resources = "simulated_currents.csv", numLinesToSkip = 1)
  void repeatsThePapersSimulations(double height, double width, double simulated, double printed) {
    SolvedCell exact = exact(width, width, 1 - width, height);
    SolvedCell cell = solve(paperCell(height, width).with("smallest-cell", 0.00025));
    // The table rounds its heights to six decimals.
    assertThat(shapeFactor(cell)).isCloseTo(simulated, within(1e-5));
    assertThat(shapeFactor(cell)).isCloseTo(shapeFactor(exact), within(0.01));
    double error = Math.abs(shapeFactor(cell) / shapeFactor(exact) - 1);
    assertThat(estimate(cell)).isBetween(error, 1.1 * error);
    assertThat(cell.warnings()).isEmpty();

    double fieldError = largestFieldError(cell, exact);
    assertThat(fieldError).isLessThan(0.005);
    // In two cells the printed error is that of the paper's own theory column.
    if (printed < 0.005) {
      assertThat(fieldError).isCloseTo(printed, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "simulated_currents.csv", numLinesToSkip = 1)
  void refinesThePapersCasesByDefault(double height, double width) {
    SolvedCell cell = solve(paperCell(height, width));
    double error =
        Math.abs(shapeFactor(cell) / shapeFactor(exact(width, width, 1 - width, height)) - 1);
    assertThat(error).isLessThan(1e-4).isLessThan(2 * estimate(cell));
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 0.001,   1.24668231916,  72, 25, 0.614130087454",
    "0.2, 0.0005,  1.2482936464,   84, 28, 0.614628997862",
    "0.4, 0.0005,  1.2482936464,   88, 28, 0.858133331146",
    "0.6, 0.001,   1.24668231916,  76, 25, 1.1460941062",
    "0.8, 0.00025, 1.24958,        96, 31, 1.60206219202",
    "0.5, 0.00025, 1.24958205268, 100, 31, 0.992253126221"
  })
  void buildsThePapersCandidateMeshes(
      double width, double smallest, double growth, int across, int up, double simulated) {
    SolvedCell cell =
        solve(paperCell(1, width).with("smallest-cell", smallest).with("growth", growth));
    assertThat(mesh(cell).x()).hasSize(across + 1).isSorted();
    assertThat(mesh(cell).z()).hasSize(up + 1).isSorted();
    assertThat(mesh(cell).z().get(1)).isCloseTo(smallest * UM, withinPercentage(1e-6));
    assertThat(shapeFactor(cell)).isCloseTo(simulated, within(1e-6));
  }

  @Test
  void servesAllThreeEffectsTogether() {
    Case cell = finite(numeric(3, 2, 1, 4), 3, 20).with("thickness", UM);
    SolvedCell volumes = slow(cell.with("growth", 1.2), 2, 0.5);
    SolvedCell refined = slow(cell, 2, 0.5);
    for (String name : List.of("g_ab", "g_a_bulk", "g_b_bulk")) {
      assertThat(reading(volumes, name)).isCloseTo(reading(refined, name), withinPercentage(0.5));
    }
    assertThat(xi(volumes, 27, 2)).isCloseTo(xi(refined, 27, 2), within(0.005));
  }

  @Test
  void warnsOfACoarseMeshOrAMissedTolerance() {
    assertThat(solve(paperCell(1, 0.5).with("smallest-cell", 0.2)).warnings())
        .singleElement()
        .asString()
        .contains("smallest-cell");
    assertThat(solve(paperCell(1, 0.5).with("growth", 1.25).with("tolerance", 1e-4)).warnings())
        .singleElement()
        .asString()
        .contains("above the tolerance of 1.0e-04");
  }

  @Test
  void refusesAMeshTooLargeToSolve() {
    assertThatThrownBy(
            () -> solve(paperCell(1, 0.5).with("smallest-cell", 1e-12).with("growth", 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit of 160,000 cells");
  }
}
