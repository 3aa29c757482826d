package org.idae.internal.workbench.paper;

import static org.idae.internal.workbench.paper.UnitCells.brief;
import static org.idae.internal.workbench.paper.UnitCells.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.CurrentDensity;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.figures.ValueGrid;

/** The concentration and the current density of bands as wide as their gap. */
final class FieldExhibits {
  private static final double WIDTH = 0.5;
  private static final Axis DENSITY = Axis.of("Current density W ∂ξ/∂z");

  private FieldExhibits() {}

  static Exhibit concentration(UnitCells cells) {
    FigureData data = new FigureData("x_over_W", "z_over_W", "xi");
    List<Plot> panels = new ArrayList<>();
    for (double height : new double[] {1, 0.327555}) {
      ConcentrationField field = cells.exact(WIDTH, height).field().orElseThrow();
      EllipticBackend backend = field.section().width().backend();
      String name = "H/W = " + brief(height);
      ValueGrid xi =
          data.surface(
              name,
              steps(0, 1, 101),
              steps(0, height, (int) (100 * height) + 1),
              (x, z) -> field.xi(backend.of(x), backend.of(z)).toDouble());
      panels.add(
          UnitCells.section((panels.isEmpty() ? "(a) " : "(b) ") + name, WIDTH, height)
              .colourMap(xi, Axis.of("Concentration ξ").range(0, 1))
              .contours());
    }
    return new Exhibit(
        "concentration",
        "Concentration",
        "Figure 3 of the paper. The normalised concentration ξ, from 0 on A to 1 on B, for w/W = 0.5. In the tall cell it is nearly uniform at the roof. The low roof cuts off the radial diffusion, and the gap starts to act like parallel plates.",
        Figure.grid(2, panels).sized(780, 384),
        data,
        List.of());
  }

  static Exhibit density(UnitCells cells) {
    FigureData data = new FigureData("x_over_W", "height_over_W", "w_dxi_dz");
    // These crowd towards the edges, and leave the edges themselves out.
    double[] onA =
        IntStream.range(0, 60).mapToDouble(i -> WIDTH / 2 * Math.sin(Math.PI * i / 120)).toArray();
    double[] x =
        Stream.of(
                Arrays.stream(onA),
                DoubleStream.of(0.2501, 0.7499),
                Arrays.stream(onA).map(a -> 1 - a))
            .flatMapToDouble(part -> part)
            .sorted()
            .toArray();
    Plot curves = Plot.of(UnitCells.X, DENSITY.range(-6, 6)).title("(a) Four heights");
    int colour = 0;
    for (double height : new double[] {1, 0.5, 0.3, 0.1}) {
      String name = "H/W = " + brief(height);
      double[] y = Arrays.stream(x).map(at -> density(cells, at, height)).toArray();
      IntStream.range(0, x.length)
          .forEach(i -> data.add("(a) " + brief(height) + " W", x[i], height, y[i]));
      int half = x.length / 2;
      curves
          .add(part(name, x, y, 0, half - 1).colour(colour))
          .add(part("", x, y, half - 1, half + 1).colour(colour))
          .add(part("", x, y, half + 1, x.length).colour(colour));
      colour++;
    }
    ValueGrid all =
        data.surface("(b)", x, steps(0.02, 1, 50), (at, height) -> density(cells, at, height));
    Plot map =
        Plot.of(UnitCells.X, UnitCells.HEIGHT)
            .title("(b) Every height up to H/W = 1")
            .divergingMap(all, DENSITY.range(-4, 4))
            .contours(-1, -0.5, 0.5, 1);
    return new Exhibit(
        "density",
        "Current density",
        "Figure 4 of the paper. The normalised current density on the floor, for w/W = 0.5. It is zero in the gap and unbounded at both edges. Below H/W ≈ 0.3 the middle of a band falls idle quickly.",
        Figure.row(curves, map),
        data,
        List.of());
  }

  private static Series part(String name, double[] x, double[] y, int from, int to) {
    return Series.line(name, Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
  }

  private static double density(UnitCells cells, double x, double height) {
    CurrentDensity density = cells.exact(WIDTH, height).density().orElseThrow();
    return density.at(density.section().width().backend().of(x)).toDouble();
  }
}
