package org.idae.internal.studies.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.idae.internal.studies.leastsquares.Estimate;
import org.junit.jupiter.api.Test;

class CalibrationLineTest {
  private static final double[] STANDARDS = {0, 0.1, 0.2, 0.5, 1, 1, 2};

  /** The expected values are from scipy.stats.linregress and scipy.stats.t. */
  @Test
  void agreesWithSciPy() {
    double[] currents = {0.05e-6, 0.83e-6, 1.71e-6, 4.02e-6, 8.21e-6, 8.09e-6, 16.31e-6};
    CalibrationLine line = new CalibrationLine(STANDARDS, currents);
    isClose(line.sensitivity().value(), 8.130531813865144e-06);
    isClose(line.sensitivity().stderr(), 3.349930810831215e-08);
    isClose(line.sensitivity().low(), 8.044419100935532e-06);
    isClose(line.intercept().value(), 2.763532763532923e-08);
    isClose(line.intercept().high(), 1.0932902014147022e-07);
    isClose(line.scatter(), 5.810533383058057e-08);
    isClose(line.detectionLimit(), 0.023583648158651223);
    isClose(line.rSquared(), 0.9999151275164743);
    isClose(line.concentration(6e-6).value(), 0.7345601504418061);
    isClose(line.concentration(6e-6).low(), 0.7149141077483498);
    assertThat(line.curvature()).isEmpty();
    assertThat(line.hasMixedSigns()).isFalse();
  }

  /** Of 4000 trials 3800 should be covered, with a standard deviation of 14. */
  @Test
  void theIntervalsCoverTheTruthAndAStraightLineIsSeldomCalledCurved() {
    Random noise = new Random(16);
    int[] covered = new int[3];
    int curved = 0;
    for (int trial = 0; trial < 4000; trial++) {
      CalibrationLine line = of(c -> -3e-9 - 8e-8 * c + 2e-9 * noise.nextGaussian());
      Estimate sample = line.concentration(-3e-9 - 8e-8 * 1.6 + 2e-9 * noise.nextGaussian());
      covered[0] += covers(line.sensitivity(), -8e-8);
      covered[1] += covers(line.intercept(), -3e-9);
      covered[2] += covers(sample, 1.6);
      curved += line.curvature().isPresent() ? 1 : 0;
    }
    assertThat(IntStream.of(covered)).allSatisfy(count -> assertThat(count).isBetween(3755, 3845));
    assertThat(curved).isBetween(15, 65);
  }

  @Test
  void aResponseThatSaturatesIsCurvedWhateverItsSign() {
    for (double half : new double[] {0.3, 2, 20}) {
      assertThat(of(c -> c / (half + c)).curvature().orElseThrow()).isNegative();
      assertThat(of(c -> -c / (half + c)).curvature().orElseThrow()).isNegative();
    }
    assertThat(of(c -> c + 0.2 * c * c).curvature().orElseThrow()).isPositive();
    assertThat(of(c -> 3 * c).curvature()).isEmpty();
  }

  @Test
  void standardsThatGiveNoLineAreRefused() {
    assertThatThrownBy(() -> of(c -> 1)).hasMessageContaining("does not change");
    assertThatThrownBy(() -> new CalibrationLine(new double[] {1, 1, 1}, new double[] {1, 2, 3}))
        .hasMessageContaining("same concentration");
    assertThatThrownBy(() -> new CalibrationLine(new double[] {1, 2}, new double[] {1, 2}))
        .hasMessageContaining("at least 3");
  }

  private static CalibrationLine of(DoubleUnaryOperator response) {
    return new CalibrationLine(STANDARDS, DoubleStream.of(STANDARDS).map(response).toArray());
  }

  private static int covers(Estimate estimate, double truth) {
    return estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
  }

  private static void isClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-6));
  }
}
