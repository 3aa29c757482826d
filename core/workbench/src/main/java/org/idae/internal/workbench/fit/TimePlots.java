package org.idae.internal.workbench.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.studies.timefit.TimeFitResult;

/** The panels of a fit in time. */
final class TimePlots {
  private static final int FEW_MARKERS = 60;
  private static final int CROWDED = 200;

  /** Times that span more than this factor get a logarithmic axis. */
  private static final double WIDE = 30;

  private TimePlots() {}

  /** The data with the fit, and the residuals. */
  static List<Plot> of(TimeFitResult result) {
    Axis across = across(result);
    Plot currents = Plot.of(across, Axis.of("Current", Dimension.CURRENT));
    Plot residuals = Plot.residuals(across, Axis.of("Residual", Dimension.CURRENT));
    List<List<TimeFitResult.Point>> channels = result.channels();
    for (int k = 0; k < channels.size(); k++) {
      List<TimeFitResult.Point> points = channels.get(k);
      String name = channels.size() == 1 ? "Measured" : k == 0 ? "Generator" : "Collector";
      double[] x = column(points, TimeFitResult.Point::place);
      double[] y = column(points, TimeFitResult.Point::measured);
      // Crowded markers would hide the fitted curve, which is drawn beneath any marker.
      Series data = points.size() > CROWDED ? Series.line(name, x, y) : Series.points(name, x, y);
      Series missed =
          Series.points("", x, column(points, point -> point.measured() - point.fitted()));
      currents.add((points.size() > FEW_MARKERS ? data.thin() : data).colour(k));
      residuals.add((points.size() > FEW_MARKERS ? missed.thin() : missed).colour(k));
    }
    for (int k = 0; k < channels.size(); k++) {
      List<TimeFitResult.Point> points = channels.get(k);
      Series line =
          Series.line(
                  k == 0 ? "Fit" : "",
                  column(points, TimeFitResult.Point::place),
                  column(points, TimeFitResult.Point::fitted))
              .ink();
      currents.add(points.size() > CROWDED ? line.dashed() : line.thin());
    }
    return List.of(currents, residuals);
  }

  private static Axis across(TimeFitResult result) {
    if (result.isScan()) {
      return FitPlots.across(result.mode());
    }
    List<TimeFitResult.Point> points = result.channels().get(0);
    double first =
        result.channels().stream()
            .mapToDouble(channel -> channel.get(0).place())
            .min()
            .orElseThrow();
    // After a second step, the early times of the first deserve no more room than the rest.
    boolean oneStep =
        points.stream().allMatch(point -> point.fitted() * points.get(0).fitted() >= 0);
    return Axis.of("Time", Dimension.TIME)
        .log(oneStep && first > 0 && points.get(points.size() - 1).place() > WIDE * first);
  }

  private static double[] column(
      List<TimeFitResult.Point> points, ToDoubleFunction<TimeFitResult.Point> value) {
    return points.stream().mapToDouble(value).toArray();
  }
}
