package org.idae.internal.workbench.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.idae.internal.figures.Series;
import org.idae.internal.figures.ValueGrid;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Table;

/** The values behind a figure, one point a row. The first column names the curve or the panel. */
final class FigureData {
  private record Line(String series, List<Double> values) {}

  private final List<Column> columns;
  private final List<Line> lines = new ArrayList<>();

  FigureData(String... keys) {
    columns =
        Stream.concat(Stream.of("series"), Stream.of(keys))
            .map(key -> Column.plain(key, key))
            .toList();
  }

  /** Adds a row. */
  void add(String series, double... values) {
    lines.add(new Line(series, Arrays.stream(values).boxed().toList()));
  }

  /** Adds a row for each x, and gives the line through them. */
  Series curve(String series, double[] x, DoubleUnaryOperator function) {
    double[] y = Arrays.stream(x).map(function).toArray();
    for (int i = 0; i < x.length; i++) {
      add(series, x[i], y[i]);
    }
    return Series.line(series, x, y);
  }

  /** Adds a row for each node, and gives the surface over them. */
  ValueGrid surface(String series, double[] x, double[] y, DoubleBinaryOperator function) {
    double[][] rows = new double[y.length][x.length];
    for (int j = 0; j < y.length; j++) {
      for (int i = 0; i < x.length; i++) {
        rows[j][i] = function.applyAsDouble(x[i], y[j]);
        add(series, x[i], y[j], rows[j][i]);
      }
    }
    return ValueGrid.of(x, y, rows);
  }

  Table table() {
    return Table.of(
        columns,
        0,
        block -> {
          for (Line line : lines) {
            block.text(line.series);
            line.values.forEach(value -> block.number(value));
          }
        });
  }
}
