package org.idae.internal.workbench.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.ConformalMap;
import org.idae.api.model.Section;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.ValueGrid;

/** A stream function. Equal steps of it part the flux into equal shares. */
final class FluxLines {
  private static final int SHARES = 10;

  private final double[] x;
  private final double[] z;
  private final double[][] stream;

  private FluxLines(double[] x, double[] z, double[][] stream) {
    this.x = x;
    this.z = z;
    this.stream = stream;
  }

  /** The conjugate ζ of ξ, from the map that solves the cell. */
  static FluxLines of(ConformalMap map, double[] x, double[] z) {
    EllipticBackend backend = map.plateHeight().backend();
    double[][] stream = new double[z.length][x.length];
    for (int j = 0; j < z.length; j++) {
      Real level = backend.of(z[j]);
      Arrays.setAll(
          stream[j], i -> map.toPlates(new Complex(backend.of(x[i]), level)).im().toDouble());
    }
    return new FluxLines(x, z, stream);
  }

  /**
   * The conjugate of any field, by the Cauchy-Riemann equations: along the top of the grid and then
   * down between each two columns, so that no path crosses the singular edge of a band.
   */
  static FluxLines integrated(double[] x, double[] z, double[][] field, List<Section.Band> bands) {
    int top = z.length - 1;
    double[] middles = new double[x.length - 1];
    double[][] stream = new double[z.length][middles.length];
    for (int i = 0; i < middles.length; i++) {
      middles[i] = (x[i] + x[i + 1]) / 2;
      if (i > 0) {
        double rise = (field[top][i] - field[top - 1][i]) / (z[top] - z[top - 1]);
        stream[top][i] = stream[top][i - 1] - rise * (middles[i] - middles[i - 1]);
      }
      for (int j = top - 1; j >= 0; j--) {
        double step = field[j][i + 1] - field[j][i] + field[j + 1][i + 1] - field[j + 1][i];
        stream[j][i] = stream[j + 1][i] - step / 2 / (x[i + 1] - x[i]) * (z[j + 1] - z[j]);
      }
    }
    for (Section.Band band : bands) {
      for (int j = 0; j <= top && z[j] < band.top(); j++) {
        for (int i = 0; z[j] >= band.bottom() && i < middles.length; i++) {
          stream[j][i] =
              middles[i] > band.left() && middles[i] < band.right() ? Double.NaN : stream[j][i];
        }
      }
    }
    return new FluxLines(middles, z, stream);
  }

  /** The stream function at a node, which in an integrated one lies between two columns. */
  double at(int column, int row) {
    return stream[row][column];
  }

  void addTo(Plot plot) {
    DoubleSummaryStatistics range =
        Arrays.stream(stream)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double step = (range.getMax() - range.getMin()) / SHARES;
    plot.streamlines(
        ValueGrid.of(x, z, stream),
        IntStream.range(1, SHARES).mapToDouble(i -> range.getMin() + i * step).toArray());
  }
}
