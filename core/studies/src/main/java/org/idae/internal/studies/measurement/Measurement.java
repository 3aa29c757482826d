package org.idae.internal.studies.measurement;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Named columns of one length, in SI units and in the order of measurement. Immutable. */
public final class Measurement {
  private final Map<Variable, double[]> columns;
  private final int size;

  private Measurement(Map<Variable, double[]> columns, int size) {
    this.columns = columns;
    this.size = size;
  }

  /**
   * Takes over the arrays, which the caller no longer changes: a copy of millions of points would
   * not fit in a small heap.
   *
   * @throws IllegalArgumentException unless there are columns, all of one length
   */
  public static Measurement of(Map<Variable, double[]> columns) {
    int[] sizes = columns.values().stream().mapToInt(column -> column.length).distinct().toArray();
    if (sizes.length != 1) {
      throw new IllegalArgumentException("columns of lengths " + Arrays.toString(sizes));
    }
    return new Measurement(new EnumMap<>(columns), sizes[0]);
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  /** Whether there is such a column. */
  public boolean has(Variable variable) {
    return columns.containsKey(variable);
  }

  /** One value of a column that this {@link #has}. */
  public double value(Variable variable, int row) {
    return stored(variable)[row];
  }

  /** A read-only view of a column that this {@link #has}. Nothing is copied. */
  public DoubleBuffer column(Variable variable) {
    return DoubleBuffer.wrap(stored(variable)).asReadOnlyBuffer();
  }

  /** A copy of a column that this {@link #has}. */
  public double[] toArray(Variable variable) {
    return stored(variable).clone();
  }

  /** The rows whose index passes a test. */
  public Measurement where(IntPredicate test) {
    int[] rows = IntStream.range(0, size).filter(test).toArray();
    if (rows.length == size) {
      return this;
    }
    Map<Variable, double[]> kept = new EnumMap<>(Variable.class);
    columns.forEach(
        (variable, all) ->
            kept.put(variable, IntStream.of(rows).mapToDouble(i -> all[i]).toArray()));
    return new Measurement(kept, rows.length);
  }

  private double[] stored(Variable variable) {
    double[] column = columns.get(variable);
    if (column == null) {
      throw new IllegalArgumentException("no column " + variable.key());
    }
    return column;
  }
}
