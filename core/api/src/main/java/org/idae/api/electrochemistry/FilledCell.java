package org.idae.api.electrochemistry;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Kinetics;
import org.idae.api.model.SolvedCell;
import org.idae.internal.api.Roots;

/** A solved cell filled with a solution: the conductances and the bulk that the electrodes see. */
final class FilledCell {
  private final SolvedCell cell;
  private final Solution solution;
  private final Real total;
  private final Composition bulk;

  FilledCell(SolvedCell cell, Solution solution) {
    this.cell = cell;
    this.solution = solution;
    Real ox = solution.diffusionOx().times(solution.concOx());
    Real red = solution.diffusionRed().times(solution.concRed());
    this.total = ox.plus(red);
    this.bulk =
        total.signum() == 0 ? pure(false) : new Composition(ox.over(total), red.over(total));
  }

  /** The weight of B in the average that must equal the bulk when no net charge enters. */
  static Real weightOfB(SolvedCell cell) {
    return cell.bulkExchange()
        .map(bulk -> bulk.fromB().over(bulk.fromA().plus(bulk.fromB())))
        .or(cell::meanXi)
        .orElseThrow(
            () ->
                new InputException(
                    "mode",
                    "this model gives no mean concentration, which a cell with no external counter electrode needs; use `bipotentiostat`"));
  }

  SolvedCell cell() {
    return cell;
  }

  Solution solution() {
    return solution;
  }

  EllipticBackend backend() {
    return total.backend();
  }

  /** D_O c_O + D_R c_R, which is the same everywhere. */
  Real total() {
    return total;
  }

  Composition bulk() {
    return bulk;
  }

  Composition pure(boolean oxidised) {
    return Composition.pure(oxidised, backend());
  }

  /** The cell as it conducts with its electrodes at these levels. */
  SolvedCell cellAt(Composition a, Composition b) {
    Optional<Kinetics> kinetics = cell.kinetics();
    return kinetics.isEmpty()
        ? cell
        : kinetics.get().at(kappa(kinetics.get(), a), kappa(kinetics.get(), b));
  }

  /**
   * The composition at which a disconnected B carries no net current: G (y_B − y_A) + G_B (y_B − P)
   * = 0, where G_B is the conductance from B to the bulk.
   */
  Composition floatingB(Composition a) {
    if (cell.kinetics().isEmpty()) {
      Real share = shareOfA(cell);
      Real rest = backend().of(1).minus(share);
      return new Composition(
          a.ox().times(share).plus(bulk.ox().times(rest)),
          a.red().times(share).plus(bulk.red().times(rest)));
    }
    DoubleUnaryOperator outflow =
        level -> {
          Composition b = Composition.atLevel(backend().of(level));
          double share = shareOfA(cellAt(a, b)).toDouble();
          return share * b.above(a).toDouble() + (1 - share) * b.above(bulk).toDouble();
        };
    return Composition.atLevel(backend().of(Roots.ofIncreasing(outflow, 0)));
  }

  /** The part of B's whole conductance that leads to A. */
  private Real shareOfA(SolvedCell at) {
    Real toBulk = at.bulkExchange().map(BulkExchange::fromB).orElse(backend().of(0));
    return at.shapeFactor().over(at.shapeFactor().plus(toBulk));
  }

  /** κ = k_ox/D_R + k_red/D_O by Butler and Volmer. */
  private double kappa(Kinetics kinetics, Composition surface) {
    double ox = solution.diffusionOx().toDouble();
    double red = solution.diffusionRed().toDouble();
    // η = nF (E − E°′)/RT, k_ox = k₀ exp((1 − α) η) and k_red = k₀ exp(−α η).
    double eta = surface.level().toDouble() + Math.log(red / ox);
    double alpha = kinetics.transferCoefficient();
    return kinetics.rateConstant()
        * (Math.exp((1 - alpha) * eta) / red + Math.exp(-alpha * eta) / ox);
  }
}
