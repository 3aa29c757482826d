package org.idae.api.electrochemistry;

import java.util.List;
import java.util.Optional;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Reading;
import org.idae.api.model.Response;
import org.idae.api.units.Dimension;
import org.idae.internal.api.SteadyAssumptions;
import org.idae.internal.api.WaveRange;
import org.idae.internal.api.dynamics.Chemistry;
import org.idae.internal.api.dynamics.FinalState;
import org.idae.internal.api.dynamics.Settling;
import org.idae.internal.api.dynamics.Simulator;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.api.dynamics.TimeRemarks;

/**
 * The currents of a case in time: after a potential step, and during a scan. It needs a model that
 * has a {@link Response}, and computes in double on any backend.
 *
 * <pre>{@code
 * Dynamics dynamics = Dynamics.of(idae.predict(chip));
 * double amperes = dynamics.step(0.001, 10).at(1).currentA();
 * double seconds = dynamics.settlingTime(0.05);
 * }</pre>
 */
public final class Dynamics {
  private final Prediction prediction;
  private final Chemistry chemistry;
  private final Simulator simulator;
  private final TimeRemarks remarks;

  private Dynamics(Prediction prediction) {
    this.prediction = prediction;
    chemistry =
        Chemistry.of(prediction.input(), prediction.backend(), prediction.cell().kinetics());
    simulator = new Simulator(prediction.cell());
    remarks = new TimeRemarks(prediction, chemistry, simulator.samples(chemistry, 0).response());
  }

  /**
   * Those of a solved case.
   *
   * @throws InputException if the solution is incomplete, or the model has no response
   */
  public static Dynamics of(Prediction prediction) {
    return new Dynamics(prediction);
  }

  /**
   * The currents between two times, in seconds, after A steps from rest to its plateau: the one on
   * which it generates, or the anodic one with no external counter electrode.
   *
   * @throws InputException if a time is outside the limits of 1 ns and 1e7 s
   */
  public Transient step(double first, double last) {
    return new Transient(this, plateau(), first, last);
  }

  /**
   * The same for a step to a potential, in volts; with two electrodes, to that voltage.
   *
   * @throws InputException if a time is outside the limits of 1 ns and 1e7 s
   */
  public Transient stepTo(double potential, double first, double last) {
    return new Transient(this, TimeLimits.potential("potential", potential), first, last);
  }

  /**
   * A cyclic scan from rest.
   *
   * @param from the first potential, in volts
   * @param to the potential at which it turns
   * @param rate in V/s
   * @param cycles how often it goes there and back
   * @param quietTime how long it waits at the first potential before, in seconds
   * @throws InputException if one is outside its limits
   */
  public CyclicScan scan(double from, double to, double rate, int cycles, double quietTime) {
    return new CyclicScan(this, from, to, rate, cycles, quietTime);
  }

  /**
   * The time after a {@linkplain #step step to the plateau} from which both currents stay within a
   * share of their limits, in seconds.
   *
   * @throws InputException if the share is not between 0.001 and 0.5, or no steady current flows
   */
  public double settlingTime(double share) {
    return settler(share).time(plateau()).fine();
  }

  /**
   * The {@link #settlingTime}, the fastest scan over the whole wave whose two sweeps differ by no
   * more than the share of the plateau, and the larger of their estimated relative errors.
   *
   * @throws InputException if the share is not between 0.001 and 0.5, or no steady current flows
   */
  public List<Reading> settling(double share) {
    Settling settling = settler(share);
    Simulator.Refined<Double> time = settling.time(plateau());
    WaveRange range = WaveRange.of(prediction).endingAt(plateau() > 0);
    Simulator.Refined<Double> rate =
        settling.scanRate(range.from().doubleValue(), range.to().doubleValue(), time.fine());
    double error =
        Simulator.estimate(Math.max(Simulator.TOLERANCE, Math.max(time.error(), rate.error())));
    EllipticBackend backend = prediction.backend();
    return List.of(
        new Reading("settling_time", "Settling time", Dimension.TIME, backend.of(time.fine())),
        new Reading(
            "max_scan_rate", "Fastest steady scan", Dimension.SCAN_RATE, backend.of(rate.fine())),
        new Reading(
            "settling_error_estimate",
            "Their estimated relative error",
            Dimension.NUMBER,
            backend.of(error)));
  }

  Prediction prediction() {
    return prediction;
  }

  Chemistry chemistry() {
    return chemistry;
  }

  Simulator simulator() {
    return simulator;
  }

  TimeRemarks remarks() {
    return remarks;
  }

  /** An infinite potential, on the side of the plateau. */
  double plateau() {
    return WaveRange.risesToItsPlateau(prediction)
        ? Double.POSITIVE_INFINITY
        : Double.NEGATIVE_INFINITY;
  }

  /** What the currents tend to at a potential; empty if the cell has no steady state to say. */
  Optional<FinalState> limitAt(double potential) {
    if (!SteadyAssumptions.holdIn(prediction.cell(), chemistry.mode())) {
      return Optional.empty();
    }
    Voltammogram wave = prediction.voltammogram();
    OperatingPoint steady =
        Double.isFinite(potential)
            ? wave.at(prediction.backend().of(potential))
            : potential > 0 ? wave.anodicLimit() : wave.cathodicLimit();
    return FinalState.of(prediction.cell(), wave, steady);
  }

  private Settling settler(double share) {
    TimeLimits.check(TimeLimits.WITHIN, share);
    FinalState limit =
        limitAt(plateau())
            .filter(state -> state.currentA() != 0)
            .orElseThrow(
                () ->
                    new InputException(
                        "within", "needs a steady current to settle at, and this case has none"));
    return new Settling(simulator, chemistry, limit, share);
  }
}
