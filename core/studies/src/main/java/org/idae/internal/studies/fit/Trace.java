package org.idae.internal.studies.fit;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Turns;
import org.idae.internal.studies.measurement.Variable;

/** The current of one electrode against potential, in SI units and in the order of measurement. */
public final class Trace {
  private static final int SAMPLE = 20_000;

  private final DoubleBuffer potential;
  private final DoubleBuffer current;

  /** Takes over two arrays of the same length, which the caller no longer changes. */
  public Trace(double[] potential, double[] current) {
    this(DoubleBuffer.wrap(potential), DoubleBuffer.wrap(current));
  }

  private Trace(DoubleBuffer potential, DoubleBuffer current) {
    this.potential = potential;
    this.current = current;
  }

  /** A view of a measurement that has a potential and a current. Nothing is copied. */
  public static Trace of(Measurement measurement) {
    return new Trace(measurement.column(Variable.POTENTIAL), measurement.column(Variable.CURRENT));
  }

  /** The number of points. */
  public int size() {
    return potential.limit();
  }

  /** The potential of a point. */
  public double potential(int index) {
    return potential.get(index);
  }

  /** The current of a point. */
  public double current(int index) {
    return current.get(index);
  }

  /** The lowest potential. */
  public double lowest() {
    return IntStream.range(0, size()).mapToDouble(this::potential).min().orElse(0);
  }

  /** The highest potential. */
  public double highest() {
    return IntStream.range(0, size()).mapToDouble(this::potential).max().orElse(0);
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
    return Turns.rising(potential);
  }

  /** Few enough points for an outline, taken evenly from the whole run. */
  Trace sample() {
    int stride = 1 + size() / SAMPLE;
    if (stride == 1) {
      return this;
    }
    // The place within each stride moves, so that a short cycle cannot hide between the samples.
    int[] kept =
        IntStream.rangeClosed(0, size() / stride)
            .map(k -> k * stride + k % stride)
            .filter(i -> i < size())
            .toArray();
    return new Trace(
        Arrays.stream(kept).mapToDouble(this::potential).toArray(),
        Arrays.stream(kept).mapToDouble(this::current).toArray());
  }

  Trace lessSlope(double amperesPerVolt) {
    return less(i -> amperesPerVolt * potential(i));
  }

  /** With a current taken off each point. */
  Trace less(IntToDoubleFunction amperes) {
    return withCurrents(i -> current(i) - amperes.applyAsDouble(i));
  }

  Trace negated() {
    return withCurrents(i -> 0 - current(i));
  }

  private Trace withCurrents(IntToDoubleFunction amperes) {
    double[] currents = new double[size()];
    Arrays.setAll(currents, amperes);
    return new Trace(potential, DoubleBuffer.wrap(currents));
  }
}
