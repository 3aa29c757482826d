package org.idae.internal.workbench.paper;

import static org.idae.internal.workbench.paper.UnitCells.brief;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;

/** How far three effects that the paper leaves out move the current from its value. */
final class RealChipsExhibit {
  private static final Axis RATIO = Axis.of("Current over the paper's value");
  private static final double GAP = 5e-6;
  private static final double PITCH = 2 * GAP;
  private static final double RATE_CONSTANT = 1e-4;

  private final Idae idae;
  private final FigureData data = new FigureData("abscissa", "current_over_exact_model");

  private RealChipsExhibit(Idae idae) {
    this.idae = idae;
  }

  static Exhibit of(UnitCells cells) {
    RealChipsExhibit chips = new RealChipsExhibit(cells.idae());
    return new Exhibit(
        "real-chips",
        "Beyond the paper: real chips",
        "This figure is not in the paper. It uses the model numeric on 5 µm bands with 5 µm gaps. (a) Thick bands raise the limiting current, most of all in a tall channel. (b) In a finite array, with the bulk 100 µm beyond each end, the outer bands lack a neighbour and the generator also draws on the bulk. (c) Slow kinetics lower the current unless both combs are driven hard; here H = 10 µm, α = 0.5, and A and B are held equally far above and below the formal potential. With D = 10⁻⁵ cm²/s, k₀W/D = 1 is k₀ = 0.01 cm/s.",
        Figure.row(chips.thickBands(), chips.finiteArray(), chips.slowKinetics())
            .sized(1080, 370)
            .titled("Beyond the paper: 5 µm bands with 5 µm gaps"),
        chips.data,
        List.of());
  }

  private Plot thickBands() {
    Plot plot =
        Plot.of(Axis.of("Thickness of the bands", Dimension.LENGTH), RATIO)
            .title("(a) Thick bands")
            .horizontalRule(1);
    double[] thickness = {0, 2e-8, 5e-8, 1e-7, 2e-7, 3.5e-7, 5e-7, 7.5e-7, 1e-6};
    for (double height : new double[] {2e-6, 5e-6, 50e-6}) {
      String name = "H = " + Dimension.LENGTH.format(height, 3);
      double flat = limit(chip("interdigitated", height)).currentA().toDouble();
      plot.add(
          data.curve(
                  "(a) against thickness in m, " + name,
                  thickness,
                  t -> limit(mesh(height).with("thickness", t)).currentA().toDouble() / flat)
              .named(name));
    }
    return plot;
  }

  private Plot finiteArray() {
    Plot plot =
        Plot.of(Axis.of("Pairs of bands").log(), RATIO)
            .title("(b) Finite array: A solid, B dashed")
            .horizontalRule(1);
    double[] pairs = {1, 2, 3, 5, 7, 10, 20, 50, 100, 200};
    for (double height : new double[] {2e-6, 50e-6}) {
      // The same height has the same colour as in (a).
      int colour = height < GAP ? 0 : 2;
      String name = "H = " + Dimension.LENGTH.format(height, 3);
      double perPair = limit(chip("interdigitated", height)).currentA().toDouble();
      Map<Double, OperatingPoint> arrays =
          Arrays.stream(pairs)
              .boxed()
              .collect(
                  Collectors.toMap(
                      n -> n, n -> limit(mesh(height).with("lead", 100e-6).with("pairs", n))));
      DoubleFunction<OperatingPoint> array = n -> Objects.requireNonNull(arrays.get(n));
      plot.add(
              data.curve(
                      "(b) A against pairs, " + name,
                      pairs,
                      n -> array.apply(n).currentA().toDouble() / (n * perPair))
                  .named(name)
                  .colour(colour))
          .add(
              data.curve(
                      "(b) B against pairs, " + name,
                      pairs,
                      n -> -array.apply(n).currentB().toDouble() / (n * perPair))
                  .named("")
                  .colour(colour)
                  .dashed());
    }
    return plot;
  }

  private Plot slowKinetics() {
    Plot plot =
        Plot.of(Axis.of("Rate constant k₀W/D").log(), RATIO)
            .title("(c) Slow kinetics: A and B about E°′")
            .horizontalRule(1);
    double[] rates =
        Arrays.stream(UnitCells.steps(-3, 3, 37)).map(decade -> Math.pow(10, decade)).toArray();
    Prediction slow = idae.predict(mesh(PITCH).with("rate-constant", RATE_CONSTANT));
    Prediction fast = idae.predict(chip("interdigitated", PITCH));
    for (double potential : new double[] {0.05, 0.15, 0.3}) {
      String name = "±" + brief(1000 * potential) + " mV";
      // Only k₀/D matters, so changing D spares a new mesh for each point.
      DoubleUnaryOperator ratio =
          rate ->
              current(slow, RATE_CONSTANT * PITCH / rate, potential)
                  / current(fast, RATE_CONSTANT * PITCH / rate, potential);
      plot.add(data.curve("(c) against k0 W/D, " + name, rates, ratio).named(name));
    }
    return plot;
  }

  private static double current(Prediction cell, double diffusion, double potential) {
    Case driven = cell.input().with("diffusion", diffusion).with("collector-potential", -potential);
    return cell.with(driven).voltammogram().at(cell.backend().of(potential)).currentA().toDouble();
  }

  private OperatingPoint limit(Case input) {
    return idae.predict(input).voltammogram().mainLimit();
  }

  /** Three digits are more than a figure can show. */
  private Case mesh(double height) {
    return chip("numeric", height).with("tolerance", 1e-3);
  }

  private Case chip(String model, double height) {
    return idae.newCase(model)
        .with("width", GAP)
        .with("gap", GAP)
        .with("height", height)
        .with("length", "1 mm")
        .with("pairs", 1)
        .with("conc-red", "1 mM")
        .with("diffusion", "1e-5 cm2/s");
  }
}
