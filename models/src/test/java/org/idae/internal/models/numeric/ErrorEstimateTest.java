package org.idae.internal.models.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.idae.internal.models.numeric.NumericCases.FAST;
import static org.idae.internal.models.numeric.NumericCases.UM;
import static org.idae.internal.models.numeric.NumericCases.estimate;
import static org.idae.internal.models.numeric.NumericCases.exact;
import static org.idae.internal.models.numeric.NumericCases.finite;
import static org.idae.internal.models.numeric.NumericCases.meanXi;
import static org.idae.internal.models.numeric.NumericCases.numeric;
import static org.idae.internal.models.numeric.NumericCases.reading;
import static org.idae.internal.models.numeric.NumericCases.shapeFactor;
import static org.idae.internal.models.numeric.NumericCases.slow;
import static org.idae.internal.models.numeric.NumericCases.solve;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.idae.api.Case;
import org.idae.api.model.SolvedCell;
import org.junit.jupiter.api.Test;

class ErrorEstimateTest {
  private static double logUniform(Random random, double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }

  @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
  void boundsTheErrorAgainstTheExactModel(@ForAll long seed) {
    Random random = new Random(seed);
    double a = logUniform(random, 1e-2, 1e2);
    double b = logUniform(random, 1e-2, 1e2);
    double gap = logUniform(random, 1e-2, 1e2);
    double width = (a + b) / 2 + gap;
    double height =
        random.nextInt(6) == 0
            ? Double.POSITIVE_INFINITY
            : Math.max(1e-5, width * logUniform(random, 1e-6, 1e2));
    double tolerance = logUniform(random, 1e-6, 1e-2);
    SolvedCell cell = solve(numeric(a, b, gap, height).with("tolerance", tolerance));
    SolvedCell exact = exact(a, b, gap, height);
    double percent = 200 * estimate(cell);
    assertThat(estimate(cell)).isLessThanOrEqualTo(tolerance);
    assertThat(shapeFactor(cell)).isCloseTo(shapeFactor(exact), withinPercentage(percent));
    assertThat(meanXi(cell)).isCloseTo(meanXi(exact), withinPercentage(percent));
    assertThat(cell.warnings()).isEmpty();
  }

  @Property(tries = 12, seed = "8", shrinking = ShrinkingMode.OFF)
  void boundsTheErrorOfAllThreeEffectsAgainstAFinerMesh(@ForAll long seed) {
    Random random = new Random(seed);
    double height = logUniform(random, 0.1, 100);
    Case plain =
        numeric(
            logUniform(random, 1, 10),
            logUniform(random, 1, 10),
            logUniform(random, 1, 10),
            height);
    Case cell =
        finite(plain, (long) logUniform(random, 1, 1e6), logUniform(random, 1, 1e4))
            .with("thickness", height * logUniform(random, 0.01, 1) * UM);
    double kappaA = logUniform(random, 1e-4, 1e3);
    double kappaB = logUniform(random, 1e-4, 1e3);
    SolvedCell coarse = slow(cell.with("tolerance", 1e-3), kappaA, kappaB);
    SolvedCell fine = slow(cell.with("tolerance", 1e-6), kappaA, kappaB);
    for (String name : List.of("g_ab", "g_a_bulk", "g_b_bulk")) {
      assertThat(reading(coarse, name))
          .isCloseTo(reading(fine, name), withinPercentage(200 * estimate(coarse)));
    }
  }

  @Test
  void reachesNineDigits() {
    SolvedCell cell = solve(numeric(5, 5, 5, Double.POSITIVE_INFINITY).with("tolerance", 1e-9));
    assertThat(shapeFactor(cell)).isCloseTo(1, within(1e-9));
    assertThat(cell.warnings()).isEmpty();
  }

  @Test
  void saysWhatItReachedWhenTheToleranceIsOutOfReach() {
    SolvedCell cell = solve(numeric(5, 5, 5, 2).with("thickness", 2 * UM).with("tolerance", 1e-15));
    assertThat(cell.warnings())
        .singleElement()
        .asString()
        .contains("error is 1.0e-12", "tolerance of 1.0e-15");
  }

  @Test
  void coversTheWholeWaveWhereTheFastLimitIsTrivial() {
    SolvedCell cell = solve(numeric(5, 5, 5, 1e-4).with("rate-constant", "0.01 cm/s"));
    SolvedCell halfWay = cell.kinetics().orElseThrow().at(1e-3 / UM, FAST);
    assertThat(estimate(cell)).isBetween(estimate(halfWay) / 3, 1e-4);
  }
}
