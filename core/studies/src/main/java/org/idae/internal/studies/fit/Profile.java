package org.idae.internal.studies.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The outline of a trace, free of any model: medians over a few dozen ranges of potential, in
 * rising order. Spikes and most noise are gone from it.
 */
final class Profile {
  private static final int RANGES = 40;

  /** The median of the absolute values of normal deviates, in standard deviations. */
  private static final double MEDIAN_DEVIATION = 0.6745;

  /** The error of a median over that of a mean. */
  private static final double MEDIAN_ERROR = 1.25;

  private static final double CHANCE = 3;

  /** A random walk over the ranges spans some 20 times its roughness, and seldom 50. */
  private static final double DRIFT = 60;

  final double[] potential;
  final double[] current;

  /** The standard deviation of one of its points. */
  final double noise;

  /** The outline of a trace that is not empty. */
  Profile(Trace trace) {
    this(trace, true);
  }

  private Profile(Trace trace, boolean bySweep) {
    double lowest = trace.lowest();
    double perVolt = RANGES / (trace.highest() - lowest);
    List<List<Integer>> ranges = new ArrayList<>();
    IntStream.range(0, RANGES).forEach(range -> ranges.add(new ArrayList<>()));
    for (int i = 0; i < trace.size(); i++) {
      ranges.get(Math.min(RANGES - 1, (int) ((trace.potential(i) - lowest) * perVolt))).add(i);
    }
    ranges.removeIf(List::isEmpty);
    potential =
        ranges.stream()
            .mapToDouble(range -> median(range.stream().mapToDouble(trace::potential).toArray()))
            .toArray();
    current =
        ranges.stream()
            .mapToDouble(range -> median(range.stream().mapToDouble(trace::current).toArray()))
            .toArray();
    double ifIndependent =
        scatter(trace) * Math.min(1, MEDIAN_ERROR * Math.sqrt(size() / (double) trace.size()));
    // The medians of two sweeps that differ jump between them, which is no noise.
    Trace sweep = bySweep ? longerSweep(trace) : trace;
    Profile single = sweep.size() == trace.size() ? this : new Profile(sweep, false);
    noise = Math.max(ifIndependent, single.roughness());
  }

  /** The outline of a sample of a trace, without its charging loop. */
  static Profile withoutLoop(Trace trace) {
    return new Profile(ChargingLoop.removedFrom(trace.sample()));
  }

  int size() {
    return potential.length;
  }

  double first() {
    return current[0];
  }

  double last() {
    return current[size() - 1];
  }

  double height() {
    return StatUtils.max(current) - StatUtils.min(current);
  }

  /** The straight line through the points from one index up to another. */
  SimpleRegression line(int from, int to) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(from, to).forEach(i -> line.addData(potential[i], current[i]));
    return line;
  }

  /** Whether the current, on the whole, falls as the potential rises. */
  boolean falls() {
    return line(0, size()).getSlope() < 0;
  }

  /** +1 if the current rises with the potential, −1 if it falls, and 0 if noise could do either. */
  int trend() {
    SimpleRegression line = line(0, size());
    double doubt = CHANCE * noise / Math.sqrt(line.getXSumSquares());
    return Math.abs(line.getSlope()) > doubt ? (int) Math.signum(line.getSlope()) : 0;
  }

  /** Whether it stands farther above its noise than filtered noise can drift. */
  boolean isSmooth() {
    return height() > DRIFT * noise;
  }

  /** Where the current passes half-way between its ends most steeply. */
  double midpoint() {
    double half = (first() + last()) / 2;
    double bestStep = 0;
    double midpoint = (potential[0] + potential[size() - 1]) / 2;
    for (int i = 1; i < size(); i++) {
      double step = current[i] - current[i - 1];
      if ((current[i] - half) * (current[i - 1] - half) <= 0 && Math.abs(step) > bestStep) {
        bestStep = Math.abs(step);
        midpoint = potential[i] - (current[i] - half) / step * (potential[i] - potential[i - 1]);
      }
    }
    return midpoint;
  }

  /** The current at a potential by linear interpolation; NaN outside the outline. */
  double at(double volts) {
    int found = Arrays.binarySearch(potential, volts);
    if (found >= 0) {
      return current[found];
    }
    int next = -found - 1;
    if (next == 0 || next == size()) {
      return Double.NaN;
    }
    double share = (volts - potential[next - 1]) / (potential[next] - potential[next - 1]);
    return current[next - 1] + share * (current[next] - current[next - 1]);
  }

  /** The noise of one measured point, from second differences, which a smooth curve barely has. */
  static double scatter(Trace trace) {
    double[] differences =
        IntStream.range(2, trace.size())
            .mapToDouble(
                i -> Math.abs(trace.current(i) - 2 * trace.current(i - 1) + trace.current(i - 2)))
            .toArray();
    return differences.length == 0 ? 0 : median(differences) / (MEDIAN_DEVIATION * Math.sqrt(6));
  }

  /**
   * The noise of the outline's own points, from how far each lies off the line between its
   * neighbours. It shows filtered noise, in which neighbouring measurements hardly differ.
   */
  private double roughness() {
    if (size() < RANGES / 2) {
      return 0;
    }
    double[] offsets = new double[size() - 2];
    for (int i = 1; i < size() - 1; i++) {
      double share = (potential[i] - potential[i - 1]) / (potential[i + 1] - potential[i - 1]);
      offsets[i - 1] = Math.abs(current[i] - (1 - share) * current[i - 1] - share * current[i + 1]);
    }
    return median(offsets) / (MEDIAN_DEVIATION * Math.sqrt(1.5));
  }

  private static Trace longerSweep(Trace trace) {
    BitSet rising = trace.rising();
    boolean wanted = 2 * rising.cardinality() >= trace.size();
    return trace.where(i -> rising.get(i) == wanted);
  }

  private static double median(double[] values) {
    return StatUtils.percentile(values, 50);
  }
}
