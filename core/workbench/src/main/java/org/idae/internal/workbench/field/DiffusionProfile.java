package org.idae.internal.workbench.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.Reading;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Weights;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Figure;

/** The field of a solution at rest, where one set of weights serves ξ and both species. */
final class DiffusionProfile implements ConcentrationProfile {
  private final SteadyState state;
  private final ConcentrationField field;
  private final EllipticBackend backend;
  private final boolean hasBulk;
  private final Real zero;

  /** The normalised concentration (y − y_A)/(y_B − y_A) of the bulk. */
  private final Real bulkLevel;

  DiffusionProfile(SteadyState state) {
    this.state = state;
    field = state.require(SolvedCell::field, "concentration field");
    backend = state.prediction().backend();
    hasBulk = state.prediction().cell().bulkExchange().isPresent();
    zero = backend.of(0);
    bulkLevel =
        hasBulk && state.isDriven() ? bulkLevel(state.point().orElseThrow()) : backend.of(1);
  }

  @Override
  public Section section() {
    return field.section();
  }

  @Override
  public Figure figure(Optional<Double> top) {
    return new FieldFigure(this, top).figure();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (hasBulk && state.point().isPresent() && !state.isDriven()) {
      warnings.add(
          "A and B hold the same concentration, so xi is that of a cell with B at the bulk's. The concentrations are not affected.");
    }
    return warnings;
  }

  SteadyState state() {
    return state;
  }

  ConcentrationField field() {
    return field;
  }

  @Override
  public List<Reading> readings(Real x, Real z) {
    Weights weights = field.weights(x, z);
    List<Reading> readings = new ArrayList<>();
    readings.add(new Reading("xi", "ξ", Dimension.NUMBER, xi(weights)));
    state
        .point()
        .ifPresent(
            point -> {
              readings.add(
                  new Reading(
                      "conc_ox", "Oxidised", Dimension.CONCENTRATION, point.concOx(weights)));
              readings.add(
                  new Reading(
                      "conc_red", "Reduced", Dimension.CONCENTRATION, point.concRed(weights)));
            });
    return readings;
  }

  @Override
  public double[][][] grids(double[] x, double[] z) {
    double[][][] weights = weights(x, z);
    return blends().stream()
        .map(blend -> blend.of(weights[0], weights[1]))
        .toArray(double[][][]::new);
  }

  /** For each z and x, the weight of B in the field and then that of the bulk. */
  private double[][][] weights(double[] x, double[] z) {
    double[][] bulk = new double[z.length][x.length];
    for (int i = 0; hasBulk && i < x.length; i++) {
      for (int j = 0; j < z.length; j++) {
        bulk[j][i] = field.weights(backend.of(x[i]), backend.of(z[j])).bulk().toDouble();
      }
    }
    return new double[][][] {field.grid(x, z), bulk};
  }

  /** The {@link #readings} as functions of the two weights, in double. */
  private List<Blend> blends() {
    List<Blend> blends = new ArrayList<>(List.of(new Blend(0, 1, bulkLevel.toDouble())));
    state
        .point()
        .ifPresent(point -> blends.addAll(List.of(blend(point::concOx), blend(point::concRed))));
    return blends;
  }

  /** A quantity that diffuses, by its values on A, on B and in the bulk. */
  private record Blend(double onA, double onB, double inBulk) {
    double[][] of(double[][] weightOfB, double[][] weightOfBulk) {
      double[][] values = new double[weightOfB.length][];
      for (int j = 0; j < values.length; j++) {
        double[] b = weightOfB[j];
        double[] bulk = weightOfBulk[j];
        values[j] = new double[b.length];
        for (int i = 0; i < b.length; i++) {
          values[j][i] = onA * Math.max(0, 1 - b[i] - bulk[i]) + onB * b[i] + inBulk * bulk[i];
        }
      }
      return values;
    }
  }

  private Real xi(Weights weights) {
    return hasBulk ? weights.b().plus(weights.bulk().times(bulkLevel)) : weights.b();
  }

  private Blend blend(Function<Weights, Real> concentration) {
    Real one = backend.of(1);
    return new Blend(
        concentration.apply(Weights.of(zero, zero)).toDouble(),
        concentration.apply(Weights.of(one, zero)).toDouble(),
        concentration.apply(Weights.of(zero, one)).toDouble());
  }

  private Real bulkLevel(OperatingPoint point) {
    Weights onA = Weights.of(zero, zero);
    Weights inBulk = Weights.of(zero, backend.of(1));
    Solution solution = state.prediction().voltammogram().solution();
    // The species that is scarcer on A gives the difference without cancellation.
    Real rise =
        point.concOx(onA).compareTo(point.concRed(onA)) < 0
            ? point.concOx(inBulk).minus(point.concOx(onA)).times(solution.diffusionOx())
            : point.concRed(onA).minus(point.concRed(inBulk)).times(solution.diffusionRed());
    return rise.over(point.drop().negate());
  }
}
