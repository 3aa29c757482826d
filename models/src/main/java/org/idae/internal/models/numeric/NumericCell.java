package org.idae.internal.models.numeric;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.api.elliptic.Real;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.Electrostatics;
import org.idae.api.model.Kinetics;
import org.idae.api.model.Mode;
import org.idae.api.model.Reading;
import org.idae.api.model.Response;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;

/** A meshed cell at one pair of κ. */
final class NumericCell implements SolvedCell {
  private final Problem problem;
  private final Conductances result;
  private final Optional<Kinetics> kinetics;
  private final Lazy<Double> error;
  private final Lazy<ConcentrationField> field;
  private final Lazy<Optional<Electrostatics>> electrostatics;

  /** The cell with reversible electrodes. Its error estimate covers the whole wave. */
  static SolvedCell fastLimit(Problem problem, List<Kappas> probes) {
    Optional<Kinetics> kinetics =
        problem
            .rateConstant()
            .map(rate -> new ButlerVolmer(rate, problem.transferCoefficient(), problem));
    return new NumericCell(problem, Kappas.FAST, probes, kinetics);
  }

  private NumericCell(
      Problem problem, Kappas kappas, List<Kappas> probes, Optional<Kinetics> kinetics) {
    this.problem = problem;
    this.kinetics = kinetics;
    electrostatics = new Lazy<>(() -> ThickElectrostatics.of(problem));
    Discretisation mesh = problem.mesh();
    result = mesh.cell().conductances(kappas);
    error = new Lazy<>(() -> probes.stream().mapToDouble(mesh::error).max().orElseThrow());
    field =
        new Lazy<>(
            () ->
                new MeshField(
                    problem.layout(), mesh.forField(), kappas, problem.geometry().backend()));
  }

  @Override
  public Real shapeFactor() {
    return real(result.between());
  }

  @Override
  public Optional<Real> length() {
    return problem.geometry().length();
  }

  @Override
  public Optional<Real> bands() {
    return problem.geometry().pairs();
  }

  @Override
  public Optional<Real> meanXi() {
    return isFinite() ? Optional.empty() : Optional.of(real(result.meanXi()));
  }

  @Override
  public Optional<BulkExchange> bulkExchange() {
    return isFinite()
        ? Optional.of(new BulkExchange(real(result.bulkA()), real(result.bulkB())))
        : Optional.empty();
  }

  @Override
  public Optional<Kinetics> kinetics() {
    return kinetics;
  }

  @Override
  public Optional<Response> response(int detail) {
    return Optional.of(new MeshResponse(problem.layout(), problem.geometry(), detail));
  }

  @Override
  public Optional<Electrostatics> electrostatics() {
    return electrostatics.get();
  }

  @Override
  public Optional<ConcentrationField> field() {
    return Optional.of(field.get());
  }

  @Override
  public OptionalDouble errorEstimate() {
    return OptionalDouble.of(error.get());
  }

  @Override
  public List<Reading> readings() {
    if (!isFinite()) {
      return List.of();
    }
    return List.of(
        wholeArray("g_ab", "Conductance, A to B (no unit)", result.between()),
        wholeArray("g_a_bulk", "Conductance, A to bulk (no unit)", result.bulkA()),
        wholeArray("g_b_bulk", "Conductance, B to bulk (no unit)", result.bulkB()));
  }

  @Override
  public List<String> assumptions(Mode mode) {
    return problem.assumptions(mode);
  }

  @Override
  public List<String> warnings() {
    return problem.warnings(error.get());
  }

  private Reading wholeArray(String name, String label, double perPair) {
    return new Reading(name, label, Dimension.NUMBER, real(perPair * problem.layout().pairs()));
  }

  private boolean isFinite() {
    return problem.layout().isFinite();
  }

  private Real real(double value) {
    return problem.geometry().backend().of(value);
  }

  private record ButlerVolmer(double rateConstant, double transferCoefficient, Problem problem)
      implements Kinetics {
    @Override
    public SolvedCell at(double kappaA, double kappaB) {
      Kappas kappas = new Kappas(kappaA, kappaB);
      return new NumericCell(problem, kappas, List.of(kappas), Optional.empty());
    }
  }
}
