package org.idae.internal.workbench.paper;

import static org.idae.internal.workbench.paper.UnitCells.brief;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.model.ConcentrationField;
import org.idae.api.model.Mesh;
import org.idae.api.model.SolvedCell;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.figures.ValueGrid;

/** The paper's check by finite volumes, run again on its exponential mesh. */
final class MeshExhibits {
  private static final double SMALLEST_CELL = 0.00025;
  private static final double GROWTH = 1.24958205268;

  /** The paper's "about 0.0045", which is the rounded value of its largest error. */
  private static final double PRINTED_BOUND = 0.00455;

  /** One cell, on the mesh and exactly. */
  private record Run(SolvedCell meshed, SolvedCell exact) {
    static Run of(UnitCells cells, double width, double height) {
      Case input =
          cells
              .of("numeric", width, width, height)
              .with("smallest-cell", SMALLEST_CELL)
              .with("growth", GROWTH);
      return new Run(cells.idae().predict(input).cell(), cells.exact(width, height));
    }

    Mesh mesh() {
      return meshed.field().flatMap(ConcentrationField::mesh).orElseThrow();
    }

    /** The error of ξ at the centres of the mesh's cells. */
    double[][] errors() {
      double[] x = centres(mesh().x());
      double[] z = centres(mesh().z());
      double[][] errors = meshed.field().orElseThrow().grid(x, z);
      double[][] truth = exact.field().orElseThrow().grid(x, z);
      for (int j = 0; j < z.length; j++) {
        for (int i = 0; i < x.length; i++) {
          errors[j][i] -= truth[j][i];
        }
      }
      return errors;
    }

    double largestError() {
      return Arrays.stream(errors())
          .flatMapToDouble(Arrays::stream)
          .map(Math::abs)
          .max()
          .orElseThrow();
    }
  }

  private MeshExhibits() {}

  static Exhibit mesh(UnitCells cells) {
    FigureData data = new FigureData("x_over_W", "z_over_W", "xi_error");
    Run run = Run.of(cells, 0.5, 1);
    Mesh mesh = run.mesh();
    Plot lines = UnitCells.section("(a) The mesh", 0.5, 1);
    mesh.x()
        .forEach(
            x ->
                lines.add(
                    Series.line("", new double[] {x, x}, new double[] {0, 1}).thin().colour(0)));
    mesh.z()
        .forEach(
            z ->
                lines.add(
                    Series.line("", new double[] {0, 1}, new double[] {z, z}).thin().colour(0)));
    double[] x = centres(mesh.x());
    double[] z = centres(mesh.z());
    double[][] errors = run.errors();
    ValueGrid surface =
        data.surface(
            "H/W = 1",
            x,
            z,
            (across, up) -> errors[Arrays.binarySearch(z, up)][Arrays.binarySearch(x, across)]);
    Axis error = Axis.of("Error of ξ");
    Plot whole = UnitCells.section("(b) Its error", 0.5, 1).divergingMap(surface, error);
    Plot edge =
        Plot.of(UnitCells.X.range(0.245, 0.255), UnitCells.Z.range(0, 0.01))
            .title("(c) Its error at the edge of A")
            .trueProportions()
            .divergingMap(surface, error);
    return new Exhibit(
        "mesh",
        "The exponential mesh and its error",
        "After Figures S2 and S3 of the paper. Finite volumes for w/W = 0.5 and H/W = 1. The cells start at 0.00025 × W at the edges of the bands and grow by a factor of 1.24958. The error is taken at their centres, so the outer half cells are blank. It is largest in the first cell past each edge.",
        Figure.row(lines, whole, edge).sized(1120, 340),
        data,
        List.of(
            Check.count("Mesh cells along x, at H/W = 1 and w/W = 0.5", 100, x.length),
            Check.count("Mesh cells along z", 31, z.length),
            Check.of("G on that mesh", "0.992253", run.meshed.shapeFactor().toDouble()),
            Check.of("Largest error of ξ on that mesh", "0.003006", run.largestError())));
  }

  static Exhibit errors(UnitCells cells) {
    FigureData data =
        new FigureData(
            "height_over_W",
            "exact_shape_factor",
            "mesh_shape_factor",
            "printed_mesh_shape_factor",
            "xi_error",
            "printed_xi_error");
    Plot current =
        Plot.of(UnitCells.HEIGHT, Axis.of("G on the mesh − exact G"))
            .title("(a) Current")
            .horizontalRule(0);
    Plot field =
        Plot.of(UnitCells.HEIGHT, Axis.of("Largest error of ξ").range(0, 0.005))
            .title("(b) Concentration");
    List<double[]> printed = PrintedTable.read("simulated_currents");
    double[] widths = printed.stream().mapToDouble(row -> row[1]).distinct().toArray();
    long within = 0;
    for (int colour = 0; colour < widths.length; colour++) {
      double width = widths[colour];
      List<double[]> rows = printed.stream().filter(row -> row[1] == width).toList();
      String name = "w/W = " + brief(width);
      double[][] columns = new double[5][rows.size()];
      for (int i = 0; i < rows.size(); i++) {
        double[] row = rows.get(i);
        Run run = Run.of(cells, width, row[0]);
        double exact = run.exact.shapeFactor().toDouble();
        double meshed = run.meshed.shapeFactor().toDouble();
        double largest = run.largestError();
        data.add("width " + brief(width) + " W", row[0], exact, meshed, row[2], largest, row[3]);
        columns[0][i] = row[0];
        columns[1][i] = meshed - exact;
        columns[2][i] = row[2] - exact;
        columns[3][i] = largest;
        columns[4][i] = row[3];
        within += largest < PRINTED_BOUND ? 1 : 0;
      }
      current
          .add(Series.line(name, columns[0], columns[1]).colour(colour))
          .add(Series.points("", columns[0], columns[2]).colour(colour));
      field
          .add(Series.line(name, columns[0], columns[3]).colour(colour))
          .add(Series.points("", columns[0], columns[4]).colour(colour));
    }
    return new Exhibit(
        "mesh-errors",
        "The mesh in all 45 cases",
        "Drawn from Tables S2 and S3 of the paper. Errors of the paper's mesh for five band widths: lines are recomputed and dots are printed. Two printed errors of ξ at the lowest height, 1.0 and 0.02, lie off the scale (erratum 1).",
        Figure.row(current, field),
        data,
        List.of(
            Check.count("Simulated ξ within 0.0045 of the exact one, of 45", 43, within)
                .erratum(1)));
  }

  private static double[] centres(List<Double> lines) {
    return IntStream.range(1, lines.size())
        .mapToDouble(i -> (lines.get(i - 1) + lines.get(i)) / 2)
        .toArray();
  }
}
