package org.idae.internal.workbench.field;

import java.util.List;
import java.util.Optional;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Solution;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Flow;
import org.idae.api.model.Reading;
import org.idae.api.model.Section;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;

/** The field of a flowing solution. Each species has its own, so there is no common ξ. */
final class StreamProfile implements ConcentrationProfile {
  private final SteadyState state;
  private final Section section;
  private final Flow.Field ox;
  private final Flow.Field red;

  StreamProfile(SteadyState state) {
    this.state = state;
    // With no solution, the voltammogram says which of its values is missing.
    OperatingPoint point =
        state.point().orElseGet(() -> state.prediction().voltammogram().mainLimit());
    section = state.prediction().cell().flow().orElseThrow().section();
    ox = point.oxInFlow().orElseThrow();
    red = point.redInFlow().orElseThrow();
  }

  @Override
  public Section section() {
    return section;
  }

  @Override
  public List<Reading> readings(Real x, Real z) {
    Complex point = section.locate(x, z);
    double[][][] values =
        grids(new double[] {point.re().toDouble()}, new double[] {point.im().toDouble()});
    return List.of(
        new Reading(
            "conc_ox", "Oxidised", Dimension.CONCENTRATION, x.backend().of(values[0][0][0])),
        new Reading(
            "conc_red", "Reduced", Dimension.CONCENTRATION, x.backend().of(values[1][0][0])));
  }

  @Override
  public double[][][] grids(double[] x, double[] z) {
    return new double[][][] {ox.grid(x, z), red.grid(x, z)};
  }

  /** It shows the product of the current that A carries. */
  @Override
  public Figure figure(Optional<Double> top) {
    Solution solution = state.prediction().voltammogram().solution();
    int drop = state.point().orElseThrow().drop().signum();
    boolean anodic = drop == 0 ? solution.concRed().compareTo(solution.concOx()) >= 0 : drop > 0;
    return new PlumeFigure(
            section,
            anodic ? ox : red,
            (anodic ? solution.concOx() : solution.concRed()).toDouble(),
            Axis.of((anodic ? "Oxidised" : "Reduced") + " species", Dimension.CONCENTRATION))
        .figure(state.caption(), top);
  }

  @Override
  public List<String> warnings() {
    return List.of(
        "x runs with the flow, and the first band A begins at x = "
            + Dimension.LENGTH.format(section.bands().get(0).left(), 6)
            + ".");
  }
}
