package org.idae.internal.studies.fit;

import static org.idae.internal.studies.measurement.Variable.CURRENT;
import static org.idae.internal.studies.measurement.Variable.POTENTIAL;
import static org.idae.internal.studies.measurement.Variable.TIME;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.internal.studies.measurement.Measurement;

/**
 * A collector that was recorded apart, as the ring of a ring-disk electrode is, with the potential
 * that its generator had at each of its times.
 */
public final class TimePairing {
  /**
   * Two records of one run differ at their ends by less than this share of it, and a step or two.
   */
  private static final double SAME_RUN = 0.02;

  private final Trace trace;
  private final int[] generatorRows;
  private final Optional<String> warning;

  private TimePairing(Trace trace, int[] generatorRows, Optional<String> warning) {
    this.trace = trace;
    this.generatorRows = generatorRows;
    this.warning = warning;
  }

  /**
   * Pairs the collector's rows that lie within the generator's run.
   *
   * @throws InputException if the two have no common clock
   */
  public static TimePairing of(Measurement generator, Measurement collector) {
    if (!generator.has(TIME) || !collector.has(TIME)) {
      throw new InputException(
          "the collector's potential does not sweep, so its rows are paired with the generator's by time, but the %s has no time; export both with their times"
              .formatted(generator.has(TIME) ? "collector" : "generator"));
    }
    if (generator.column(TIME).equals(collector.column(TIME))) {
      return new TimePairing(
          new Trace(generator.toArray(POTENTIAL), collector.toArray(CURRENT)),
          IntStream.range(0, generator.size()).toArray(),
          Optional.empty());
    }
    return interpolated(generator, collector, warningOn(generator, collector));
  }

  /**
   * Why two records with times may not be of one run.
   *
   * @throws InputException if they cannot be paired at all
   */
  public static Optional<String> warningOn(Measurement generator, Measurement collector) {
    if (goesBack(generator) || goesBack(collector)) {
      throw new InputException(
          "the collector cannot be paired with the generator by time, as a clock starts again within the run; export one cycle of each");
    }
    double first = generator.value(TIME, 0);
    double last = generator.value(TIME, generator.size() - 1);
    int shared = shared(generator, collector).size();
    String spans =
        "collector runs from %s and the generator from %s"
            .formatted(span(collector), span(generator));
    if (shared < 2) {
      throw new InputException(
          "the " + spans + ", so they cannot be paired by time; give the files of one run");
    }
    double slack = (last - first) * (SAME_RUN + 2.0 / Math.min(generator.size(), shared));
    boolean together =
        Math.abs(collector.value(TIME, 0) - first) <= slack
            && Math.abs(collector.value(TIME, collector.size() - 1) - last) <= slack;
    return Optional.of(
            "The "
                + spans
                + ". They are paired by time, which is right only if both clocks started together.")
        .filter(unused -> !together);
  }

  /** The collector's current against the generator's potential. */
  public Trace trace() {
    return trace;
  }

  /** The generator's row at which, or just before which, a point of the trace was measured. */
  public int generatorRow(int point) {
    return generatorRows[point];
  }

  /** Why the two may not be of one run. */
  public Optional<String> warning() {
    return warning;
  }

  private static Measurement shared(Measurement generator, Measurement collector) {
    double first = generator.value(TIME, 0);
    double last = generator.value(TIME, generator.size() - 1);
    return collector.where(
        i -> collector.value(TIME, i) >= first && collector.value(TIME, i) <= last);
  }

  private static TimePairing interpolated(
      Measurement generator, Measurement collector, Optional<String> warning) {
    double[] times = generator.toArray(TIME);
    Measurement shared = shared(generator, collector);
    int[] rows = new int[shared.size()];
    double[] potentials = new double[shared.size()];
    for (int i = 0; i < rows.length; i++) {
      double time = shared.value(TIME, i);
      int found = Arrays.binarySearch(times, time);
      int row = found >= 0 ? found : -found - 1;
      double early = found >= 0 ? 0 : (times[row] - time) / (times[row] - times[row - 1]);
      rows[i] = row;
      potentials[i] =
          (1 - early) * generator.value(POTENTIAL, row)
              + early * generator.value(POTENTIAL, Math.max(0, row - 1));
    }
    return new TimePairing(new Trace(potentials, shared.toArray(CURRENT)), rows, warning);
  }

  private static boolean goesBack(Measurement run) {
    return IntStream.range(1, run.size())
        .anyMatch(i -> run.value(TIME, i) < run.value(TIME, i - 1));
  }

  private static String span(Measurement run) {
    return Dimension.TIME.format(run.value(TIME, 0), 4)
        + " to "
        + Dimension.TIME.format(run.value(TIME, run.size() - 1), 4);
  }
}
