package org.idae.internal.workbench.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;

/** Curves as a figure: a panel for each technique, with a dashed line for a collector. */
public final class CurveFigure {
  private static final int MOST_NAMED = 8;

  private CurveFigure() {}

  /** Current against potential or time, and spectra as a Nyquist plot with equal scales. */
  public static Figure of(List<Curve> curves) {
    Map<Technique, List<Curve>> byTechnique =
        curves.stream()
            .collect(
                Collectors.groupingBy(Curve::technique, LinkedHashMap::new, Collectors.toList()));
    List<Plot> panels = new ArrayList<>();
    byTechnique.forEach(
        (technique, those) -> {
          Plot panel =
              technique == Technique.IMPEDANCE
                  ? nyquist(those, curves.size())
                  : currents(those, curves.size());
          panels.add(byTechnique.size() > 1 ? panel.title(technique.toString()) : panel);
        });
    return Figure.grid(Math.min(2, panels.size()), panels);
  }

  private static Plot currents(List<Curve> curves, int inAll) {
    boolean timed =
        curves.get(0).technique() == Technique.CHRONOAMPEROMETRY
            && curves.stream().anyMatch(c -> c.generator().measurement().has(Variable.TIME));
    Variable x = timed ? Variable.TIME : Variable.POTENTIAL;
    Plot plot =
        Plot.of(
            Axis.of(x.label(), x.dimension()).againstReference(!timed),
            Axis.of("Current as stored", Dimension.CURRENT));
    for (Curve curve : curves) {
      boolean pair = inAll == 1 && curve.collector().isPresent();
      line(pair ? "Generator" : name(curve, inAll), curve.generator().measurement(), x)
          .ifPresent(plot::add);
      curve
          .collector()
          .flatMap(second -> line(pair ? "Collector" : "", second.measurement(), x))
          .ifPresent(line -> plot.add(line.dashed()));
    }
    return plot;
  }

  private static Optional<Series> line(String name, Measurement points, Variable x) {
    return points.has(x)
        ? Optional.of(Series.line(name, points.toArray(x), points.toArray(Variable.CURRENT)))
        : Optional.empty();
  }

  private static Plot nyquist(List<Curve> curves, int inAll) {
    List<double[]> reals = new ArrayList<>();
    List<double[]> heights = new ArrayList<>();
    for (Curve curve : curves) {
      Measurement points = curve.generator().measurement();
      reals.add(points.toArray(Variable.Z_REAL));
      heights.add(DoubleStream.of(points.toArray(Variable.Z_IMAG)).map(z -> 0 - z).toArray());
    }
    Plot plot = nyquistAround(reals, heights);
    for (int k = 0; k < curves.size(); k++) {
      plot.add(Series.points(name(curves.get(k), inAll), reals.get(k), heights.get(k)));
    }
    return plot;
  }

  /**
   * An empty panel for these Z′ and −Z″. Both axes get one span, so that a semicircle is round and
   * a steep line leaves no sliver.
   */
  public static Plot nyquistAround(List<double[]> reals, List<double[]> heights) {
    DoubleSummaryStatistics x = reals.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    DoubleSummaryStatistics y =
        heights.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    return Plot.of(spanning("Z′", x.getMin(), span), spanning("−Z″", y.getMin(), span))
        .trueProportions();
  }

  private static Axis spanning(String name, double lowest, double span) {
    Axis axis = Axis.of(name, Dimension.RESISTANCE);
    return span > 0 ? axis.range(lowest - 0.05 * span, lowest + 1.05 * span) : axis;
  }

  private static String name(Curve curve, int inAll) {
    return inAll == 1 || inAll > MOST_NAMED
        ? ""
        : curve.number() + (curve.title().isEmpty() ? "" : ": " + curve.title());
  }
}
