package org.idae.internal.studies.fit;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.Kinetics;
import org.idae.api.model.Mode;
import org.idae.api.model.SolvedCell;
import org.idae.internal.api.Interruption;

/**
 * The wave of one solved cell at any rate constant. A point costs a solution of the cell, so each
 * wave is tabulated on demand against the overpotential, and interpolated.
 */
final class KineticShape implements Shape {
  /** Table steps in RT/nF. Cubic interpolation is then within 3e-5 of the plateau. */
  private static final double STEP = 1.0 / 3;

  /** A counter electrode that runs out puts a corner in the wave. */
  private static final double STEP_AT_CORNER = STEP / 4;

  private final SolvedCell cell;
  private final Solution solution;
  private final Experiment experiment;
  private final Branch branch;
  private final Map<Key, DoubleUnaryOperator> tables = new ConcurrentHashMap<>();

  /** A wave moves rigidly with the formal potential unless the collector's is fixed. */
  private record Key(double logRate, double formalPotential) {}

  private record Rate(double rateConstant, Kinetics original) implements Kinetics {
    @Override
    public double transferCoefficient() {
      return original.transferCoefficient();
    }

    @Override
    public SolvedCell at(double kappaA, double kappaB) {
      Interruption.check();
      return original.at(kappaA, kappaB);
    }
  }

  KineticShape(SolvedCell cell, Solution solution, Experiment experiment, Branch branch) {
    this.cell = cell;
    this.solution = solution;
    this.experiment = experiment;
    this.branch = branch;
  }

  @Override
  public Branch branch() {
    return branch;
  }

  @Override
  public Shape ofCollector() {
    return new KineticShape(cell, solution, experiment, branch.ofCollector());
  }

  @Override
  public DoubleUnaryOperator predicted(Guess guess) {
    double position = guess.get(Unknown.POSITION);
    boolean rigid = experiment.collectorPotential().filter(e -> e.isFinite()).isEmpty();
    DoubleUnaryOperator table =
        tables.computeIfAbsent(
            new Key(guess.get(Unknown.LOG_RATE), rigid ? 0 : position), this::tabulate);
    return rigid ? potential -> table.applyAsDouble(potential - position) : table;
  }

  private DoubleUnaryOperator tabulate(Key key) {
    EllipticBackend backend = solution.temperature().backend();
    Kinetics rate = new Rate(Math.exp(key.logRate), cell.kinetics().orElseThrow());
    SolvedCell slow =
        new SingleBandCell(
            cell.shapeFactor(), cell.meanXi(), cell.bulkExchange(), Optional.of(rate));
    DoubleUnaryOperator exact =
        Shape.scaled(
            Voltammogram.of(
                slow, Inputs.centredAt(solution, backend.of(key.formalPotential)), experiment),
            branch);
    double step =
        solution.thermalVoltage().toDouble()
            * (experiment.mode() == Mode.INTERNAL_COUNTER ? STEP_AT_CORNER : STEP);
    Map<Long, Double> nodes = new ConcurrentHashMap<>();
    return potential -> {
      if (Double.isInfinite(potential)) {
        return exact.applyAsDouble(potential);
      }
      long left = (long) Math.floor(potential / step);
      double t = potential / step - (double) left;
      // Lagrange's weights for the nodes at −1, 0, 1 and 2.
      double[] weights = {
        -t * (t - 1) * (t - 2) / 6,
        (t + 1) * (t - 1) * (t - 2) / 2,
        -(t + 1) * t * (t - 2) / 2,
        (t + 1) * t * (t - 1) / 6
      };
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        sum +=
            weights[k]
                * nodes.computeIfAbsent(
                    left + k - 1, node -> exact.applyAsDouble(node.doubleValue() * step));
      }
      return sum;
    };
  }
}
