package org.idae.internal.workbench.capacitance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.idae.api.Prediction;
import org.idae.api.model.Electrostatics.Layer;
import org.idae.api.model.Electrostatics.StackField;
import org.idae.api.model.Section;
import org.idae.api.units.Dimension;
import org.idae.internal.api.DielectricStack;
import org.idae.internal.api.DielectricStack.Place;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.ValueGrid;

/**
 * Draws the layers and the potential in true proportions, with field lines that part the charge
 * into equal shares. Layers too thin for that scale get a close-up of a band's edge.
 */
final class StackFigure {
  /** How far the drawing reaches above the bands and below the floor, in band spacings. */
  private static final double SHOWN = 0.6;

  /** This many spacings away, the flux that is left is too small to move a line. */
  private static final double FAR = 3;

  /** A layer below this share of the drawing's height has no room for its name. */
  private static final double THIN = 0.05;

  private static final double SMALLEST_CLOSE_UP = 1.0 / 400;
  private static final int COLUMNS = 121;
  private static final int ROWS = 120;
  private static final int LINES = 10;

  /** A layer between two levels. */
  private record Slab(String name, double permittivity, double bottom, double top) {}

  private final StackField field;
  private final Section section;
  private final double width;
  private final double metal;
  private final List<Slab> slabs = new ArrayList<>();

  StackFigure(Prediction prediction) {
    DielectricStack stack = DielectricStack.of(prediction.input(), prediction.cell());
    field = stack.solve();
    section = stack.bands().section();
    width = section.width().toDouble();
    metal = section.bands().stream().mapToDouble(Section.Band::top).max().orElse(0);
    double up = 0;
    double down = 0;
    for (Place place : stack.layers().keySet()) {
      Layer layer = stack.at(place);
      double bottom = place.isAbove() ? up : down - layer.thickness();
      double top = place.isAbove() ? up + layer.thickness() : down;
      if (top > bottom) {
        slabs.add(new Slab(place.word(), layer.permittivity(), bottom, top));
      }
      up = Math.max(up, top);
      down = Math.min(down, bottom);
    }
  }

  Figure figure() {
    double bottom = -SHOWN * width;
    double top = metal + SHOWN * width;
    double[] x = spaced(0, width, COLUMNS);
    double[] z = levels(bottom, top);
    Plot whole = panel(x, z).title("Field lines in white");
    addFieldLines(whole, x, z);
    double thin = THIN * (top - bottom);
    OptionalDouble reach =
        slabs.stream()
            .filter(slab -> slab.top - slab.bottom < thin)
            .mapToDouble(slab -> Math.max(slab.top, -slab.bottom))
            .filter(level -> level < 2 * thin)
            .max();
    if (reach.isEmpty()) {
      return whole.figure().sized(520, 500);
    }
    double half = Math.max(SMALLEST_CLOSE_UP * width, 2 * reach.getAsDouble());

    double left = Math.max(0, Math.min(width - 2 * half, gapStart() - half));
    Plot closeUp =
        panel(spaced(left, left + 2 * half, COLUMNS), levels(-1.2 * half, 1.2 * half))
            .title("Close-up of an edge");
    return Figure.row(whole, closeUp).sized(920, 450);
  }

  private Plot panel(double[] x, double[] z) {
    double left = x[0];
    double right = x[x.length - 1];
    double bottom = z[0];
    double top = z[z.length - 1];
    double[][] potential = field.potential(x, z);
    // A truncated series overshoots a little on the bands.
    Arrays.stream(potential)
        .forEach(row -> Arrays.setAll(row, i -> Math.max(0, Math.min(1, row[i]))));
    Plot plot =
        Plot.of(Axis.of("x", Dimension.LENGTH), Axis.of("z", Dimension.LENGTH))
            .colourMap(ValueGrid.of(x, z, potential), Axis.of("Potential, 0 on A and 1 on B"))
            .trueProportions();
    ValueGrid heights =
        ValueGrid.of(
            new double[] {left, right},
            new double[] {bottom, top},
            new double[][] {{bottom, bottom}, {top, top}});
    for (Slab slab : slabs) {
      double low = Math.max(bottom, slab.bottom);
      double high = Math.min(top, slab.top);
      if (high - low >= THIN * (top - bottom)) {
        double across = Math.min((gapStart() + gapEnd()) / 2, left + 0.75 * (right - left));
        plot.note(
            across,
            (low + high) / 2,
            slab.name + ", ε = " + Dimension.NUMBER.format(slab.permittivity, 4));
      }
      if (slab.top > bottom && slab.top < top) {
        plot.contours(heights, level -> "", slab.top);
      }
    }
    for (Section.Band band : section.bands()) {
      if (band.right() > left && band.left() < right) {
        plot.block(band.left(), band.right(), band.bottom(), band.top(), band.isA() ? "A" : "B");
      }
    }
    return plot;
  }

