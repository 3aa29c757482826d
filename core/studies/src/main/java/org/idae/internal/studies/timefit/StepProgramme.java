package org.idae.internal.studies.timefit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.idae.api.InputException;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.internal.api.dynamics.Chemistry;
import org.idae.internal.api.dynamics.Leg;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.leastsquares.Estimate;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/** The holds of a chronoamperogram. */
final class StepProgramme implements Programme {
  /** A smaller change between two rows, in volts, is the noise of a measured potential. */
  private static final double JUMP = 0.01;

  private static final int MOST_STEPS = 200;

  /** Currents below this share of the largest, and before it, are from before the step. */
  private static final double QUIET = 0.05;

  private final double[] times;
  private final double interval;

  /** The first row of each hold, and then the number of rows. */
  private final int[] firsts;

  private final double[] potentials;
  private final double end;
  private final Optional<String> assumption;

  /** For a case with a value for every key, which may leave the formal potential unknown. */
  StepProgramme(TimedCurve curve, Timing timing, Chemistry start, boolean knowsFormal) {
    Measurement points = curve.generator();
    if (!points.has(Variable.TIME)) {
      throw new InputException(
          "is chronoamperometry with no times; export them too, or name their column with `time-column: N`");
    }
    times = RowClock.of(points, row -> restart(points, row));
    interval = RowClock.usualStep(times);
    firsts = holds(points);
    end = times[IntStream.range(0, times.length).filter(curve.selected()).max().orElse(0)];
    double[] read =
        IntStream.range(0, firsts.length - 1)
            .mapToDouble(hold -> potential(points, hold))
            .toArray();
    if (timing.potential().isPresent() && read.length > 1) {
      throw new InputException(
          "potential", "is for a single step, and this file has the potentials of several");
    }
    boolean absolute = knowsFormal || start.mode() == Mode.TWO_ELECTRODE;
    double low = StatUtils.min(read);
    double high = StatUtils.max(read);
    if (timing.potential().isPresent()) {
      potentials = new double[] {timing.potential().getAsDouble()};
      assumption =
          Optional.of(
                  "The step's potential is taken against a formal potential of 0 V, as the case gives none.")
              .filter(unused -> !absolute);
    } else if (read.length == 1 && !(absolute && points.has(Variable.POTENTIAL))) {
      boolean anodic = !start.mode().hasExternalCounter() || start.isMostlyReduced();
      potentials = new double[] {anodic ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY};
      assumption =
          Optional.of(
              "The step is taken to reach the plateau; if it does not, give "
                  + (points.has(Variable.POTENTIAL)
                      ? "the formal potential."
                      : "its potential and the formal potential."));
    } else if (!absolute
        && DoubleStream.of(read).allMatch(e -> Math.min(e - low, high - e) < JUMP)) {
      potentials =
          DoubleStream.of(read)
              .map(e -> Math.copySign(Double.POSITIVE_INFINITY, 2 * e - low - high))
              .toArray();
      assumption =
          Optional.of(
              "The two potentials are taken to lie on the plateaus to either side of the wave; if they do not, give the formal potential.");
    } else {
      potentials = read;
      assumption = Optional.empty();
    }
  }

  /** Whether the steps go to so many potentials that they show the formal potential. */
  boolean showsFormalPotential() {
    return potentials.length > 1 && Double.isFinite(potentials[0]);
  }

  @Override
  public Schedule schedule(OptionalDouble lead) {
    Schedule schedule = new Schedule();
    for (int hold = 0;
        hold < potentials.length && (hold == 0 || times[firsts[hold]] <= end);
        hold++) {
      double start = start(hold, lead);
      double stop = hold + 1 < potentials.length ? start(hold + 1, lead) : end;
      double first =
          IntStream.range(firsts[hold], firsts[hold + 1])
              .filter(this::isUsable)
              .mapToDouble(row -> times[row])
              .findFirst()
              .orElse(stop);
      if (stop > start) {
        schedule.add(
            start, Leg.hold(potentials[hold], stop - start, Math.min(first, stop) - start));
      }
    }
    return schedule;
  }

