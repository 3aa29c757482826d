package org.idae.internal.studies.timefit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.idae.api.units.Dimension;
import org.idae.internal.api.dynamics.Leg;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.leastsquares.Estimate;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/** The sweeps and holds of a scan, as straight lines through its potentials. */
final class ScanProgramme implements Programme {
  /** In volts. A potential this near to a line is on it, as files round to a millivolt. */
  private static final double ON_THE_LINE = 1.5e-3;

  private static final double USUAL_QUIET_TIME = 2;

  /** Two scan rates that differ by more than this share get a warning. */
  private static final double SAME_RATE = 0.03;

  private final Timing timing;
  private final double[] times;
  private final int[] treads;
  private final double[] cornerTimes;
  private final double[] cornerPotentials;

  private final String source;
  private final List<String> conflicts = new ArrayList<>();

  ScanProgramme(TimedCurve curve, Timing timing) {
    this.timing = timing;
    Measurement points = curve.generator();
    double[] potentials = points.toArray(Variable.POTENTIAL);
    boolean clocked = points.has(Variable.TIME) && timing.scanRate().isEmpty();
    source =
        clocked
            ? "the file's times"
            : timing.scanRate().isPresent() ? "the setting" : "the file's header";
    double[] path = Polyline.path(potentials);
    if (clocked) {
      double interval = RowClock.usualStep(points.toArray(Variable.TIME));
      times = RowClock.of(points, row -> potentials[row] == potentials[row - 1] ? 0 : interval);
    } else {
      double rate = timing.scanRate().orElseGet(() -> curve.statedRate().orElseThrow());
      TimeLimits.check(TimeLimits.SCAN_RATE, rate);
      times = DoubleStream.of(path).map(volts -> volts / rate).toArray();
    }
    treads = treads(potentials);
    // What follows the last point to fit plays no part.
    int rows = 1 + IntStream.range(0, times.length).filter(curve.selected()).max().orElse(0);
    int[] firsts =
        IntStream.rangeClosed(0, rows).filter(row -> row == rows || treads[row] == row).toArray();
    Polyline line =
        new Polyline(
            IntStream.range(1, firsts.length)
                .mapToDouble(k -> StatUtils.mean(times, firsts[k - 1], firsts[k] - firsts[k - 1]))
                .toArray(),
            IntStream.range(1, firsts.length).mapToDouble(k -> potentials[firsts[k - 1]]).toArray(),
            ON_THE_LINE);
    cornerTimes = line.times();
    cornerPotentials = line.potentials();

    curve.statedRate().ifPresent(rate -> compare(rate, "header"));
    if (!clocked && points.has(Variable.TIME)) {
      double[] stored = points.toArray(Variable.TIME);
      double span = stored[stored.length - 1] - stored[0];
      if (span > 0) {
        compare(path[path.length - 1] / span, "times");
      }
    }
  }

  /** The rate of the sweep that spans the most, in V/s. */
  double rate() {
    int widest =
        IntStream.range(1, cornerTimes.length)
            .boxed()
            .max(Comparator.comparingDouble(this::span))
            .orElseThrow();
    return span(widest) / (cornerTimes[widest] - cornerTimes[widest - 1]);
  }

  @Override
  public Schedule schedule(OptionalDouble lead) {
    Schedule schedule = opening(lead);
    for (int k = 1; k < cornerTimes.length; k++) {
      double duration = cornerTimes[k] - cornerTimes[k - 1];
      schedule.add(
          cornerTimes[k - 1],
          new Leg(cornerPotentials[k - 1], cornerPotentials[k], duration, duration / 1000));
    }
    return schedule;
  }

  /**
   * The same scan as a staircase with a point at the end of each stair; empty if the file shows its
   * stairs, or has more than so many.
   */
  Optional<Schedule> stairs(OptionalDouble lead, int most) {
    double[] ends =
        DoubleStream.of(times)
            .filter(time -> time >= cornerTimes[0] && time <= cornerTimes[cornerTimes.length - 1])
            .sorted()
            .distinct()
            .toArray();
    if (ends.length > most || hasTreads()) {
      return Optional.empty();
    }
    Schedule ramp = schedule(lead);
    Schedule stairs = opening(lead);
    for (int i = 1; i < ends.length; i++) {
      double duration = ends[i] - ends[i - 1];
      stairs.add(ends[i - 1], Leg.hold(ramp.potential(ends[i]), duration, 30 * duration));
    }
    return Optional.of(stairs);
  }

  @Override
  public OptionalDouble usualLead() {
    return timing.quietTime().isPresent()
        ? OptionalDouble.empty()
        : OptionalDouble.of(USUAL_QUIET_TIME);
  }

  @Override
  public double time(int row) {
    return times[row];
  }

  /** Instruments take the point at a turn before or after the charging current has changed sign. */
  @Override
  public boolean isUsable(int row) {
    int last = cornerTimes.length - 1;
    return times[row] > cornerTimes[0]
        && times[row] <= cornerTimes[last]
        && Arrays.binarySearch(cornerTimes, 0, last, times[row]) < 0;
  }

  @Override
  public int tread(int row) {
    return treads[row];
  }

  @Override
  public void explain(Optional<Estimate> lead, FitLog log) {
    log.add("scan_rate", "Scan rate", Dimension.SCAN_RATE, rate());
    log.note("The scan rate is from %s.", source);
    conflicts.forEach(conflict -> log.warn("%s", conflict));
    if (lead.isPresent()) {
      log.add("quiet_time", "Quiet time", Dimension.TIME, lead.get());
      log.warn(
          "The scan starts where a current flows, so the wait before it is fitted too; give it as `quiet-time: TIME` if you know it.");
    } else if (timing.quietTime().isEmpty()) {
      log.note("The scan is taken to start with no quiet time.");
    }
    if (hasTreads()) {
      log.note(
          "The points of each stair of the potential are averaged, and fitted as a smooth ramp.");
    }
  }

  private boolean hasTreads() {
    return 3 * IntStream.range(0, treads.length).filter(row -> treads[row] != row).count()
        > treads.length;
  }

  private Schedule opening(OptionalDouble lead) {
    Schedule schedule = new Schedule();
    double quiet = lead.orElse(timing.quietTime().orElse(0));
    if (quiet > 0) {
      schedule.add(cornerTimes[0] - quiet, Leg.hold(cornerPotentials[0], quiet, quiet));
    }
    return schedule;
  }

  private double span(int corner) {
    return Math.abs(cornerPotentials[corner] - cornerPotentials[corner - 1]);
  }

  private void compare(double other, String where) {
    if (Math.abs(other / rate() - 1) > SAME_RATE) {
      conflicts.add(
          "The scan rate is taken as %s, from %s, but is %s by the file's %s."
              .formatted(
                  Dimension.SCAN_RATE.format(rate(), 3),
                  source,
                  Dimension.SCAN_RATE.format(other, 3),
                  where));
    }
  }

  /** A run of one potential that is far longer than the others is a hold, and no stair. */
  private static int[] treads(double[] potentials) {
    int[] runs = RowClock.runs(potentials);
    double usual = RowClock.usualStep(IntStream.of(runs).asDoubleStream().toArray());
    int[] treads = IntStream.range(0, potentials.length).toArray();
    for (int k = 1; k < runs.length; k++) {
      if (runs[k] - runs[k - 1] <= 2 * usual) {
        Arrays.fill(treads, runs[k - 1], runs[k], runs[k - 1]);
      }
    }
    return treads;
  }
}
