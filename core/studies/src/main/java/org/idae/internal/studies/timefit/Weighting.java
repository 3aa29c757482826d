package org.idae.internal.studies.timefit;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How much each current counts. A potentiostat's noise has a fixed part, and one that grows with
 * the current.
 */
final class Weighting {
  /** The model's own error, as a share of the current, is the least noise that counts. */
  private static final double MODEL = 3e-4;

  /** The growing part must raise the logarithm of the likelihood by this much. */
  private static final double EVIDENCE = 3;

  private static final int KNEES = 16;

  private Weighting() {}

  /** Weights for a search, under which the first points of a step do not drown the rest. */
  static double[] rough(Samples samples) {
    double usual = usual(samples, samples.currents);
    return scaled(
        samples, i -> Math.sqrt(samples.counts[i]) / Math.hypot(3 * usual, samples.currents[i]));
  }

  /** Weights from the differences of neighbouring residuals, which a misfit hardly changes. */
  static double[] fromNoise(Samples samples, double[] measured, double[] fitted) {
    double usual = usual(samples, measured);
    double[] weights = new double[samples.size()];
    for (int channel = 0; channel < samples.channels(); channel++) {
      int[] rows = samples.of(channel).skip(1).toArray();
      double[] squares =
          IntStream.of(rows)
              .mapToDouble(
                  i ->
                      Math.pow(measured[i] - fitted[i] - measured[i - 1] + fitted[i - 1], 2)
                          / (1 / samples.counts[i] + 1 / samples.counts[i - 1]))
              .toArray();
      double[] sizes =
          IntStream.of(rows)
              .mapToDouble(i -> Math.hypot(fitted[i], fitted[i - 1]) / Math.sqrt(2))
              .toArray();
      double knee = knee(squares, sizes);
      double floor = floor(squares, sizes, knee);
      samples
          .of(channel)
          .forEach(
              i ->
                  weights[i] =
                      1
                          / Math.sqrt(
                              floor * growth(fitted[i], knee) / samples.counts[i]
                                  + Math.pow(MODEL * Math.hypot(usual, fitted[i]), 2)));
    }
    return scaled(samples, i -> weights[i]);
  }

  /** The likeliest current at which the two parts are equal. */
  private static double knee(double[] squares, double[] sizes) {
    double best = Double.POSITIVE_INFINITY;
    double least = cost(squares, sizes, best) - EVIDENCE;
    for (int k = 0; k < KNEES; k++) {
      double knee = Math.scalb(StatUtils.max(sizes), -k);
      double cost = cost(squares, sizes, knee);
      if (cost < least) {
        least = cost;
        best = knee;
      }
    }
    return best;
  }

  private static double cost(double[] squares, double[] sizes, double knee) {
    return (squares.length * Math.log(floor(squares, sizes, knee))
            + DoubleStream.of(sizes).map(size -> Math.log(growth(size, knee))).sum())
        / 2;
  }

  private static double floor(double[] squares, double[] sizes, double knee) {
    return IntStream.range(0, squares.length)
        .mapToDouble(i -> squares[i] / growth(sizes[i], knee))
        .average()
        .orElse(0);
  }

  private static double growth(double current, double knee) {
    return 1 + Math.pow(current / knee, 2);
  }

  private static double usual(Samples samples, double[] currents) {
    return samples.of(0).mapToDouble(i -> Math.abs(currents[i])).average().orElseThrow();
  }

  /** So that the weighted currents have a root mean square of 1. */
  private static double[] scaled(Samples samples, IntToDoubleFunction weight) {
    double[] weights = IntStream.range(0, samples.size()).mapToDouble(weight).toArray();
    double size =
        Math.sqrt(
            IntStream.range(0, weights.length)
                .mapToDouble(i -> Math.pow(weights[i] * samples.currents[i], 2))
                .average()
                .orElseThrow());
    return DoubleStream.of(weights).map(own -> own / size).toArray();
  }
}
