package org.idae.internal.studies.fit;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.idae.internal.studies.measurement.Turns;

/** The current of one electrode against potential, in SI units and in the order of measurement. */
public final class Trace {
  private static final int SAMPLE = 20_000;

  private final double[] potential;
  private final double[] current;

  /** Takes over two arrays of the same length, which the caller no longer changes. */
  public Trace(double[] potential, double[] current) {
    this.potential = potential;
    this.current = current;
  }

  /** The number of points. */
  public int size() {
    return potential.length;
  }

  /** The potential of a point. */
  public double potential(int index) {
    return potential[index];
  }

  /** The current of a point. */
  public double current(int index) {
    return current[index];
  }

  /** The lowest potential. */
  public double lowest() {
    return Arrays.stream(potential).min().orElse(0);
  }

  /** The highest potential. */
  public double highest() {
    return Arrays.stream(potential).max().orElse(0);
  }

  /** The points whose index passes a test. */
  public Trace where(IntPredicate test) {
    int[] kept = IntStream.range(0, size()).filter(test).toArray();
    if (kept.length == size()) {
      return this;
    }
    return new Trace(
        Arrays.stream(kept).mapToDouble(this::potential).toArray(),
        Arrays.stream(kept).mapToDouble(this::current).toArray());
  }

  /** The points reached by a rising potential. The first point goes with the sweep it starts. */
  public BitSet rising() {
    return Turns.rising(DoubleBuffer.wrap(potential));
  }

  /** Few enough points for an outline, taken evenly from the whole run. */
  Trace sample() {
    int stride = 1 + size() / SAMPLE;
    // The place within each stride moves, so that a short cycle cannot hide between the samples.
    return where(i -> i % stride == i / stride % stride);
  }

  Trace lessSlope(double amperesPerVolt) {
    double[] level = new double[size()];
    Arrays.setAll(level, i -> current[i] - amperesPerVolt * potential[i]);
    return new Trace(potential, level);
  }

  Trace negated() {
    return new Trace(potential, Arrays.stream(current).map(value -> 0 - value).toArray());
  }
}
