package org.idae.internal.workbench.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Reading;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.figures.ValueGrid;
import org.idae.internal.studies.sweep.Grid;
import org.idae.internal.studies.sweep.Range;

/** A line over one range, or a contour map over two with the first along x. */
final class GridSketch implements Sketch {
  private static final int LINE_POINTS = 2000;
  private static final int MAP_POINTS = 300;
  private static final int MARKED_POINTS = 30;
  private static final String MARK = "this case";

  private final List<Range> ranges;

  /** The indices that are kept of each range; a line has the single index 0 for y. */
  private final int[] keptX;

  private final int[] keptY;
  private final double[][] values;

  GridSketch(Grid grid) {
    this.ranges =
        grid.ranges().stream()
            .filter(range -> range.value(0) != range.value(range.points() - 1))
            .toList();
    long cases = ranges.stream().mapToLong(Range::points).reduce(1, (a, b) -> a * b);
    if (ranges.isEmpty() || ranges.size() > 2 || cases != grid.size()) {
      throw new InputException(
          "plot", "draws a line over one range or a map over two; give the rest a single value");
    }
    this.keptX = kept(ranges.get(0).points(), isMap() ? MAP_POINTS : LINE_POINTS);
    this.keptY = isMap() ? kept(ranges.get(1).points(), MAP_POINTS) : new int[] {0};
    this.values = new double[keptY.length][keptX.length];
    Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
  }

  @Override
  public void add(long position, CaseSource.Entry entry, double result) {
    int alongY = isMap() ? ranges.get(1).points() : 1;
    int column = Arrays.binarySearch(keptX, (int) (position / alongY));
    int row = Arrays.binarySearch(keptY, (int) (position % alongY));
    if (column >= 0 && row >= 0) {
      values[row][column] = result;
    }
  }

  @Override
  public Figure figure(Reading result, Optional<Case> marked) {
    Axis shown = Axis.of(result.label(), result.dimension());
    double[] x = Arrays.stream(keptX).mapToDouble(ranges.get(0)::value).toArray();
    Optional<Double> markX = marked.flatMap(input -> valueWithin(ranges.get(0), input));
    if (isMap()) {
      double[] y = Arrays.stream(keptY).mapToDouble(ranges.get(1)::value).toArray();
      Plot map =
          Plot.of(axis(ranges.get(0)), axis(ranges.get(1)))
              .colourMap(ValueGrid.of(x, y, values), shown.log(spansDecades()))
              .contours();
      Optional<Double> markY = marked.flatMap(input -> valueWithin(ranges.get(1), input));
      markX.ifPresent(atX -> markY.ifPresent(atY -> map.mark(atX, atY, MARK)));
      return map.figure();
    }
    Series line = Series.line("", x, values[0]);
    Plot plot =
        Plot.of(axis(ranges.get(0)), shown.log(spansDecades()))
            .add(x.length <= MARKED_POINTS ? line.marker(Series.Marker.CIRCLE) : line);
    markX.ifPresent(atX -> markOnLine(plot, x, atX));
    return plot.figure();
  }

  /** Marks the line as it is drawn, between its two nearest points. */
  private void markOnLine(Plot plot, double[] x, double at) {
    int i = 1;
    while ((at - x[i - 1]) * (at - x[i]) > 0) {
      i++;
    }
    double fraction =
        ranges.get(0).isLogarithmic()
            ? Math.log(at / x[i - 1]) / Math.log(x[i] / x[i - 1])
            : (at - x[i - 1]) / (x[i] - x[i - 1]);
    double y = values[0][i - 1] + fraction * (values[0][i] - values[0][i - 1]);
    if (Double.isFinite(y)) {
      plot.mark(at, y, MARK);
    }
  }

  private boolean isMap() {
    return ranges.size() == 2;
  }

  private boolean spansDecades() {
    var extent =
        Arrays.stream(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    return ranges.stream().anyMatch(Range::isLogarithmic)
        && extent.getMin() > 0
        && extent.getMax() > 100 * extent.getMin();
  }

  private static Axis axis(Range range) {
    return Axis.of(range.parameter().key(), range.parameter().dimension())
        .againstReference(range.parameter().dimension() == Dimension.POTENTIAL)
        .log(range.isLogarithmic() && range.value(0) > 0);
  }

  private static Optional<Double> valueWithin(Range range, Case input) {
    return input
        .quantity(range.parameter().key())
        .map(Quantity::value)
        .filter(value -> (value - range.value(0)) * (value - range.value(range.points() - 1)) <= 0);
  }

  private static int[] kept(int points, int most) {
    int count = Math.min(points, most);
    return IntStream.range(0, count).map(i -> (int) (i * (points - 1L) / (count - 1))).toArray();
  }
}
