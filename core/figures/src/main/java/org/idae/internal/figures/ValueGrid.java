package org.idae.internal.figures;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Values on a rectangular grid, to draw as a colour map or as contours. One that is not finite is
 * missing, and is left blank. It shares its arrays, which must not change afterwards.
 */
public final class ValueGrid {
  /** Transparent white, which leaves no dark fringe where a viewer smooths the image. */
  private static final int BLANK = 0x00FFFFFF;

  final double[] x;
  final double[] y;
  final double[][] rows;

  private ValueGrid(double[] x, double[] y, double[][] rows) {
    this.x = x;
    this.y = y;
    this.rows = rows;
  }

  /**
   * A grid of at least 2 × 2 values, evenly spaced or not.
   *
   * @param x rising or falling
   * @param y rising or falling
   * @param rows one for each y, with a value for each x
   */
  public static ValueGrid of(double[] x, double[] y, double[][] rows) {
    if (x.length < 2 || y.length < 2 || rows.length != y.length || rows[0].length != x.length) {
      throw new IllegalArgumentException("a surface needs a row for each y, and 2 × 2 values");
    }
    if (x[0] > x[x.length - 1]) {
      return new ValueGrid(
              reversed(x), y, Arrays.stream(rows).map(ValueGrid::reversed).toArray(double[][]::new))
          .upright();
    }
    return new ValueGrid(x, y, rows).upright();
  }

  DoubleStream values() {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream);
  }

  /** A picture of the whole panel, with the values interpolated along the given scales. */
  BufferedImage image(Viewport view, Scale colours, Palette palette, int width, int height) {
    double[][] level =
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).map(colours::fraction).toArray())
            .toArray(double[][]::new);
    double[] across = indices(x, view.x(), width);
    double[] up = indices(y, view.y(), height);
    int[] pixels = new int[width * height];
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        double value = interpolate(level, across[column], up[height - 1 - row]);
        pixels[row * width + column] = Double.isNaN(value) ? BLANK : palette.at(value);
      }
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  private static double interpolate(double[][] level, double column, double row) {
    if (column < 0 || row < 0) {
      return Double.NaN;
    }
    int i = Math.min((int) column, level[0].length - 2);
    int j = Math.min((int) row, level.length - 2);
    double below = level[j][i] + (column - i) * (level[j][i + 1] - level[j][i]);
    double above = level[j + 1][i] + (column - i) * (level[j + 1][i + 1] - level[j + 1][i]);
    double value = below + (row - j) * (above - below);
    return Double.isNaN(value) ? level[(int) (row + 0.5)][(int) (column + 0.5)] : value;
  }

  /** The fractional index into the nodes of each pixel's centre, or −1 outside them. */
  private static double[] indices(double[] nodes, Scale scale, int pixels) {
    double[] place = Arrays.stream(nodes).map(scale::fraction).toArray();
    double[] indices = new double[pixels];
    int node = 0;
    for (int pixel = 0; pixel < pixels; pixel++) {
      double centre = (pixel + 0.5) / pixels;
      while (node < place.length - 2 && !(place[node + 1] >= centre)) {
        node++;
      }
      double part = (centre - place[node]) / (place[node + 1] - place[node]);
      indices[pixel] = part >= 0 && part <= 1 ? node + part : -1;
    }
    return indices;
  }

  private ValueGrid upright() {
    if (y[0] <= y[y.length - 1]) {
      return this;
    }
    return new ValueGrid(
        x,
        reversed(y),
        IntStream.range(0, y.length)
            .mapToObj(j -> rows[y.length - 1 - j])
            .toArray(double[][]::new));
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }
}