  /**
   * The stream function of ε ∇φ is the flux through a vertical line: from far above, and below the
   * floor the whole flux less that from far below.
   */
  private void addFieldLines(Plot plot, double[] x, double[] shown) {
    double[] z =
        DoubleStream.concat(
                Arrays.stream(shown), Arrays.stream(levels(-FAR * width, metal + FAR * width)))
            .sorted()
            .distinct()
            .toArray();
    double[][] potential = field.potential(x, z);
    double[] middles =
        IntStream.range(1, x.length).mapToDouble(i -> (x[i - 1] + x[i]) / 2).toArray();
    double[][] stream = new double[z.length][middles.length];
    for (int j = z.length - 2; j >= 0; j--) {
      double weight = permittivityAt((z[j] + z[j + 1]) / 2) * (z[j + 1] - z[j]) / 2 / (x[1] - x[0]);
      for (int i = 0; i < middles.length; i++) {
        stream[j][i] =
            stream[j + 1][i]
                + weight
                    * (potential[j][i + 1]
                        - potential[j][i]
                        + potential[j + 1][i + 1]
                        - potential[j + 1][i]);
      }
    }
    double whole = field.capacitance() / 2;
    double[] atBottom = stream[0].clone();
    for (int j = 0; z[j] < 0; j++) {
      for (int i = 0; i < middles.length; i++) {
        stream[j][i] += whole - atBottom[i];
      }
    }
    // The function jumps across a band, where a line would run along the metal.
    for (int j = Arrays.binarySearch(z, 0); metal > 0 && z[j] < metal; j++) {
      for (int i = 0; i < middles.length; i++) {
        stream[j][i] = x[i] < gapStart() || x[i + 1] > gapEnd() ? Double.NaN : stream[j][i];
      }
    }
    int first = Arrays.binarySearch(z, shown[0]);
    int end = Arrays.binarySearch(z, shown[shown.length - 1]) + 1;
    plot.streamlines(
        ValueGrid.of(
            middles, Arrays.copyOfRange(z, first, end), Arrays.copyOfRange(stream, first, end)),
        IntStream.range(0, LINES).mapToDouble(i -> whole * (i + 0.5) / LINES).toArray());
  }

  private double gapStart() {
    return section.bands().stream().mapToDouble(Section.Band::right).min().orElse(0);
  }

  private double gapEnd() {
    return section.bands().stream().mapToDouble(Section.Band::left).max().orElse(width);
  }

  private double permittivityAt(double z) {
    return slabs.stream()
        .filter(slab -> z >= slab.bottom && z <= slab.top)
        .findFirst()
        .orElseThrow()
        .permittivity;
  }

  /** Rows that crowd towards the floor, with one on each interface and on the bands' tops. */
  private double[] levels(double bottom, double top) {
    DoubleStream graded =
        Arrays.stream(spaced(-1, 1, ROWS + 1)).map(t -> t * t * (t < 0 ? bottom : top));
    DoubleStream exact =
        DoubleStream.concat(DoubleStream.of(0, metal), slabs.stream().mapToDouble(Slab::top));
    return DoubleStream.concat(graded, exact.filter(level -> level > bottom && level < top))
        .sorted()
        .distinct()
        .toArray();
  }

  private static double[] spaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }
}
