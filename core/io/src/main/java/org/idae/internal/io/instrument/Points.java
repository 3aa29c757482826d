package org.idae.internal.io.instrument;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.idae.internal.studies.fit.Trace;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/** The growing arrays of one channel. */
final class Points {
  /** A number that has lost part of its exponent is wrong by far more than this factor. */
  private static final double CUT_FACTOR = 1000;

  private static final int FEWEST_TO_COMPARE = 5;

  private double[] time = new double[0];
  private double[] potential = new double[0];
  private double[] current = new double[0];
  private int[] cycles = new int[0];
  private int size;

  /** Adds a point of the given cycle, which is 1 throughout if the file marks none. */
  void add(double volts, double amperes, int cycle) {
    add(Double.NaN, volts, amperes, cycle);
  }

  /** The same with a time, which is NaN if the file has none. */
  void add(double seconds, double volts, double amperes, int cycle) {
    if (size == potential.length) {
      resize(size + size / 2 + 16);
    }
    time[size] = seconds;
    potential[size] = volts;
    current[size] = amperes;
    cycles[size++] = cycle;
  }

  int size() {
    return size;
  }

  /** Drops a last point such as 1.5e-1 where 1.5e-10 was being written, and says if it did. */
  boolean dropCutEnd() {
    if (size <= FEWEST_TO_COMPARE) {
      return false;
    }
    double largest = Arrays.stream(current, 0, size - 1).map(Math::abs).max().orElseThrow();
    boolean cut = largest > 0 && Math.abs(current[size - 1]) > CUT_FACTOR * largest;
    size -= cut ? 1 : 0;
    return cut;
  }

  /** Hands the arrays over; no point may be added afterwards. */
  Channel toChannel() {
    resize(size);
    Trace trace = new Trace(potential, current);
    Map<Variable, double[]> columns =
        new EnumMap<>(Map.of(Variable.POTENTIAL, potential, Variable.CURRENT, current));
    if (Arrays.stream(time).allMatch(Double::isFinite)) {
      columns.put(Variable.TIME, time);
    }
    Measurement all = Measurement.of(columns);
    return cycles[size - 1] > 1
        ? new Channel(all, trace, cycles)
        : Channel.splitAtTurns(all, trace);
  }

  private void resize(int capacity) {
    time = Arrays.copyOf(time, capacity);
    potential = Arrays.copyOf(potential, capacity);
    current = Arrays.copyOf(current, capacity);
    cycles = Arrays.copyOf(cycles, capacity);
  }
}
