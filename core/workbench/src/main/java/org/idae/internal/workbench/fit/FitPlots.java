package org.idae.internal.workbench.fit;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.api.model.Mode;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.studies.fit.FitResult;
import org.idae.internal.studies.fit.FitResult.Wave;
import org.idae.internal.studies.fit.Trace;

/** The panels of a fit. */
public final class FitPlots {
  private static final int MOST_MARKERS = 3000;
  private static final int FEW_MARKERS = 60;
  private static final int CROWDED = 200;
  private static final int LINE_STEPS = 300;

  private FitPlots() {}

  /** The measured points and the fitted curves. */
  public static Plot waves(FitResult result) {
    Plot plot = Plot.of(across(result.mode()), Axis.of("Current", CURRENT));
    List<Wave> waves = all(result);
    for (int k = 0; k < waves.size(); k++) {
      String name = waves.size() == 1 ? "Measured" : k == 0 ? "Generator" : "Collector";
      Trace data = waves.get(k).data();
      // Crowded markers would hide the fitted curve, which is drawn beneath any marker.
      Drawing drawing = data.size() > CROWDED ? Series::line : Series::points;
      plot.add(series(drawing, name, data, i -> 0).colour(k));
    }
    for (int k = 0; k < waves.size(); k++) {
      Wave wave = waves.get(k);
      double lowest = wave.data().lowest();
      double step = (wave.data().highest() - lowest) / LINE_STEPS;
      double[] x =
          IntStream.rangeClosed(0, LINE_STEPS).mapToDouble(i -> lowest + i * step).toArray();
      // A charging loop has a line for each direction of sweep.
      double[] lifts = DoubleStream.of(wave.charging(), 0 - wave.charging()).distinct().toArray();
      for (int sweep = 0; sweep < lifts.length; sweep++) {
        double lift = lifts[sweep];
        double[] y = DoubleStream.of(x).map(e -> wave.model().applyAsDouble(e) + lift).toArray();
        Series line = Series.line(k + sweep == 0 ? "Fit" : "", x, y).ink();
        plot.add(wave.data().size() > CROWDED ? line.dashed() : line.thin());
      }
    }
    return plot;
  }

  /** The measured less the fitted current. */
  public static Plot residuals(FitResult result) {
    Plot plot = Plot.residuals(across(result.mode()), Axis.of("Residual", CURRENT));
    List<Wave> waves = all(result);
    for (int k = 0; k < waves.size(); k++) {
      plot.add(series(Series::points, "", waves.get(k).data(), waves.get(k).fitted()).colour(k));
    }
    return plot;
  }

  static String title(CurveFit fit) {
    return fit.origin().title() + (fit.result().steadyState() ? "" : ": not a steady-state wave");
  }

  /** The axis of what a sweep sets. */
  static Axis across(Mode mode) {
    boolean referenced = mode != Mode.TWO_ELECTRODE;
    return Axis.of(referenced ? "Potential" : "Cell voltage", POTENTIAL)
        .againstReference(referenced);
  }

  private static List<Wave> all(FitResult result) {
    return Stream.concat(Stream.of(result.generator()), result.collector().stream()).toList();
  }

  private interface Drawing {
    Series of(String name, double[] x, double[] y);
  }

  private static Series series(Drawing drawing, String name, Trace data, IntToDoubleFunction less) {
    int stride = 1 + data.size() / MOST_MARKERS;
    int[] shown = IntStream.iterate(0, i -> i < data.size(), i -> i + stride).toArray();
    Series series =
        drawing.of(
            name,
            IntStream.of(shown).mapToDouble(data::potential).toArray(),
            IntStream.of(shown)
                .mapToDouble(i -> data.current(i) - less.applyAsDouble(i))
                .toArray());
    return shown.length > FEW_MARKERS ? series.thin() : series;
  }
}
