package org.idae.internal.workbench.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.idae.api.Case;
import org.idae.api.model.Parameter;
import org.idae.api.model.Reading;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;

/** A marker for each row: over the one quantity that differs between rows, or over their order. */
final class TableSketch implements Sketch {
  private static final int MOST_MARKERS = 5000;

  private final List<Parameter> parameters;
  private final long stride;
  private final double[] results;
  private final double[][] inputs;

  TableSketch(List<Parameter> parameters, long rows) {
    this.parameters = parameters;
    this.stride = (rows - 1) / MOST_MARKERS + 1;
    this.results = new double[(int) ((rows - 1) / stride + 1)];
    this.inputs = new double[parameters.size()][results.length];
    Arrays.fill(results, Double.NaN);
    Arrays.stream(inputs).forEach(values -> Arrays.fill(values, Double.NaN));
  }

  @Override
  public void add(long position, CaseSource.Entry entry, double result) {
    if (position % stride == 0) {
      int slot = (int) (position / stride);
      results[slot] = result;
      Case input = entry.input();
      for (int p = 0; p < inputs.length; p++) {
        inputs[p][slot] =
            input.quantity(parameters.get(p).key()).map(Quantity::value).orElse(Double.NaN);
      }
    }
  }

  @Override
  public Figure figure(Reading result, Optional<Case> marked) {
    int[] varying =
        IntStream.range(0, inputs.length).filter(p -> given(p).distinct().count() > 1).toArray();
    Axis x = Axis.of("Case");
    double[] places = IntStream.range(0, results.length).mapToDouble(i -> i * stride + 1).toArray();
    if (varying.length == 1 && given(varying[0]).allMatch(Double::isFinite)) {
      x = Axis.of(parameters.get(varying[0]).key(), parameters.get(varying[0]).dimension());
      places = inputs[varying[0]];
    }
    return Plot.of(x, Axis.of(result.label(), result.dimension()))
        .add(Series.points("", places, results))
        .figure();
  }

  private DoubleStream given(int parameter) {
    return Arrays.stream(inputs[parameter]).filter(value -> !Double.isNaN(value));
  }
}
