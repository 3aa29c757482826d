package org.idae.internal.studies.design;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds where a function is largest: a scan for the peaks, then a search between neighbours. */
final class Peaks {
  private static final double GOLDEN_CUT = 0.381966;
  private static final double SCAN_RATIO = 1.6;
  private static final int SCAN_STEPS = 5;

  /** A peak of the scan this far below the highest has no chance. */
  private static final double CONTENDER = 0.9;

  private Peaks() {}

  /** The whole number from 1 to most with the highest score, which is not negative. */
  static long amongWholeNumbers(LongToDoubleFunction score, long most, long hint) {
    Map<Long, Double> known = new HashMap<>();
    LongToDoubleFunction f = n -> known.computeIfAbsent(n, score::applyAsDouble);
    NavigableSet<Long> scan = new TreeSet<>();
    scan.add(hint);
    for (long n = most; n >= 1; n = (long) (n / SCAN_RATIO)) {
      scan.add(n);
    }
    double highest = scan.stream().mapToDouble(f::applyAsDouble).max().orElseThrow();
    long best = hint;
    for (long n : scan) {
      long below = Objects.requireNonNullElse(scan.lower(n), n);
      long above = Objects.requireNonNullElse(scan.higher(n), n);
      double here = f.applyAsDouble(n);
      if (here > CONTENDER * highest
          && here >= f.applyAsDouble(below)
          && here >= f.applyAsDouble(above)) {
        long top = goldenSection(f, below, n, above);
        best = f.applyAsDouble(top) > f.applyAsDouble(best) ? top : best;
      }
    }
    return best;
  }

  /**
   * The place from 0 to end with the highest value, to within a resolution. It may be a kink.
   *
   * @param atEach gives the function at several places
   */
  static double inInterval(UnaryOperator<double[]> atEach, double end, double resolution) {
    DoubleUnaryOperator f = x -> atEach.apply(new double[] {x})[0];
    double[] scan =
        atEach.apply(
            IntStream.rangeClosed(0, SCAN_STEPS).mapToDouble(i -> end * i / SCAN_STEPS).toArray());
    int best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= SCAN_STEPS; i++) {
      if (scan[i] > highest) {
        best = i;
        highest = scan[i];
      }
    }
    double inside = Math.max(end / 2, end - 1e3 * resolution);
    if (best == SCAN_STEPS && f.applyAsDouble(inside) <= highest) {
      return end;
    }
    double step = end / SCAN_STEPS;
    double low = Math.max(0, best - 1) * step;
    double high = Math.min(SCAN_STEPS, best + 1) * step;
    double start = best == 0 || best == SCAN_STEPS ? (low + high) / 2 : best * step;
    return new BrentOptimizer(1e-15, resolution)
        .optimize(
            new UnivariateObjectiveFunction(f::applyAsDouble),
            GoalType.MAXIMIZE,
            new SearchInterval(low, high, start),
            MaxEval.unlimited())
        .getPoint();
  }

  /** Narrows a bracket whose middle is at least as high as its ends, until no number is left. */
  private static long goldenSection(LongToDoubleFunction f, long low, long middle, long high) {
    long widerSide = high - middle > middle - low ? high - middle : low - middle;
    if (Math.abs(widerSide) <= 1) {
      return middle;
    }
    long probe = middle + Math.round(GOLDEN_CUT * widerSide);
    boolean higher = f.applyAsDouble(probe) > f.applyAsDouble(middle);
    if (probe > middle) {
      return higher ? goldenSection(f, middle, probe, high) : goldenSection(f, low, middle, probe);
    }
    return higher ? goldenSection(f, low, probe, middle) : goldenSection(f, probe, middle, high);
  }
}
