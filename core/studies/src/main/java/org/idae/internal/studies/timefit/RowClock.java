package org.idae.internal.studies.timefit;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.idae.api.InputException;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/** The times of a file's rows, mended where the export has spoilt them. */
final class RowClock {
  /** Times that repeat in more than this share of the rows were rounded. */
  private static final double ROUNDED = 0.05;

  private RowClock() {}

  /**
   * Times that never go back.
   *
   * @param resumed the time between a row and the one before it, where the clock starts again
   * @throws InputException if the clock stands still
   */
  static double[] of(Measurement points, IntToDoubleFunction resumed) {
    double[] stored = points.toArray(Variable.TIME);
    double[] times = stored.clone();
    double offset = 0;
    int repeats = 0;
    for (int i = 1; i < times.length; i++) {
      if (stored[i] < stored[i - 1]) {
        offset = times[i - 1] + resumed.applyAsDouble(i) - stored[i];
      }
      times[i] += offset;
      boolean differs = points.value(Variable.CURRENT, i) != points.value(Variable.CURRENT, i - 1);
      repeats += stored[i] == stored[i - 1] && differs ? 1 : 0;
    }
    if (!(times[times.length - 1] > times[0])) {
      throw new InputException("has the same time in every row; check the column of times");
    }
    return repeats > ROUNDED * times.length ? spread(times) : times;
  }

  /** The median of the positive steps of some values; zero if there is none. */
  static double usualStep(double[] values) {
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .filter(step -> step > 0)
            .toArray();
    return steps.length == 0 ? 0 : StatUtils.percentile(steps, 50);
  }

  /** The first index of each run of equal values, and then the number of values. */
  static int[] runs(double[] values) {
    return IntStream.rangeClosed(0, values.length)
        .filter(i -> i == 0 || i == values.length || values[i] != values[i - 1])
        .toArray();
  }

  /** Rows that were taken at a steady pace lie on the line through their rounded times. */
  private static double[] spread(double[] times) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, times.length).forEach(i -> line.addData(i, times[i]));
    double digit = usualStep(times);
    boolean steady =
        IntStream.range(0, times.length)
            .allMatch(i -> Math.abs(line.predict(i) - times[i]) <= digit);
    return steady ? IntStream.range(0, times.length).mapToDouble(line::predict).toArray() : times;
  }
}
