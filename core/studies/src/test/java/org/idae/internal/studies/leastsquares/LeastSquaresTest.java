package org.idae.internal.studies.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastSquaresTest {
  private static final Adjustable FROM_ONE = new Adjustable(1, 1e-5, Double.POSITIVE_INFINITY);
  private static final int TRIALS = 600;

  @Test
  void givesTheTextbookErrorsOfAStraightLine() {
    double[] y = {2.1, 2.8, 4.3, 4.9, 6.2, 6.8, 8.1, 8.7};
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, y.length).forEach(i -> line.addData(i, y[i]));
    Uncertainty errors =
        minimise(2, p -> table(y.length, i -> y[i] - p[0] - p[1] * i)).uncertainty();
    Estimate slope = errors.of(p -> p[1]);
    assertThat(slope.value()).isCloseTo(line.getSlope(), within(1e-9));
    assertThat(slope.stderr()).isCloseTo(line.getSlopeStdErr(), within(1e-9));
    assertThat(slope.halfWidth()).isCloseTo(line.getSlopeConfidenceInterval(), within(1e-7));
    assertThat(slope.widening()).isEqualTo(1);
    assertThat(errors.variance()).isCloseTo(line.getMeanSquareError(), within(1e-9));
    assertThat(errors.undetermined()).isEmpty();
  }

  @Test
  void namesTheParametersThatTheDataCannotSeparate() {
    Residuals model =
        p -> table(30, i -> 6 * Math.exp(-0.2 * i) - p[0] * p[1] * Math.exp(-p[2] * i));
    Uncertainty errors = minimise(4, model).uncertainty();
    assertThat(errors.undetermined()).containsExactly(0, 1, 3);
    assertThat(errors.of(p -> p[0]).isDetermined()).isFalse();
    for (Estimate found : List.of(errors.of(p -> p[0] * p[1]), errors.of(p -> 30 * p[2]))) {
      assertThat(found.isDetermined()).isTrue();
      assertThat(found.value()).isCloseTo(6, within(1e-8));
    }
  }

  @Test
  void staysWithinReachWhereThereIsNoMinimum() {
    LeastSquares fit =
        LeastSquares.minimise(
            p -> table(5, i -> Math.exp(-p[0])), List.of(new Adjustable(0, 1e-5, 3)));
    assertThat(fit.values()).containsExactly(3);
  }

  @Test
  void pooledPointsHaveTheErrorsOfSingleOnes() {
    double[] y = noise(2000, 0.9, 1, new Random(1));
    Estimate single =
        minimise(1, p -> table(y.length, i -> y[i] - p[0])).uncertainty().of(p -> p[0]);
    LeastSquares fit =
        minimise(
            1,
            p ->
                table(20, k -> 10 * (Arrays.stream(y, 100 * k, 100 * k + 100).sum() / 100 - p[0])));
    double mean = fit.values()[0];
    Estimate pooled =
        fit.uncertainty(new Observations(y.length, i -> y[i] - mean, i -> i / 100)).of(p -> p[0]);
    assertThat(pooled.stderr()).isCloseTo(single.stderr(), withinPercentage(1e-4));
    assertThat(pooled.error()).isCloseTo(single.error(), withinPercentage(1e-2));
    // The mean of such noise has (1 + 0.9)/(1 − 0.9) times the variance of independent noise.
    assertThat(pooled.widening()).isCloseTo(Math.sqrt(19), withinPercentage(25));
  }

  @ParameterizedTest
  @CsvSource({"30, 0, 1", "150, 0, 1", "60, 0.5, 1", "150, 0.8, 1", "150, 0, 8"})
  void intervalsHoldTheTruthNineteenTimesInTwenty(int points, double memory, int averaged) {
    Random random = new Random(points + averaged);
    double[] step = table(points, i -> 1 / (1 + Math.exp(12 - 24.0 * i / points)));
    int held = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] noise = noise(points, memory, averaged, random);
      Residuals model = p -> table(points, i -> noise[i] - step[i] * (p[0] + p[1] * (1 - step[i])));
      Uncertainty errors = minimise(2, model).uncertainty();
      for (Estimate found : List.of(errors.of(p -> p[0]), errors.of(p -> p[1]))) {
        held += found.low() < 0 && found.high() > 0 ? 1 : 0;
      }
    }
    assertThat(held / (2.0 * TRIALS)).isBetween(0.93, 0.97);
  }

  private static LeastSquares minimise(int parameters, Residuals model) {
    return LeastSquares.minimise(model, Collections.nCopies(parameters, FROM_ONE));
  }

  /** Noise after a first-order filter and a moving average. */
  private static double[] noise(int points, double memory, int averaged, Random random) {
    double[] raw = new double[points + averaged];
    raw[0] = random.nextGaussian() / Math.sqrt(1 - memory * memory);
    for (int i = 1; i < raw.length; i++) {
      raw[i] = memory * raw[i - 1] + random.nextGaussian();
    }
    return table(points, i -> Arrays.stream(raw, i, i + averaged).sum());
  }

  private static double[] table(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }
}
