package org.idae.internal.workbench.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CurrentDensity;
import org.idae.api.model.Section;
import org.idae.api.model.SolvedCell;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;

/** The current density on the floor of a case, at the limiting current or at a set potential. */
public final class FloorDensity {
  private static final int DRAWN_POINTS = 600;

  private final SteadyState state;
  private final CurrentDensity density;

  private FloorDensity(SteadyState state) {
    this.state = state;
    density = state.require(SolvedCell::density, "current density");
  }

  /**
   * The density at a potential, or at the limiting current if none is given.
   *
   * @throws org.idae.api.InputException if the model has no density, or a potential comes with no
   *     solution
   */
  public static FloorDensity of(Prediction prediction, Optional<Quantity> potential) {
    return new FloorDensity(SteadyState.of(prediction, potential));
  }

  /** The density against x. The lines leave the frame where it is unbounded. */
  public Figure figure() {
    EllipticBackend backend = state.prediction().backend();
    UnaryOperator<Real> shown =
        state.isDriven() ? state.point().orElseThrow()::currentDensity : density::at;
    DoubleUnaryOperator value = x -> shown.apply(backend.of(x)).toDouble();
    FloorSamples samples = new FloorSamples(section(), DRAWN_POINTS);
    double[] x =
        LongStream.range(0, DRAWN_POINTS)
            .boxed()
            .flatMapToDouble(
                i ->
                    samples.followsEdge(i)
                        ? DoubleStream.of(Double.NaN, samples.at(i).doubleValue())
                        : DoubleStream.of(samples.at(i).doubleValue()))
            .toArray();
    double reach =
        samples.nearEdges().map(value).map(Math::abs).filter(Double::isFinite).max().orElse(1);
    Axis up =
        state.isDriven()
            ? Axis.of("Current density, anodic positive", Dimension.CURRENT_DENSITY)
            : Axis.of("Normalised current density W ∂ξ/∂z");
    Plot plot =
        Plot.of(Axis.of("x", Dimension.LENGTH), up.range(-1.05 * reach, 1.05 * reach))
            .title(state.caption())
            .add(
                Series.line(
                    "",
                    x,
                    Arrays.stream(x)
                        .map(at -> Double.isNaN(at) ? at : value.applyAsDouble(at))
                        .toArray()));
    for (Section.Band band : section().bands()) {
      if (band.bottom() == 0) {
        plot.block(band.left(), band.right(), -2 * reach, -1.05 * reach, band.isA() ? "A" : "B");
      }
    }
    return plot.figure();
  }

  /** Why the result may be wrong, or not what was meant. */
  public List<String> warnings() {
    return state.warnings();
  }

  Section section() {
    return density.section();
  }

  boolean hasAmperes() {
    return state.point().isPresent();
  }

  /** The point, W ∂ξ/∂z there and, if the case gives a solution, the current density. */
  List<Real> row(Real x) {
    Real slope = density.at(x);
    return state
        .point()
        .map(point -> List.of(x, slope, point.currentDensity(x)))
        .orElse(List.of(x, slope));
  }
}
