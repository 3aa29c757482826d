package org.idae.internal.models.drop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.drop.DropCases.chip;
import static org.idae.internal.models.drop.DropCases.endless;
import static org.idae.internal.models.drop.DropCases.predict;
import static org.idae.internal.models.drop.DropCases.solve;

import java.util.Arrays;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenDropModelTest {
  /** The corners of the range in which the model gives no warning. W is 10 µm. */
  @ParameterizedTest
  @CsvSource({
    "5, 5, 5, 1, 100",
    "5, 5, 5, 1, 100000",
    "5, 5, 5, 1000, 100",
    "5, 5, 5, 1000, 100000",
    "9.9, 9.9, 0.1, 2, 100",
    "0.1, 0.1, 9.9, 30, 100000",
    "19.4, 0.2, 0.2, 1, 100",
    "19.4, 0.2, 0.2, 30, 1000",
    "0.1, 9.9, 5, 3, 1000"
  })
  void theEstimateCoversTheChangeToAFarFinerSolution(
      double a, double b, double gap, int pairs, double length) {
    SolvedCell cell = solve(chip(a, b, gap, pairs, length));
    Chip chip = new Chip(a / 10, b / 10, gap / 10, length / 10, pairs, 1e-5);
    Response fine = new DropResponse(chip, Resolution.inTime(3));
    double between = -DropCases.fromA(fine, 0, false);
    double toBulk = DropCases.fromA(fine, 0, true) - between;
    double total = Arrays.stream(fine.at(0)).flatMapToDouble(Arrays::stream).sum();
    BulkExchange bulk = cell.bulkExchange().orElseThrow();
    double percent = 100 * cell.errorEstimate().orElseThrow();
    assertThat(cell.warnings()).isEmpty();
    assertThat(percent).isLessThan(0.1);
    assertThat(cell.shapeFactor().toDouble()).isCloseTo(between, withinPercentage(percent));
    assertThat(bulk.fromA().toDouble()).isCloseTo(toBulk, withinPercentage(percent));
    assertThat(bulk.fromB().toDouble()).isCloseTo(total - toBulk, withinPercentage(percent));
  }

  @Test
  void swappingTheWidthsMirrorsTheChip() {
    SolvedCell one = solve(chip(3, 12, 4, 7, 400));
    SolvedCell other = solve(chip(12, 3, 4, 7, 400));
    assertThat(one.shapeFactor().toDouble())
        .isCloseTo(other.shapeFactor().toDouble(), withinPercentage(1e-3));
    assertThat(one.bulkExchange().orElseThrow().fromA().toDouble())
        .isCloseTo(other.bulkExchange().orElseThrow().fromB().toDouble(), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "5, 1001, 1000, '1,000 pairs'",
    "5, 5, 99, 10 to 10",
    "5, 5, 100100, 10 to 10",
    "0.04, 5, 1000, factor of 100"
  })
  void warnsOutsideWhatIsChecked(double gap, int pairs, double length, String range) {
    assertThat(predict(chip(5, 5, gap, pairs, length)).warnings())
        .anyMatch(warning -> warning.contains(range));
  }

  @ParameterizedTest
  @CsvSource({
    "5, 10001, 1000, pairs",
    "5, 5, 0.9, outside the limits",
    "5, 5, 2e7, outside the limits",
    "0.0004, 5, 1000, check their units"
  })
  void refusesWhatItCannotSolve(double gap, int pairs, double length, String cause) {
    assertThatThrownBy(() -> solve(chip(5, 5, gap, pairs, length)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theOtherModelsPointHereForAnOpenChip() {
    Case open = endless(5, 5, 5).with("pairs", 65).with("length", "2 mm");
    assertThat(predict(open).assumptions()).anyMatch(note -> note.contains("open-drop"));
    assertThat(predict(open.with("height", "10 um")).assumptions())
        .noneMatch(note -> note.contains("open-drop"));
    Case meshed =
        Case.of(Idae.load().model("numeric"))
            .with("width", "5 um")
            .with("gap", "5 um")
            .with("height", "open")
            .with("pairs", 65)
            .with("lead", "1 mm");
    assertThatThrownBy(() -> predict(meshed)).hasMessageContaining("open-drop");
    assertThat(predict(meshed.with("height", "20 um")).assumptions())
        .anyMatch(note -> note.contains("amplification rests on `lead`"));
  }
}
