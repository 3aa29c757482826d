package org.idae.internal.io.instrument;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;
import org.jspecify.annotations.Nullable;

/** The growing columns of one channel. A value that the file lacks is given as NaN. */
final class Points {
  /** A number that has lost part of its exponent is wrong by far more than this factor. */
  private static final double CUT_FACTOR = 1000;

  private static final int FEWEST_TO_COMPARE = 5;

  private final Map<Variable, Doubles> columns = new EnumMap<>(Variable.class);
  private final Cycles.Builder cycles = new Cycles.Builder();
  private final @Nullable Points twin;
  private int size;

  /** A channel whose times and potentials may repeat those of another. */
  Points(@Nullable Points twin) {
    this.twin = twin;
  }

  /** Adds a point of the given cycle, which is 1 throughout if the file marks none. */
  void add(double seconds, double volts, double amperes, int cycle) {
    put(Variable.TIME, seconds);
    put(Variable.POTENTIAL, volts);
    put(Variable.CURRENT, amperes);
    cycles.set(size++, cycle);
  }

  void addImpedance(double seconds, double hertz, double real, double imaginary, int cycle) {
    put(Variable.TIME, seconds);
    put(Variable.FREQUENCY, hertz);
    // Adding zero turns the −0 of a negated column into 0.
    put(Variable.Z_REAL, real + 0.0);
    put(Variable.Z_IMAG, imaginary + 0.0);
    cycles.set(size++, cycle);
  }

  /**
   * Fills an empty channel from whole columns, as far as all of them reach.
   *
   * @return the number of points left out because a column had no value for them
   */
  int addAll(Map<Variable, Doubles> whole) {
    whole.forEach((variable, values) -> columns.put(variable, new Doubles(List.of(values))));
    int shortest = whole.values().stream().mapToInt(Doubles::size).min().orElse(0);
    for (int i = 0; i < shortest; i++) {
      int row = i;
      if (whole.values().stream().allMatch(values -> Double.isFinite(values.get(row)))) {
        whole.forEach((variable, values) -> put(variable, values.get(row)));
        cycles.set(size++, 1);
      }
    }
    return whole.values().stream().mapToInt(Doubles::size).max().orElse(0) - size;
  }

  int size() {
    return size;
  }

  /** Whether some points have a time and others have none. */
  boolean lacksSomeTimes() {
    Doubles times = columns.get(Variable.TIME);
    return times != null && times.size() < size;
  }

  /** The cycles as the file marks them. No point may be added afterwards. */
  Cycles cycles() {
    return cycles.build();
  }

  /** The columns that have a value for every point. No point may be added afterwards. */
  Measurement measurement() {
    Map<Variable, double[]> full = new EnumMap<>(Variable.class);
    columns.forEach(
        (variable, values) -> {
          if (values.size() >= size) {
            double[] all = values.toArray();
            full.put(variable, all.length == size ? all : Arrays.copyOf(all, size));
          }
        });
    return Measurement.of(full);
  }

  /** Drops a last point such as 1.5e-1 where 1.5e-10 was being written, and says if it did. */
  boolean dropCutEnd() {
    Doubles current = columns.get(Variable.CURRENT);
    if (current == null || size <= FEWEST_TO_COMPARE) {
      return false;
    }
    double largest =
        IntStream.range(0, size - 1).mapToDouble(current::get).map(Math::abs).max().orElseThrow();
    boolean cut = largest > 0 && Math.abs(current.get(size - 1)) > CUT_FACTOR * largest;
    size -= cut ? 1 : 0;
    return cut;
  }

  private void put(Variable variable, double value) {
    if (!Double.isNaN(value)) {
      columns.computeIfAbsent(variable, this::newColumn).add(value);
    }
  }

  private Doubles newColumn(Variable variable) {
    return new Doubles(
        Stream.ofNullable(twin == null ? null : twin.columns.get(variable)).toList());
  }
}
