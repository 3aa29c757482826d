package org.idae.internal.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.numeric.NumericCases.exact;
import static org.idae.internal.models.numeric.NumericCases.finite;
import static org.idae.internal.models.numeric.NumericCases.numeric;
import static org.idae.internal.models.numeric.NumericCases.shapeFactor;
import static org.idae.internal.models.numeric.NumericCases.solve;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Kinetics;
import org.junit.jupiter.api.Test;

class NumericModelTest {
  private static final Case CELL = numeric(4, 2, 3, 5);

  private static void assertRefused(Case cell, String... words) {
    assertThatThrownBy(() -> solve(cell).field())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void refusesCellsThatCannotExist() {
    assertRefused(finite(CELL.with("height", "open"), 5, 10), "lead:", "no steady state");
    assertRefused(CELL.with("lead", "10 um"), "pairs:", "missing");
    assertRefused(CELL.with("thickness", "5.001 um"), "thickness:", "at most 5 µm");
    assertRefused(CELL.with("thickness", "1e-13 m"), "thickness:", "limit");
    assertRefused(finite(CELL, 100_001, 10), "pairs:", "limit of 100,000");
  }

  @Test
  void warnsOfWhatItLeavesOut() {
    assertThat(solve(CELL.with("pairs", "5")).warnings())
        .singleElement()
        .asString()
        .contains("lead");
    assertThat(solve(finite(CELL, 5, 10)).warnings()).isEmpty();
    assertThat(solve(CELL.with("length", "50 um")).warnings())
        .singleElement()
        .asString()
        .contains("tips");
    assertThat(solve(CELL.with("transfer-coefficient", "0.3")).warnings())
        .singleElement()
        .asString()
        .contains("rate-constant");
  }

  @Test
  void appliesTheEtchBias() {
    assertThat(shapeFactor(solve(CELL.with("etch-bias", "1 um"))))
        .isCloseTo(shapeFactor(exact(5, 3, 2, 5)), withinPercentage(0.01));
  }

  @Test
  void kineticsRiseSmoothlyAndGiveTheSameOnAnyThread() {
    Kinetics kinetics =
        solve(finite(CELL, 50, 100).with("rate-constant", "0.01 cm/s")).kinetics().orElseThrow();
    double[] serial = wave(kinetics, IntStream.range(0, 60));
    assertThat(wave(kinetics, IntStream.range(0, 60).parallel())).isEqualTo(serial);
    assertThat(serial).isSorted().doesNotHaveDuplicates();
  }

  private static double[] wave(Kinetics kinetics, IntStream steps) {
    return steps.mapToDouble(i -> shapeFactor(kinetics.at(Math.exp(i / 2.0), 1e6))).toArray();
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> solve(CELL)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
