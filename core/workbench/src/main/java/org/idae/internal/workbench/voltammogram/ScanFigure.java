package org.idae.internal.workbench.voltammogram;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.electrochemistry.CyclicScan;
import org.idae.api.model.Mode;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;

/** A scan sampled for drawing, with arrows for its direction. */
final class ScanFigure {
  private static final int POINTS = 251;

  /** Of more cycles, only the first few and the last are drawn. */
  private static final int MOST_CYCLES = 5;

  /** The jump to the first potential gives a spike, which the axis need not hold. */
  private static final int AFTER_SPIKE = POINTS / 25;

  private final Mode mode;
  private final double rate;
  private final double[] potentials;
  private final double[] currentA;
  private final double[] currentB;

  ScanFigure(CyclicScan scan, Mode mode, int cycles, double rate) {
    this.rate = rate;
    this.mode = mode;
    List<DoubleStream.Builder> columns =
        List.of(DoubleStream.builder(), DoubleStream.builder(), DoubleStream.builder());
    int[] previous = {1};
    scan.forEach(
        POINTS,
        (cycle, potential, now) -> {
          if (cycle < MOST_CYCLES || cycle == cycles) {
            if (cycle > previous[0] + 1) {
              columns.forEach(column -> column.add(Double.NaN));
            }
            previous[0] = cycle;
            columns.get(0).add(potential);
            columns.get(1).add(now.currentA());
            columns.get(2).add(now.currentB());
          }
        });
    potentials = columns.get(0).build().toArray();
    currentA = columns.get(1).build().toArray();
    currentB = columns.get(2).build().toArray();
  }

  /** The current of A. */
  Series generator() {
    return Series.line(new CombNames(mode).first(), potentials, currentA);
  }

  /** Both currents, over the steady wave if there is one. */
  Figure figure(Optional<Wave> steady, List<Series> kept) {
    Axis up = Axis.of("Current, anodic positive", Dimension.CURRENT);
    double[] late = extremes(AFTER_SPIKE);
    double[] all = extremes(0);
    double margin = 0.15 * (late[1] - late[0]);
    boolean spiked = all[1] - all[0] > 2 * (late[1] - late[0]);
    Plot plot =
        Plot.of(
                new CombNames(mode).settingAxis(),
                spiked ? up.range(late[0] - margin, late[1] + margin) : up)
            .title("At " + Dimension.SCAN_RATE.format(rate, 4))
            .horizontalRule(0);
    steady.ifPresent(wave -> plot.add(wave.generator().named("Steady").ink().thin()));
    steady
        .filter(wave -> mode != Mode.COLLECTOR_OFF)
        .ifPresent(wave -> plot.add(wave.collector().named("").ink().thin()));
    plot.add(generator().colour(0));
    addArrows(plot, currentA, 0);
    if (mode != Mode.COLLECTOR_OFF) {
      plot.add(Series.line(new CombNames(mode).second(), potentials, currentB).colour(1).dashed());
      addArrows(plot, currentB, 1);
    }
    IntStream.range(0, kept.size()).forEach(i -> plot.add(kept.get(i).colour(2 + i)));
    return plot.figure();
  }

  /** One on each sweep of the first cycle, at different potentials in case the two coincide. */
  private void addArrows(Plot plot, double[] currents, int colour) {
    for (int i : new int[] {POINTS * 58 / 100, POINTS * 155 / 100}) {
      plot.arrow(potentials[i], currents[i], potentials[i + 1], currents[i + 1], colour);
    }
  }

  private double[] extremes(int from) {
    DoubleSummaryStatistics both =
        Stream.of(currentA, currentB)
            .flatMapToDouble(currents -> Arrays.stream(currents).skip(from))
            .filter(Double::isFinite)
            .summaryStatistics();
    return new double[] {both.getMin(), both.getMax()};
  }
}
