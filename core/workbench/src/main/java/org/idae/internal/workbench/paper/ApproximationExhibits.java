package org.idae.internal.workbench.paper;

import static org.idae.internal.workbench.paper.UnitCells.HEIGHT;
import static org.idae.internal.workbench.paper.UnitCells.WIDTH;
import static org.idae.internal.workbench.paper.UnitCells.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.idae.api.model.SolvedCell;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.figures.ValueGrid;

/** The four closed forms and their errors. */
final class ApproximationExhibits {
  private final UnitCells cells;
  private final FigureData data = new FigureData("width_over_W", "height_over_W", "value");

  private ApproximationExhibits(UnitCells cells) {
    this.cells = cells;
  }

  static Exhibit tall(UnitCells cells) {
    ApproximationExhibits forms = new ApproximationExhibits(cells);
    double[] heights = steps(1.02, 2, 50);
    return new Exhibit(
        "approximations-tall",
        "Approximations for tall cells",
        "Figure 10 of the paper. The closed forms of Aoki et al. (large bands) and Morf et al. (small bands), with their errors against the exact value; the colours stop at the contour of ±15 %, and a pointed end of a colour bar says that values lie beyond it. A dashed line bounds the region in which the paper claims 5 %.",
        forms.figure("tall", heights, height -> 0.46, height -> 0.56),
        forms.data,
        List.of(
            forms.check("tall-large", 0.46, 2, "4.578823"),
            forms.check("tall-large", 0.46, 1.02, "4.892463"),
            forms.check("tall-small", 0.56, 2, "-4.873183"),
            forms.check("tall-small", 0.56, 1.02, "-4.589041")));
  }

  static Exhibit shallow(UnitCells cells) {
    ApproximationExhibits forms = new ApproximationExhibits(cells);
    double[] heights = steps(0.02, 1, 50);
    double worst = forms.percentError("shallow-large", 0.7, 1);
    return new Exhibit(
        "approximations-shallow",
        "Approximations for shallow cells",
        "Figure 11 of the paper. Its own closed forms, drawn in the same way. The form for large bands exceeds 5 % inside its stated region: near H/W = 1 (erratum 2), and in a thin strip along the dashed line.",
        forms.figure("shallow", heights, height -> 1 - 0.72 * height, height -> 1 - 0.64 * height),
        forms.data,
        List.of(
            forms.check("shallow-large", 0.28, 1, "4.266411"),
            forms.check("shallow-large", 0.94, 1, "-4.894622"),
            new Check(
                name("shallow-large", 0.7, 1),
                "within ±5",
                String.format(Locale.ROOT, "%.2f", worst),
                Math.abs(worst) < 5,
                2),
            forms.check("shallow-small", 0.36, 1, "-4.946180"),
            forms.check("shallow-small", 0.98, 0.02, "-0.371924"),
            forms.check("shallow-small", 0.04, 0.02, "0.086465").erratum(3)));
  }

  private Figure figure(
      String cell, double[] heights, DoubleUnaryOperator largeFrom, DoubleUnaryOperator smallUpTo) {
    double[] widths = steps(0.02, 0.98, 49);
    List<Plot> panels = new ArrayList<>();
    for (String bands : List.of("large", "small")) {
      String form = cell + "-" + bands;
      boolean large = panels.isEmpty();
      ValueGrid values =
          data.surface(
              form + " shape_factor",
              widths,
              heights,
              (width, height) -> solve(form, width, height).shapeFactor().toDouble());
      ValueGrid errors =
          data.surface(
              form + " error_percent",
              widths,
              heights,
              (width, height) -> percentError(form, width, height));
      panels.add(
          Plot.of(WIDTH, HEIGHT)
              .title((large ? "(a)" : "(c)") + " The form for " + bands + " bands")
              .colourMap(values, UnitCells.SHAPE_FACTOR.range(0, 3))
              .contours(0.25, 0.5, 0.75, 1, 1.5, 2));
      panels.add(
          Plot.of(WIDTH.range(0.02, 0.98), HEIGHT)
              .title((large ? "(b)" : "(d)") + " Its error")
              .divergingMap(errors, Axis.of("Error (%)").range(-15, 15))
              .contours(-15, -5, -0.5, 0.5, 5, 15)
              .note(large ? 0.13 : 0.89, heights[large ? 10 : 46], large ? "> 15 %" : "< −15 %")
              .add(
                  Series.line(
                          "",
                          Arrays.stream(heights).map(large ? largeFrom : smallUpTo).toArray(),
                          heights)
                      .ink()
                      .dashed()));
    }
    return Figure.grid(2, panels);
  }

  private Check check(String form, double width, double height, String printed) {
    return Check.of(name(form, width, height), printed, percentError(form, width, height));
  }

  private static String name(String form, double width, double height) {
    return "Error of " + form + " in %, at H/W = " + UnitCells.brief(height) + ", w/W = " + width;
  }

  private double percentError(String form, double width, double height) {
    return 100
        * solve(form, width, height).readings().stream()
            .filter(reading -> reading.name().equals("approximation_error"))
            .findFirst()
            .orElseThrow()
            .value()
            .toDouble();
  }

  private SolvedCell solve(String form, double width, double height) {
    return cells
        .idae()
        .predict(
            cells.of("interdigitated-approx", width, width, height).with("approximation", form))
        .cell();
  }
}
