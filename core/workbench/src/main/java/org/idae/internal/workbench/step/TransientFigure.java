package org.idae.internal.workbench.step;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.idae.api.electrochemistry.Moment;
import org.idae.api.electrochemistry.Transient;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.workbench.sampling.Ratios;
import org.idae.internal.workbench.voltammogram.CombNames;

/** A transient sampled for drawing: its currents, over the collection efficiency. */
final class TransientFigure {
  private static final int POINTS = 200;

  /**
   * A first current this many times the last would flatten the rest, unless the axis is
   * logarithmic.
   */
  private static final double STEEP = 20;

  private final Transient step;
  private final Mode mode;
  private final double[] times;
  private final List<Moment> moments;
  private final boolean logarithmic;

  TransientFigure(Transient step, Mode mode, double first, double last) {
    this.step = step;
    this.mode = mode;
    times = new Ratios(first, last, POINTS).all();
    moments = Arrays.stream(times).mapToObj(step::at).toList();
    double end = Math.abs(moments.get(POINTS - 1).currentA());
    logarithmic = end > 0 && Math.abs(moments.get(0).currentA()) > STEEP * end;
  }

  /** The current of A. */
  Series generator() {
    return line(new CombNames(mode).first(), Moment::currentA);
  }

  Figure figure(List<Series> kept) {
    Axis across = Axis.of("Time", Dimension.TIME).log();
    double end = Math.abs(moments.get(POINTS - 1).currentA());
    Plot currents =
        logarithmic
            ? Plot.of(
                across,
                Axis.of("Size of the current", Dimension.CURRENT).log().range(end / 10, Double.NaN))
            : Plot.of(across, Axis.of("Current, anodic positive", Dimension.CURRENT))
                .horizontalRule(0);
    currents.add(generator());
    if (mode != Mode.COLLECTOR_OFF) {
      currents.add(line(new CombNames(mode).second(), Moment::currentB).dashed());
    }
    kept.forEach(currents::add);
    double limit = step.finalCurrentA().orElse(0);
    if (limit != 0) {
      currents.add(line("Final current", now -> limit).ink().thin());
    }
    if (mode != Mode.BIPOTENTIOSTAT) {
      return currents.figure();
    }
    double[] collected =
        Arrays.stream(times)
            .map(time -> step.collectionEfficiency(time).orElse(Double.NaN))
            .toArray();
    return Figure.stack(
        currents,
        Plot.of(across, Axis.of("Collection"))
            .horizontalRule(0)
            .horizontalRule(1)
            .add(Series.line("", times, collected).colour(1)));
  }

  private Series line(String name, ToDoubleFunction<Moment> current) {
    return Series.line(
        name,
        times,
        moments.stream()
            .mapToDouble(current)
            .map(value -> logarithmic ? Math.abs(value) : value)
            .toArray());
  }
}