  @Override
  public OptionalDouble usualLead() {
    int next = Math.min(times.length - 1, firsts[0] + 1);
    return OptionalDouble.of(
        times[next] > times[firsts[0]] ? times[next] - times[firsts[0]] : interval);
  }

  @Override
  public double time(int row) {
    return times[row];
  }

  /** At the instant of a step the current has no finite value. */
  @Override
  public boolean isUsable(int row) {
    int found = Arrays.binarySearch(firsts, row);
    int hold = found >= 0 ? found : -found - 2;
    return hold >= 0 && times[row] - start(hold, OptionalDouble.empty()) > 1e-9 * interval;
  }

  @Override
  public int tread(int row) {
    return row;
  }

  @Override
  public void explain(Optional<Estimate> lead, FitLog log) {
    assumption.ifPresent(text -> log.note("%s", text));
    log.note("The double layer is taken to charge at once, so its current is left out.");
    if (lead.isPresent()) {
      log.add("first_point_delay", "From the step to its first point", Dimension.TIME, lead.get());
      log.warn(
          "The file's times do not seem to count from the step, so the step's time is fitted too. A slow rise of the potential looks the same; `from: TIME` leaves the first points out.");
    } else {
      log.note(
          "The %sstep is taken to be at %s of the file's clock.",
          potentials.length > 1 ? "first " : "",
          Dimension.TIME.format(start(0, OptionalDouble.empty()), 4));
    }
  }

  /** An instrument steps right after it has taken a point. */
  private double start(int hold, OptionalDouble lead) {
    double first = times[firsts[hold]];
    double before = firsts[hold] > 0 ? times[firsts[hold] - 1] : Double.NEGATIVE_INFINITY;
    if (lead.isPresent()) {
      return hold == 0 ? first - lead.getAsDouble() : Math.max(before, first - lead.getAsDouble());
    }
    if (before <= 0 && first >= 0) {
      return 0;
    }
    return firsts[hold] > 0 ? before : first - interval;
  }

  private int[] holds(Measurement points) {
    int[] jumps = IntStream.range(1, points.size()).filter(row -> jumps(points, row)).toArray();
    if (jumps.length >= MOST_STEPS) {
      throw new InputException(
          "has more than %d potential steps, which is the limit of a fit".formatted(MOST_STEPS));
    }
    int first = jumps.length == 0 ? firstAfterRest(points) : 0;
    return IntStream.concat(
            IntStream.of(first), IntStream.concat(IntStream.of(jumps), IntStream.of(points.size())))
        .toArray();
  }

  /** With no jump of the potential to mark the step, a negative time or a resting current does. */
  private int firstAfterRest(Measurement points) {
    double[] sizes = DoubleStream.of(points.toArray(Variable.CURRENT)).map(Math::abs).toArray();
    if (times[0] < 0 && times[times.length - 1] > 0) {
      return IntStream.range(0, times.length)
          .filter(row -> times[row] >= 0)
          .findFirst()
          .orElseThrow();
    }
    double largest = StatUtils.max(sizes);
    return IntStream.range(0, sizes.length)
        .filter(row -> sizes[row] >= QUIET * largest)
        .findFirst()
        .orElse(0);
  }

  private double potential(Measurement points, int hold) {
    return points.has(Variable.POTENTIAL)
        ? StatUtils.percentile(
            IntStream.range(firsts[hold], firsts[hold + 1])
                .mapToDouble(row -> points.value(Variable.POTENTIAL, row))
                .toArray(),
            50)
        : 0;
  }

  private static boolean jumps(Measurement points, int row) {
    return points.has(Variable.POTENTIAL)
        && Math.abs(
                points.value(Variable.POTENTIAL, row) - points.value(Variable.POTENTIAL, row - 1))
            > JUMP;
  }

  /** A clock may count from each step anew. */
  private static double restart(Measurement points, int row) {
    if (!jumps(points, row)) {
      throw new InputException(
          "has a time that goes back at point %d, where the potential does not step; give each run a file of its own"
              .formatted(row + 1));
    }
    return Math.max(0, points.value(Variable.TIME, row));
  }
}
