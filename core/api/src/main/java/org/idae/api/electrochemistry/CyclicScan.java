package org.idae.api.electrochemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.idae.api.InputException;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.dynamics.FinalState;
import org.idae.internal.api.dynamics.Leg;
import org.idae.internal.api.dynamics.Simulator;
import org.idae.internal.api.dynamics.Stepper;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.api.dynamics.Track;

/**
 * The currents of a cyclic scan, with those of the double layer if the case gives one. They are
 * computed as they are asked for, so any number of cycles takes the same memory.
 */
public final class CyclicScan {
  /** Takes one point of a scan. */
  public interface Visitor {
    /** The state at a set potential, in a cycle that is counted from 1. */
    void visit(int cycle, double potential, Moment moment);
  }

  /** The error is judged at so many points of each sweep, in the first two cycles. */
  private static final int PROBES = 100;

  private static final int JUDGED_SWEEPS = 4;

  private final Dynamics dynamics;
  private final Leg out;
  private final Leg back;
  private final int cycles;
  private final double quietTime;
  private final Simulator.Refined<List<Track>> start;

  CyclicScan(Dynamics dynamics, double from, double to, double rate, int cycles, double quietTime) {
    TimeLimits.check(TimeLimits.SCAN_RATE, rate);
    TimeLimits.check(TimeLimits.CYCLES, cycles);
    TimeLimits.check(TimeLimits.QUIET_TIME, quietTime);
    if (!(Math.abs(TimeLimits.potential("from", from) - TimeLimits.potential("to", to))
        >= TimeLimits.SHORTEST_SWEEP)) {
      throw new InputException("to", "must be at least 1 µV from the first potential");
    }
    this.dynamics = dynamics;
    this.out = Leg.sweep(from, to, rate);
    this.back = Leg.sweep(to, from, rate);
    this.cycles = cycles;
    this.quietTime = quietTime;
    this.start = Simulator.refine(this::firstSweeps, this::distance, Simulator.TOLERANCE);
  }

  /**
   * Visits the scan in order, with so many points for each sweep, ends included. Two sweeps share
   * the point at which they meet. With no quiet time, the first point is the cell at rest.
   *
   * @throws InputException if the points are fewer than 2 or more than a million
   */
  public void forEach(int points, Visitor visitor) {
    TimeLimits.check(TimeLimits.POINTS, points);
    double error = errorEstimate();
    Stepper stepper = stepper(start.detail());
    Moment first =
        quietly(stepper)
            .map(held -> moment(held, quietTime, 0, error))
            .orElse(new Moment(0, 0, 0, 0, error));
    visitor.visit(1, out.from(), first);
    for (int sweep = 0; sweep < 2 * cycles; sweep++) {
      Leg leg = sweep % 2 == 0 ? out : back;
      // When the judged sweeps are all that there are, they need not be run again.
      Track track = 2 * cycles <= JUDGED_SWEEPS ? start.fine().get(sweep) : stepper.run(leg);
      for (int i = 1; i < points; i++) {
        double time = leg.duration() * i / (points - 1);
        double potential = (leg.from() * (points - 1 - i) + leg.to() * i) / (points - 1);
        double elapsed = leg.duration() * ((long) sweep * (points - 1) + i) / (points - 1);
        visitor.visit(
            sweep / 2 + 1, tidy(potential, leg), moment(track, time, tidy(elapsed), error));
      }
    }
  }

  /** The estimated error of both currents, relative to the largest current of the scan. */
  public double errorEstimate() {
    double least =
        dynamics.simulator().samples(dynamics.chemistry(), start.detail()).interpolationError() / 2;
    return Simulator.estimate(Math.max(start.error(), least));
  }

  /** What the currents assume. */
  public List<String> assumptions() {
    return dynamics
        .remarks()
        .assumptions(
            limit().filter(FinalState::differs).map(FinalState::explanation).stream().toList());
  }

  /** Why the currents may be wrong. */
  public List<String> warnings() {
    boolean depleted = start.fine().stream().anyMatch(Track::wasCounterDepleted);
    List<String> warnings =
        dynamics.remarks().warnings(duration(), start.error(), depleted, limit());
    double between =
        largest(start.fine(), (track, time) -> (track.currentA(time) - track.currentB(time)) / 2);
    warnings.addAll(
        Electrolyte.ohmicWarnings(
            dynamics.prediction().input(),
            dynamics.prediction().cell(),
            between,
            "during the scan"));
    if (dynamics.chemistry().doubleLayer() > 0
        && Electrolyte.cpeExponent(dynamics.prediction().input()) != 1) {
      warnings.add(
          "cpe-exponent is not used: a scan takes the double layer as a plain capacitor, so its charging current is only a guide.");
    }
    return List.copyOf(warnings);
  }

  private Optional<FinalState> limit() {
    return dynamics.limitAt(dynamics.plateau());
  }

  private double duration() {
    return quietTime + 2.0 * cycles * out.duration();
  }

  private Stepper stepper(int detail) {
    double earliest = quietTime > 0 ? Math.min(quietTime, out.earliest()) : out.earliest();
    return dynamics.simulator().start(dynamics.chemistry(), detail, earliest, duration());
  }

  private Optional<Track> quietly(Stepper stepper) {
    return Optional.of(quietTime)
        .filter(time -> time > 0)
        .map(time -> stepper.run(Leg.hold(out.from(), time, time)));
  }

  private List<Track> firstSweeps(int detail) {
    Stepper stepper = stepper(detail);
    quietly(stepper);
    List<Track> sweeps = new ArrayList<>();
    for (int sweep = 0; sweep < Math.min(JUDGED_SWEEPS, 2 * cycles); sweep++) {
      sweeps.add(stepper.run(sweep % 2 == 0 ? out : back));
    }
    return sweeps;
  }

  private double distance(List<Track> coarse, List<Track> fine) {
    double widest = 0;
    for (int sweep = 0; sweep < fine.size(); sweep++) {
      Track other = coarse.get(sweep);
      List<Track> own = List.of(fine.get(sweep));
      widest =
          Math.max(
              widest, largest(own, (track, time) -> track.currentA(time) - other.currentA(time)));
      widest =
          Math.max(
              widest, largest(own, (track, time) -> track.currentB(time) - other.currentB(time)));
    }
    return widest == 0
        ? 0
        : widest / Math.max(largest(fine, Track::currentA), largest(fine, Track::currentB));
  }

  private double largest(List<Track> sweeps, ToDoubleBiFunction<Track, Double> value) {
    double largest = 0;
    for (Track track : sweeps) {
      for (int i = 1; i <= PROBES; i++) {
        largest =
            Math.max(largest, Math.abs(value.applyAsDouble(track, out.duration() * i / PROBES)));
      }
    }
    return largest;
  }

  private static Moment moment(Track track, double time, double elapsed, double error) {
    return new Moment(
        elapsed, track.currentA(time), track.currentB(time), track.chargeA(time), error);
  }

  /** A potential to 14 digits of the scan's ends, so that 0.3 is not 0.30000000000000004. */
  private static double tidy(double potential, Leg leg) {
    return rounded(potential, Math.max(Math.abs(leg.from()), Math.abs(leg.to())));
  }

  private static double tidy(double time) {
    return rounded(time, time);
  }

  private static double rounded(double value, double size) {
    double unit = Math.pow(10, 13 - Math.floor(Math.log10(size)));
    return Math.rint(value * unit) / unit;
  }
}
