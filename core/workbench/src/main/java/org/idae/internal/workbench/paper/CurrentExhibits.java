package org.idae.internal.workbench.paper;

import static org.idae.internal.workbench.paper.UnitCells.HEIGHT;
import static org.idae.internal.workbench.paper.UnitCells.SHAPE_FACTOR;
import static org.idae.internal.workbench.paper.UnitCells.brief;
import static org.idae.internal.workbench.paper.UnitCells.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.figures.ValueGrid;

/** The shape factor against three sets of simulations, and over the three ratios of a cell. */
final class CurrentExhibits {
  /** The paper's "about 0.0078", which is the rounded value of its largest difference. */
  private static final double PRINTED_BOUND = 0.00785;

  private record Run(double height, double width, double shapeFactor, double exact) {
    double difference() {
      return Math.abs(shapeFactor - exact);
    }
  }

  private CurrentExhibits() {}

  static Exhibit simulations(UnitCells cells) {
    FigureData data =
        new FigureData("height_over_W", "width_over_W", "shape_factor", "exact_shape_factor");
    Plot plot = Plot.of(HEIGHT.range(0, 1.65), SHAPE_FACTOR.range(0, 1.8));
    double[] heights = steps(0.005, 1.65, 330);
    for (double width : new double[] {0.2, 1 / 3.0, 0.4, 0.5, 0.6, 0.8}) {
      double[] exact =
          Arrays.stream(heights).map(height -> cells.shapeFactor(width, height)).toArray();
      IntStream.range(0, exact.length)
          .forEach(i -> data.add("Exact", heights[i], width, exact[i], exact[i]));
      plot.add(Series.line(width == 0.2 ? "Exact" : "", heights, exact).ink().thin())
          .note(1.43, exact[exact.length - 1] + 0.042, "w/W = " + brief(width));
    }
    List<Run> own = runs(cells, "simulated_currents", row -> row);
    List<Run> guajardo =
        runs(
            cells,
            "guajardo2013",
            row -> new double[] {row[0] / Math.PI, row[1], row[2] * Math.PI * Math.PI});
    List<Run> strutwolf =
        runs(
            cells,
            "strutwolf2005",
            row -> new double[] {row[0] / (1 + row[0]) / row[1], row[0] / (1 + row[0]), row[2]});
    plot.add(markers(data, "The paper's simulations", own).colour(0))
        .add(
            markers(data, "Guajardo Yévenes 2013", guajardo).marker(Series.Marker.SQUARE).colour(1))
        .add(markers(data, "Strutwolf 2005", strutwolf).marker(Series.Marker.TRIANGLE).colour(2));
    List<Check> checks =
        List.of(
            Check.count(
                    "Simulated G within 0.0078 of the exact one, of 45",
                    44,
                    own.stream().filter(run -> run.difference() < PRINTED_BOUND).count())
                .erratum(1),
            Check.of(
                "Largest of those differences",
                "0.0078",
                own.stream().mapToDouble(Run::difference).max().orElseThrow()),
            Check.of("G at H/W = 1, w/W = 0.2", "0.617714057", cells.shapeFactor(0.2, 1)),
            Check.of("G at H/W = 1, w/W = 0.5", "0.996592529", cells.shapeFactor(0.5, 1)),
            Check.of("G at H/W = 1, w/W = 0.8", "1.609823813", cells.shapeFactor(0.8, 1)),
            Check.of("G at H/W = 0.054269, w/W = 0.2", "0.000000", cells.shapeFactor(0.2, 0.054269))
                .erratum(1),
            Check.of("G at H/W = 0.054269, w/W = 0.4", "0.167268", cells.shapeFactor(0.4, 0.054269))
                .erratum(1));
    return new Exhibit(
        "current",
        "Current against three sets of simulations",
        "Figure 5 of the paper. The exact shape factor, labelled by the band width w, with published simulations. Those of Guajardo Yévenes et al. (2013) are all within "
            + percent(guajardo)
            + " of it, and those of Strutwolf and Williams (2005) within "
            + percent(strutwolf)
            + ".",
        plot.figure().sized(680, 480),
        data,
        checks);
  }

  static Exhibit slices(UnitCells cells) {
    FigureData data =
        new FigureData("width_a_over_W", "width_b_over_W", "height_over_W", "shape_factor");
    double[] widths = steps(0.02, 0.98, 49);
    List<Plot> panels = new ArrayList<>();
    panels.add(
        slice(
            Plot.of(UnitCells.WIDTH, HEIGHT).title("(a) Equal bands"),
            widths,
            steps(0.02, 1.2, 60),
            (width, height) -> recorded(cells, data, "(a)", width, width, height)));
    for (double height : new double[] {0.1, 0.3, 1}) {
      String panel = "(" + (char) ('a' + panels.size()) + ")";
      Plot plot =
          Plot.of(Axis.of("Width of A/W"), Axis.of("Width of B/W"))
              .title(panel + " H/W = " + brief(height));
      panels.add(slice(plot, widths, widths, (a, b) -> recorded(cells, data, panel, a, b, height)));
    }
    return new Exhibit(
        "design",
        "The current over the cell's three ratios",
        "Figure 6 of the paper. Slices through the shape factor, on one colour scale. It grows with either width and with the height, and hardly changes above H/W = 1. For a given amount of metal, which is a falling diagonal in (b) to (d), equal bands give the most current.",
        Figure.grid(2, panels),
        data,
        List.of());
  }

  private static Plot slice(Plot plot, double[] x, double[] y, DoubleBinaryOperator value) {
    double[][] rows =
        Arrays.stream(y)
            .mapToObj(
                up -> Arrays.stream(x).map(across -> value.applyAsDouble(across, up)).toArray())
            .toArray(double[][]::new);
    return plot.colourMap(ValueGrid.of(x, y, rows), SHAPE_FACTOR.log().range(0.1, 3))
        .contours(0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1, 1.5, 2);
  }

  private static double recorded(
      UnitCells cells, FigureData data, String panel, double a, double b, double height) {
    double value =
        cells
            .idae()
            .predict(cells.of("interdigitated", a, b, height))
            .cell()
            .shapeFactor()
            .toDouble();
    data.add(panel, a, b, height, value);
    return value;
  }

  /** The runs of a table, whose rows are first turned into H/W, width/W and G. */
  private static List<Run> runs(UnitCells cells, String table, UnaryOperator<double[]> inOurTerms) {
    return PrintedTable.read(table).stream()
        .map(inOurTerms)
        .map(row -> new Run(row[0], row[1], row[2], cells.shapeFactor(row[1], row[0])))
        .toList();
  }

  private static Series markers(FigureData data, String name, List<Run> runs) {
    runs.forEach(run -> data.add(name, run.height, run.width, run.shapeFactor, run.exact));
    return Series.points(
        name,
        runs.stream().mapToDouble(Run::height).toArray(),
        runs.stream().mapToDouble(Run::shapeFactor).toArray());
  }

  private static String percent(List<Run> runs) {
    double worst =
        runs.stream().mapToDouble(run -> run.difference() / run.exact).max().orElseThrow();
    return Math.ceil(1000 * worst) / 10 + " %";
  }
}
