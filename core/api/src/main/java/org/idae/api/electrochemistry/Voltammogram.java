package org.idae.api.electrochemistry;

import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.InputException;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Flow;
import org.idae.api.model.Mode;
import org.idae.api.model.SolvedCell;
import org.idae.internal.api.SteadyAssumptions;
import org.idae.internal.api.bulk.Lanes;
import org.jspecify.annotations.Nullable;

/** The steady current of any solved cell as a function of potential, in every mode. */
public final class Voltammogram {
  private final FilledCell network;
  private final Experiment experiment;

  /** How a cell with no external counter settles; null if it has one, or lacks a species. */
  private final @Nullable Balance balance;

  /** What stands in for the conductances if the solution flows. */
  private final @Nullable FlowBalance stream;

  private Voltammogram(FilledCell network, Experiment experiment) {
    this.network = network;
    this.experiment = experiment;
    Optional<Flow> flow = network.cell().flow();
    stream = flow.isPresent() ? FlowBalance.of(flow.get(), network.solution(), experiment) : null;
    Composition bulk = network.bulk();
    if (stream != null || !isClosed() || bulk.ox().signum() == 0 || bulk.red().signum() == 0) {
      balance = null;
    } else if (network.cell().kinetics().isPresent()) {
      balance = new KineticBalance(network);
    } else {
      balance = new ReversibleBalance(bulk, FilledCell.weightOfB(network.cell()));
    }
  }

  /**
   * The voltammogram of a cell. All numbers come from one backend.
   *
   * @throws InputException if the mode needs a mean concentration or a bulk that the cell does not
   *     offer
   */
  public static Voltammogram of(SolvedCell cell, Solution solution, Experiment experiment) {
    if (experiment.mode() == Mode.COLLECTOR_OFF && !SteadyAssumptions.isFed(cell)) {
      throw new InputException(
          "mode",
          "with the collector off, only a bulk can feed a steady current, and this cell has none: its current dies away. `transient` follows it in time; `model: open-drop`, or `model: numeric` with a lead, has a bulk");
    }
    return new Voltammogram(new FilledCell(cell, solution), experiment);
  }

  /** The solution in the cell. */
  public Solution solution() {
    return network.solution();
  }

  /** How the cell is driven. */
  public Experiment experiment() {
    return experiment;
  }

  /** The state with A at a potential; with two electrodes, at that voltage against B. */
  public OperatingPoint at(Real potential) {
    if (stream != null) {
      return point(stream.at(potential.toDouble()));
    }
    if (!isClosed()) {
      return againstCollector(surfaceAt(potential));
    }
    if (balance == null) {
      return point(idle());
    }
    return point(
        experiment.mode() == Mode.TWO_ELECTRODE
            ? balance.across(potential.over(solution().thermalVoltage()))
            : balance.holdingA(surfaceAt(potential)));
  }

  /** The plateau at very positive potentials. */
  public OperatingPoint anodicLimit() {
    return limit(true);
  }

  /** The plateau at very negative potentials. */
  public OperatingPoint cathodicLimit() {
    return limit(false);
  }

  /**
   * The plateau on which A generates: the one opposite a collector that has no set potential, and
   * otherwise the one with the larger current, the anodic one if they are equal.
   */
  public OperatingPoint mainLimit() {
    if (!hasTwoPlateaus()) {
      return limit(isMostlyReduced());
    }
    OperatingPoint anodic = anodicLimit();
    OperatingPoint cathodic = cathodicLimit();
    // A tie that rounding has broken must fall the same way on every backend.
    Real raised = anodic.fluxA().abs().times(anodic.fluxA().backend().of(1 + 1e-12));
    return cathodic.fluxA().abs().compareTo(raised) > 0 ? cathodic : anodic;
  }

  /**
   * Whether the current is reported on both sides: always, but for a collector with no set
   * potential, or a disconnected one in a solution of one species.
   */
  public boolean hasTwoPlateaus() {
    if (experiment.mode() == Mode.COLLECTOR_OFF) {
      return network.bulk().ox().signum() > 0 && network.bulk().red().signum() > 0;
    }
    return isClosed() || experiment.collectorPotential().isPresent();
  }

  /**
   * The current of A on the {@linkplain #mainLimit main limit} over its current with B
   * disconnected. It exists with a bipotentiostat, in a cell whose bulk or inflow supplies A's
   * reactant.
   */
  public Optional<Real> amplification() {
    if (experiment.mode() != Mode.BIPOTENTIOSTAT
        || !SteadyAssumptions.isFed(network.cell())
        || network.total().signum() == 0) {
      return Optional.empty();
    }
    OperatingPoint cycling = mainLimit();
    Composition a = cycling.surfaceA();
    if (a.above(network.bulk()).signum() == 0) {
      return Optional.empty();
    }
    OperatingPoint alone =
        stream != null
            ? point(stream.limitAlone(a.ox().signum() > 0))
            : point(new Compositions(a, network.floatingB(a)));
    return Optional.of(cycling.fluxA().over(alone.fluxA()));
  }

  /**
   * The estimated relative error of the currents, if their accuracy does not follow the backend's.
   * In a flow it depends on the solution and the mode, and is relative to the largest plateau.
   */
  public OptionalDouble errorEstimate() {
    return stream != null
        ? OptionalDouble.of(stream.errorEstimate())
        : network.cell().errorEstimate();
  }

  private OperatingPoint limit(boolean anodic) {
    if (stream != null) {
      return point(stream.limit(anodic));
    }
    if (!isClosed()) {
      return againstCollector(network.pure(anodic));
    }
    return point(balance == null ? idle() : balance.limit(anodic));
  }

  /** With one species only, a closed cell has nothing to react at the second electrode. */
  private Compositions idle() {
    return new Compositions(network.bulk(), network.bulk()).depleted();
  }

  private OperatingPoint againstCollector(Composition a) {
    return point(
        new Compositions(
            a, experiment.mode() == Mode.COLLECTOR_OFF ? network.floatingB(a) : collector()));
  }

  private Composition collector() {
    return experiment
        .collectorPotential()
        .map(this::surfaceAt)
        .orElseGet(() -> network.pure(!isMostlyReduced()));
  }

  private boolean isMostlyReduced() {
    // A tie that rounding has broken must fall the same way on every backend.
    return Lanes.compare(network.bulk().ox(), 0.5 + 1e-15) <= 0;
  }

  private Composition surfaceAt(Real potential) {
    return Composition.atLevel(
        potential.minus(solution().halfWavePotential()).over(solution().thermalVoltage()));
  }

  private boolean isClosed() {
    return !experiment.mode().hasExternalCounter();
  }

  private OperatingPoint point(Compositions surfaces) {
    return new OperatingPoint(network, surfaces, experiment.mode(), null);
  }

  private OperatingPoint point(FlowState state) {
    return new OperatingPoint(network, state.surfaces(network.backend()), experiment.mode(), state);
  }
}
