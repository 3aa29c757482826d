package org.idae.internal.workbench.voltammogram;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.idae.api.Prediction;
import org.idae.api.electrochemistry.OperatingPoint;
import org.idae.api.electrochemistry.Voltammogram;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.internal.api.Interruption;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.workbench.sampling.Steps;

/** A voltammogram sampled for drawing. */
public final class Wave {
  /** Enough for a smooth line. */
  private static final int POINTS = 201;

  private final Mode mode;
  private final double[] potentials;
  private final List<OperatingPoint> points;

  /** The potentials that get a marker. */
  private final Set<Double> marked;

  private Wave(Prediction prediction, DoubleStream sampled, Set<Double> marked) {
    Voltammogram wave = prediction.voltammogram();
    this.mode = wave.experiment().mode();
    this.potentials = sampled.sorted().distinct().toArray();
    this.marked = marked;
    this.points =
        Arrays.stream(potentials)
            .mapToObj(potential -> at(wave, prediction.backend().of(potential)))
            .toList();
  }

  /** The whole wave, with a marker at each of these potentials. */
  public static Wave through(Prediction prediction, List<BigDecimal> potentials) {
    Set<Double> marked =
        potentials.stream().map(BigDecimal::doubleValue).collect(Collectors.toSet());
    return new Wave(
        prediction,
        DoubleStream.concat(rise(prediction), marked.stream().mapToDouble(e -> e)),
        marked);
  }

  /** The wave between two potentials. In a wide range, half of the points go to where it rises. */
  public static Wave between(Prediction prediction, BigDecimal from, BigDecimal to) {
    double[] range = new Steps(from.min(to), from.max(to), POINTS).doubles(0, POINTS);
    DoubleStream rise =
        rise(prediction).filter(potential -> potential > range[0] && potential < range[POINTS - 1]);
    return new Wave(prediction, DoubleStream.concat(Arrays.stream(range), rise), Set.of());
  }

  /** Both currents, over the potentials of the two electrodes where the cell sets them. */
  public Figure figure() {
    return figure(List.of());
  }

  /** The current of A. */
  public Series generator() {
    return line(new CombNames(mode).first(), point -> point.currentA().toDouble());
  }

  /** The current of B. */
  Series collector() {
    return line(new CombNames(mode).second(), point -> point.currentB().toDouble());
  }

  /** The figure with other curves for comparison. */
  public Figure figure(List<Series> kept) {
    Axis setting = new CombNames(mode).settingAxis();
    Plot currents =
        Plot.of(setting, Axis.of("Current, anodic positive", Dimension.CURRENT))
            .horizontalRule(0)
            .add(generator())
            .add(collector().dashed());
    kept.forEach(currents::add);
    for (int i = 0; i < potentials.length; i++) {
      if (marked.contains(potentials[i])) {
        currents.mark(potentials[i], points.get(i).currentA().toDouble(), "");
      }
    }
    if (mode.hasExternalCounter()) {
      return currents.figure();
    }
    if (mode == Mode.INTERNAL_COUNTER
        && points.stream().anyMatch(OperatingPoint::isCounterDepleted)) {
      currents.add(
          line(
                  "B depleted",
                  point -> point.isCounterDepleted() ? point.currentA().toDouble() : Double.NaN)
              .ink());
    }
    return Figure.stack(
        currents,
        Plot.of(setting, Axis.of("Potential", Dimension.POTENTIAL).againstReference(true))
            .add(line("", point -> point.potentialA().map(Real::toDouble).orElse(Double.NaN)))
            .add(
                line("", point -> point.potentialB().map(Real::toDouble).orElse(Double.NaN))
                    .dashed()));
  }

  private Series line(String name, ToDoubleFunction<OperatingPoint> value) {
    return Series.line(name, potentials, points.stream().mapToDouble(value).toArray());
  }

  private static DoubleStream rise(Prediction prediction) {
    return Arrays.stream(PotentialRange.of(prediction, POINTS).doubles(0, POINTS));
  }

  private static OperatingPoint at(Voltammogram wave, Real potential) {
    Interruption.check();
    return wave.at(potential);
  }
}
