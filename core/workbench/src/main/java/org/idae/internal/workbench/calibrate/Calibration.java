package org.idae.internal.workbench.calibrate;

import static org.idae.api.units.Dimension.CONCENTRATION;
import static org.idae.api.units.Dimension.CURRENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.studies.calibration.CalibrationLine;
import org.idae.internal.studies.leastsquares.Estimate;
import org.idae.internal.workbench.calibrate.SpecimenCurrents.Measured;

/**
 * A line with the standards that gave it, and the samples that are read from it.
 *
 * @param line the fitted line
 * @param standards its points, in the order in which they were given
 * @param unknowns the samples
 * @param predicted what the case says of the slope
 */
record Calibration(
    CalibrationLine line,
    List<Measured> standards,
    List<Measured> unknowns,
    PredictedSlope predicted) {
  /** From this share of the slope, its uncertainty makes an unknown's interval lopsided. */
  private static final double LOOSE = 0.3;

  /** The predicted slope, with the sign convention of the data. */
  OptionalDouble predictedSlope() {
    return predicted.size().stream()
        .map(size -> Math.copySign(size, line.sensitivity().value()))
        .findFirst();
  }

  /** Whether a sample's concentration lies between the lowest and the highest standard's. */
  boolean covers(Measured unknown) {
    double found = line.concentration(unknown.current()).value();
    double rounding = 1e-9 * line.highest();
    return found >= line.lowest() - rounding && found <= line.highest() + rounding;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (line.hasMixedSigns()) {
      warnings.add("The currents would lie on a line if all had the same sign. Check their signs.");
    }
    if (!line.responds()) {
      warnings.add(
          "The slope cannot be told from zero, so there is no detection limit, and no concentration can be read from the line.");
      return warnings;
    }
    line.curvature()
        .ifPresent(
            share ->
                warnings.add(
                    String.format(
                        Locale.ROOT,
                        "The response is curved: it %s at high concentrations, and leaves the line by up to %.1f %% of its range. The slope, the detection limit and any unknown are biased; calibrate over a narrower range.",
                        share < 0 ? "flattens" : "steepens",
                        100 * Math.abs(share))));
    if (line.isExact()) {
      warnings.add(
          "The standards lie exactly on the line, so the intervals and the detection limit say nothing of a real measurement.");
    }
    if (!unknowns.isEmpty()
        && line.sensitivity().halfWidth() > LOOSE * Math.abs(line.sensitivity().value())) {
      warnings.add(
          "The slope is so uncertain that the interval of an unknown is only rough. Add standards.");
    }
    for (Measured unknown : unknowns) {
      String name = "The unknown " + unknown.specimen().name();
      if (!covers(unknown)) {
        warnings.add(
            "%s lies outside the calibrated range, %s, so its concentration is extrapolated."
                .formatted(name, range()));
      }
      if (line.concentration(unknown.current()).value() < line.detectionLimit()) {
        warnings.add(name + " lies below the detection limit.");
      }
    }
    warnings.addAll(predicted.warnings());
    return warnings;
  }

  String range() {
    return CONCENTRATION.format(line.lowest(), 4)
        + " to "
        + CONCENTRATION.format(line.highest(), 4);
  }

  /** The line with its points, over their residuals. */
  Figure figure(String title) {
    Axis across = Axis.of("Concentration", CONCENTRATION);
    double[] known =
        standards.stream()
            .mapToDouble(one -> one.specimen().concentration().orElseThrow())
            .toArray();
    double[] ends = {line.lowest(), line.highest()};
    Plot plot = Plot.of(across, Axis.of("Current", CURRENT));
    plot.add(Series.points("Standards", known, currents(standards)).colour(0));
    plot.add(
        Series.line("Fitted line", ends, DoubleStream.of(ends).map(line::at).toArray())
            .ink()
            .thin());
    for (double slope : predictedSlope().stream().toArray()) {
      double[] expected = DoubleStream.of(ends).map(c -> line.at(0) + slope * c).toArray();
      plot.add(Series.line("Predicted slope", ends, expected).dashed().colour(2));
    }
    if (!unknowns.isEmpty() && line.responds()) {
      double[] found =
          DoubleStream.of(currents(unknowns)).map(i -> line.concentration(i).value()).toArray();
      plot.add(
          Series.points("Unknown", found, currents(unknowns))
              .marker(Series.Marker.SQUARE)
              .colour(1));
      for (double current : currents(unknowns)) {
        Estimate read = line.concentration(current);
        plot.add(
            Series.line("", new double[] {read.low(), read.high()}, new double[] {current, current})
                .colour(1));
      }
    }
    Plot residuals = Plot.residuals(across, Axis.of("Residual", CURRENT));
    residuals.add(Series.points("", known, line.residuals()).colour(0));
    return Figure.stack(plot, residuals).titled(title);
  }

  static double[] currents(List<Measured> specimens) {
    return specimens.stream().mapToDouble(Measured::current).toArray();
  }
}
