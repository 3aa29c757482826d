package org.idae.api.electrochemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.idae.api.InputException;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Electrolyte;
import org.idae.internal.api.dynamics.Chemistry;
import org.idae.internal.api.dynamics.FinalState;
import org.idae.internal.api.dynamics.Leg;
import org.idae.internal.api.dynamics.Simulator;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.api.dynamics.Track;
import org.jspecify.annotations.Nullable;

/**
 * The currents after a potential step, at any time of a window. The double layer is left out: with
 * no ohmic drop it charges at once.
 */
public final class Transient {
  /** A current that has died away is judged against this share of the mean current so far. */
  private static final double FADED = 0.3;

  /**
   * Two details are compared at times this factor apart, so that a chance agreement is no guide.
   */
  private static final double NEIGHBOUR = 1.25;

  private static final int NEIGHBOURS = 3;

  /** A ratio of currents that is less sure than this is left out. */
  private static final double VAGUE = 0.05;

  private final Dynamics dynamics;
  private final Chemistry chemistry;
  private final Leg leg;
  private final Simulator.Refined<Track> tracks;
  private volatile @Nullable Transient alone;

  Transient(Dynamics dynamics, double potential, double first, double last) {
    this(dynamics, dynamics.chemistry().withDoubleLayer(0), hold(potential, first, last));
  }

  private Transient(Dynamics dynamics, Chemistry chemistry, Leg leg) {
    this.dynamics = dynamics;
    this.chemistry = chemistry;
    this.leg = leg;
    tracks =
        Simulator.refine(
            detail ->
                dynamics
                    .simulator()
                    .start(chemistry, detail, leg.earliest(), leg.duration())
                    .run(leg),
            this::distance,
            Simulator.TOLERANCE);
  }

  /**
   * The state at a time of the window, in seconds. A current that is smaller than its error is
   * given as zero.
   */
  public Moment at(double time) {
    if (!(time >= leg.earliest() && time <= leg.duration())) {
      throw new InputException("at", "lies outside the times that the step was computed for");
    }
    Track fine = tracks.fine();
    double a = fine.currentA(time);
    double b = fine.currentB(time);
    double size = Math.max(Math.abs(a), Math.abs(b));
    double error =
        dynamics.simulator().samples(chemistry, tracks.detail()).interpolationError()
            * scale(fine, time)
            / 2;
    for (int i = -NEIGHBOURS; i <= NEIGHBOURS; i++) {
      double near =
          Math.max(leg.earliest(), Math.min(leg.duration(), time * Math.pow(NEIGHBOUR, i)));
      error = Math.max(error, distance(tracks.coarse(), fine, near) * scale(fine, time));
    }
    return new Moment(
        time,
        Math.abs(a) > error ? a : 0,
        Math.abs(b) > error ? b : 0,
        fine.chargeA(time),
        error == 0 ? 0 : Simulator.estimate(Math.min(1, error / size)));
  }

  /** −I_B/I_A at a time, with a bipotentiostat. */
  public OptionalDouble collectionEfficiency(double time) {
    Moment now = at(time);
    return chemistry.mode() == Mode.BIPOTENTIOSTAT && isSure(now)
        ? OptionalDouble.of(-now.currentB() / now.currentA())
        : OptionalDouble.empty();
  }

  /**
   * With a bipotentiostat, I_A at a time over what it would be with B disconnected. It is empty
   * once that current has died away.
   */
  public OptionalDouble amplification(double time) {
    if (chemistry.mode() != Mode.BIPOTENTIOSTAT) {
      return OptionalDouble.empty();
    }
    Transient control = alone;
    if (control == null) {
      control = new Transient(dynamics, chemistry.withMode(Mode.COLLECTOR_OFF), leg);
      alone = control;
    }
    Moment on = at(time);
    Moment off = control.at(time);
    return isSure(on) && isSure(off)
        ? OptionalDouble.of(on.currentA() / off.currentA())
        : OptionalDouble.empty();
  }

  /** The current that A tends to, in amperes; empty if the model does not say enough to find it. */
  public OptionalDouble finalCurrentA() {
    if (chemistry.mode() == Mode.COLLECTOR_OFF
        && dynamics.prediction().cell().bulkExchange().isEmpty()) {
      return OptionalDouble.of(0);
    }
    return dynamics.limitAt(leg.to()).stream().mapToDouble(FinalState::currentA).findFirst();
  }

  /** What the currents assume, and which limit they tend to. */
  public List<String> assumptions() {
    List<String> own = new ArrayList<>();
    finalCurrentA()
        .ifPresent(
            limit ->
                own.add(
                    "With time the current of A tends to "
                        + Dimension.CURRENT.format(limit, 4)
                        + "."));
    dynamics
        .limitAt(leg.to())
        .filter(FinalState::differs)
        .map(FinalState::explanation)
        .ifPresent(own::add);
    if (dynamics.chemistry().doubleLayer() > 0) {
      own.add("The double layer is taken to charge at once, so its current is left out.");
    }
    return dynamics.remarks().assumptions(own);
  }

  /** Why the currents may be wrong. */
  public List<String> warnings() {
    Track fine = tracks.fine();
    List<String> warnings =
        dynamics
            .remarks()
            .warnings(
                leg.duration(),
                tracks.error(),
                fine.wasCounterDepleted(),
                dynamics.limitAt(leg.to()));
    double first = leg.earliest();
    warnings.addAll(
        Electrolyte.ohmicWarnings(
            dynamics.prediction().input(),
            dynamics.prediction().cell(),
            (fine.currentA(first) - fine.currentB(first)) / 2,
            "at " + Dimension.TIME.format(first, 3)));
    return List.copyOf(warnings);
  }

  private static Leg hold(double potential, double first, double last) {
    TimeLimits.check(TimeLimits.FIRST, first);
    TimeLimits.check(TimeLimits.LAST, last);
    return Leg.hold(potential, Math.max(first, last), Math.min(first, last));
  }

  private static boolean isSure(Moment moment) {
    return moment.currentA() != 0
        && moment.errorEstimate() * Math.max(1, Math.abs(moment.currentB() / moment.currentA()))
            < VAGUE;
  }

  private double distance(Track coarse, Track fine) {
    double largest = distance(coarse, fine, leg.duration());
    for (double time = leg.earliest(); time < leg.duration(); time *= NEIGHBOUR) {
      largest = Math.max(largest, distance(coarse, fine, time));
    }
    return largest;
  }

  private static double distance(Track coarse, Track fine, double time) {
    double a = Math.abs(coarse.currentA(time) - fine.currentA(time));
    double b = Math.abs(coarse.currentB(time) - fine.currentB(time));
    return a + b == 0 ? 0 : Math.max(a, b) / scale(fine, time);
  }

  private static double scale(Track track, double time) {
    double larger = Math.max(Math.abs(track.currentA(time)), Math.abs(track.currentB(time)));
    return Math.max(larger, FADED * Math.abs(track.chargeA(time)) / time);
  }
}
