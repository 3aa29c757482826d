package org.idae.internal.api.dynamics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.idae.api.InputException;
import org.idae.api.model.Response;
import org.idae.internal.api.Roots;

/** How long a cell takes to come near its final currents, and how slowly it must be scanned. */
public final class Settling {
  /** Two details must agree to this share. */
  private static final double TOLERANCE = 0.02;

  /** The first and the last time of one search are this factor from its middle. */
  private static final double WINDOW = 300;

  /** A cell that is near its limits for this many times as long as it took, stays there. */
  private static final double PROOF = 10;

  private static final int MOST_WINDOWS = 8;
  private static final int PROBES = 200;
  private static final double ROOT_TOLERANCE = 1e-4;

  private final Simulator simulator;
  private final Chemistry chemistry;
  private final FinalState limit;
  private final double share;

  /**
   * For a cell that is driven to a plateau.
   *
   * @param share how near the currents must come to their limits
   */
  public Settling(Simulator simulator, Chemistry chemistry, FinalState limit, double share) {
    this.simulator = simulator;
    this.chemistry = chemistry;
    this.limit = limit;
    this.share = share;
  }

  /** The time after a step to an infinite potential from which both currents stay near enough. */
  public Simulator.Refined<Double> time(double plateau) {
    double width =
        simulator.samples(chemistry, 0).patches().stream().mapToDouble(Response.Patch::width).sum();
    double distance = width / limit.steady().cell().shapeFactor().toDouble();
    double reach = simulator.samples(chemistry, 0).response().reach();
    double[] guess = {Math.pow(Math.min(distance, reach), 2) / slowest()};
    return refine(detail -> time(plateau, detail, guess[0], reach), guess);
  }

  /**
   * The fastest scan between two potentials whose sweeps differ by no more than the share of the
   * plateau, on either electrode. The cell waits at the first potential before it.
   */
  public Simulator.Refined<Double> scanRate(double from, double to, double settlingTime) {
    double[] guess = {0.1 * chemistry.thermalVoltage() / settlingTime};
    return refine(
        detail -> {
          double start = guess[0];
          DoubleUnaryOperator excess =
              x -> Math.log(loop(from, to, start * Math.exp(x), detail) / share);
          return start
              * Math.exp(Roots.within(excess, 0, detail == 0 ? 1 : 0.05, 30, ROOT_TOLERANCE));
        },
        guess);
  }

  /** Each detail starts from the result of the last. */
  private static Simulator.Refined<Double> refine(IntToDoubleFunction search, double[] guess) {
    return Simulator.refine(
        detail -> {
          guess[0] = search.applyAsDouble(detail);
          return guess[0];
        },
        (coarse, fine) -> Math.abs(coarse / fine - 1),
        TOLERANCE);
  }

  private double time(double plateau, int detail, double guess, double reach) {
    double first = guess / WINDOW;
    // A sealed cell may pass its limit, and come back only when all of it has filled.
    double last = Math.max(guess * WINDOW, Double.isFinite(reach) ? reach * reach / slowest() : 0);
    for (int window = 0; window < MOST_WINDOWS; window++) {
      Track track =
          simulator
              .start(chemistry.withDoubleLayer(0), detail, first, last)
              .run(Leg.hold(plateau, last, first));
      int i = track.times.length - 1;
      while (track.times[i] >= first && distance(track, track.times[i]) <= share) {
        i--;
      }
      if (track.times[i] < first) {
        last = first * WINDOW;
        first /= WINDOW * WINDOW;
      } else if (track.times[i] * PROOF > last) {
        last *= WINDOW * WINDOW;
      } else {
        double early = track.times[i];
        double step = track.times[i + 1] - early;
        return early
            + step
                * Roots.within(
                    x -> share - distance(track, early + step * x), 0, 1, 1, ROOT_TOLERANCE);
      }
    }
    throw new InputException(
        "within", "is not reached at any time that idae can follow; give a larger share");
  }

  private double distance(Track track, double time) {
    double a = Math.abs(track.currentA(time) / limit.currentA() - 1);
    return limit.currentB() == 0
        ? a
        : Math.max(a, Math.abs(track.currentB(time) / limit.currentB() - 1));
  }

  /** The widest opening of the loop, as a share of the plateau. */
  private double loop(double from, double to, double rate, int detail) {
    Leg out = Leg.sweep(from, to, rate);
    double wait = WINDOW * out.duration();
    Stepper scan = simulator.start(chemistry, detail, out.earliest(), wait + 2 * out.duration());
    scan.run(Leg.hold(from, wait, out.duration()));
    Track forward = scan.run(out);
    Track back = scan.run(Leg.sweep(to, from, rate));
    double widest = 0;
    for (int i = 1; i < PROBES; i++) {
      double time = out.duration() * i / PROBES;
      double twin = out.duration() - time;
      widest = Math.max(widest, Math.abs(forward.currentA(time) - back.currentA(twin)));
      widest = Math.max(widest, Math.abs(forward.currentB(time) - back.currentB(twin)));
    }
    return widest / Math.abs(limit.currentA());
  }

  private double slowest() {
    return Math.min(chemistry.diffusionOx(), chemistry.diffusionRed());
  }
}
