package org.idae.internal.studies.fit;

import static org.idae.internal.studies.fit.Inputs.CONC_OX;
import static org.idae.internal.studies.fit.Inputs.CONC_RED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.Experiment;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Mode;
import org.idae.api.model.SolvedCell;
import org.idae.internal.api.SharedTable;
import org.idae.internal.api.SteadyAssumptions;

/**
 * What a case, which may be incomplete, says about the form of its wave: where it crosses zero, and
 * how slow its electron transfer is.
 *
 * <p>With a bipotentiostat, A's current is proportional to (G + f) x − G x_B − f p. Here x, x_B and
 * p are the oxidised shares of D c at A, at B and in the bulk, and f is A's conductance to the
 * bulk. So the wave has a second plateau unless x_B and f p both vanish, or their mirror images do.
 * Its height depends on neither.
 */
final class StatedCell {
  private final Case input;
  private final EllipticBackend backend;
  private final Experiment experiment;
  private final Optional<SolvedCell> cell;

  StatedCell(Case input, EllipticBackend backend) {
    this.input = input;
    this.backend = backend;
    this.experiment = Experiment.from(input.experiment(), backend);
    this.cell = solved(input, backend);
  }

  private static Optional<SolvedCell> solved(Case input, EllipticBackend backend) {
    try {
      return Optional.of(Prediction.of(input, backend).cell());
    } catch (InputException incomplete) {
      return Optional.empty();
    }
  }

  /** What the same case says with other values. */
  StatedCell with(Case other) {
    return new StatedCell(other, backend);
  }

  /** Whether the case itself leads to a second plateau, or may do so. */
  boolean maySplit() {
    if (experiment.mode() == Mode.COLLECTOR_OFF) {
      return hasBothSpecies();
    }
    return experiment.mode() == Mode.BIPOTENTIOSTAT
        && (hasCollectorPotential()
            || (hasBothSpecies() && cell.map(SteadyAssumptions::isFed).orElse(true)));
  }

  /** Whether the case says enough to tell where a bipotentiostat's wave crosses zero. */
  boolean placesZero() {
    return (maySplit() && experiment.mode() == Mode.BIPOTENTIOSTAT)
        ? cell.filter(c -> !SteadyAssumptions.isFed(c) || (hasSpecies() && hasExactForm()))
            .isPresent()
        : hasSpecies() && (!maySplit() || hasExactForm());
  }

  boolean hasCollectorPotential() {
    return experiment.mode() == Mode.BIPOTENTIOSTAT && experiment.collectorPotential().isPresent();
  }

  /** Whether the case has a concentration. */
  boolean hasSpecies() {
    return !Double.isNaN(Inputs.logRatio(input));
  }

  /** Whether a collector with no set potential makes the generator oxidise. */
  boolean isMostlyReduced() {
    return Inputs.logRatio(input) <= 1e-14;
  }

  /** Whether its reversible wave has exactly the form of a solution at rest. */
  boolean hasExactForm() {
    return cell.map(c -> WaveForm.isExact(c, input)).orElse(true);
  }

  boolean hasFlow() {
    return cell.flatMap(SolvedCell::flow).isPresent();
  }

  /** Whether the cell has a rate constant. */
  boolean hasKinetics() {
    return cell.flatMap(SolvedCell::kinetics).isPresent();
  }

  /** Whether it also has the solution that the slow wave's form needs. */
  boolean isSlow() {
    return hasKinetics()
        && Solution.missingKey(input.solution()).isEmpty()
        && (experiment.mode().hasExternalCounter() ? hasSpecies() : hasBothSpecies());
  }

  /** The Nernstian waves of this cell. */
  Shape reversible(Branch branch) {
    Optional<BulkExchange> exchange =
        cell.filter(unused -> experiment.mode() == Mode.BIPOTENTIOSTAT)
            .flatMap(c -> WaveForm.exchange(c, input));
    if (experiment.mode() == Mode.COLLECTOR_OFF) {
      // A's current is then proportional to x − p, whatever the conductances are.
      exchange = Optional.of(new BulkExchange(backend.of(1), backend.of(1)));
    }
    return new ReversibleShape(
        backend.of(Inputs.value(input, "temperature")),
        Inputs.opposing(input, branch.anodic(), backend),
        exchange,
        branch);
  }

  /**
   * The {@link Unknown#LOG_RATIO} of a bipotentiostat's bulk. By default it has only the reactant.
   */
  double logRatio(Branch branch) {
    if (maySplit() && hasSpecies()) {
      return Inputs.logRatio(input);
    }
    return branch.anodic() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /**
   * Fits the data of a reversible fit with the case's rate constant. It must be {@link #isSlow}.
   */
  Regression slowed(Regression nernstian) {
    Branch branch = nernstian.branch();
    SolvedCell slow = cell.orElseThrow();
    Shape shape =
        new KineticShape(
            slow,
            Solution.from(input.solution(), backend),
            Inputs.opposing(input, branch.anodic(), backend),
            branch);
    List<Unknown> free = new ArrayList<>(nernstian.free());
    free.removeAll(List.of(Unknown.LOG_RATIO, Unknown.LOG_ASYMMETRY));
    Guess known =
        Guess.ZERO.with(Unknown.LOG_RATE, Math.log(slow.kinetics().orElseThrow().rateConstant()));
    Profile outline = nernstian.outline();
    Guess start = ReversibleFit.start(shape, known, free, outline);
    Regression fit = new Regression(nernstian.bins(), shape, start, free);
    if (!free.contains(Unknown.POSITION)) {
      return fit;
    }
    // A wave in two steps is level half-way up, where its outline says little of its position.
    double formal = Inputs.value(input, SharedTable.FORMAL_POTENTIAL);
    return fit.or(fit.freeing(start.with(Unknown.POSITION, formal)));
  }

  private boolean hasBothSpecies() {
    return Inputs.value(input, CONC_OX) > 0 && Inputs.value(input, CONC_RED) > 0;
  }
}
