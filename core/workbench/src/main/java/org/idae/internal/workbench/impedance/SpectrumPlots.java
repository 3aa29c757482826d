package org.idae.internal.workbench.impedance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.idae.api.Impedance;
import org.idae.api.Impedance.Point;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.workbench.read.CurveFigure;

/**
 * The panels of Nyquist and Bode.
 *
 * @param measured drawn as points; may be empty
 * @param model drawn as a line, in the order of its frequencies
 */
public record SpectrumPlots(List<Point> measured, List<Point> model) {
  /** A spectrum that ends more steeply than this phase has the tail of a blocking electrode. */
  private static final double TAIL_DEGREES = -50;

  private static final double KNEE_DEGREES = -45;

  /** So many times |Z| at the knee show enough of that tail. */
  private static final double SHOWN_TAIL = 2;

  /**
   * The panels of a fit, for two columns.
   *
   * @param misses the real part of each point's, and then the imaginary ones, relative to |Z|
   */
  public List<Plot> fitted(List<Double> misses) {
    double[] percent = misses.stream().mapToDouble(miss -> 100 * miss).toArray();
    double[] hertz = of(measured, Point::frequency);
    Plot residuals =
        Plot.residuals(frequency(), Axis.of("Residual (% of |Z|)"))
            .add(Series.points("Z′", hertz, Arrays.copyOf(percent, hertz.length)).thin())
            .add(
                Series.points(
                        "Z″", hertz, Arrays.copyOfRange(percent, hertz.length, percent.length))
                    .marker(Series.Marker.SQUARE)
                    .thin());
    return List.of(magnitude(), nyquist(), phase(), residuals);
  }

  /** |Z| of the model. */
  Series magnitudes() {
    return line(Point::magnitude).named("|Z|");
  }

  /** With the parallel capacitance, kept curves of |Z|, and the range for the conductivity. */
  Figure prediction(List<Series> kept, Optional<Impedance.Span> range) {
    Plot magnitude = magnitude();
    kept.forEach(magnitude::add);
    range.ifPresent(
        span -> {
          List<Point> inside =
              model.stream()
                  .filter(p -> p.frequency() >= span.from() && p.frequency() <= span.to())
                  .toList();
          if (inside.size() > 1) {
            magnitude.add(
                Series.line(
                    "Gives the conductivity",
                    of(inside, Point::frequency),
                    of(inside, Point::magnitude)));
          }
        });
    Plot capacitance =
        Plot.of(frequency(), Axis.of("Parallel capacitance", Dimension.CAPACITANCE).log())
            .add(line(p -> p.parallelCapacitance() > 0 ? p.parallelCapacitance() : Double.NaN));
    return Figure.grid(2, List.of(magnitude, nyquist(), phase(), capacitance));
  }

  /** It is in hertz however far it reaches. */
  private static Axis frequency() {
    return Axis.of("Frequency (Hz)").log();
  }

  private Plot magnitude() {
    Plot plot = Plot.of(frequency(), Axis.of("|Z|", Dimension.RESISTANCE).log());
    if (measured.isEmpty()) {
      return plot.add(line(Point::magnitude));
    }
    return plot.add(points(Point::magnitude).named("Measured"))
        .add(line(Point::magnitude).named("Fit"));
  }

  private Plot phase() {
    Plot plot = Plot.of(frequency(), Axis.of("−Phase (°)")).horizontalRule(0).horizontalRule(90);
    if (!measured.isEmpty()) {
      plot.add(points(p -> -p.phase()));
    }
    return plot.add(line(p -> -p.phase()));
  }

  private Plot nyquist() {
    double lowest = lowestShown(measured.isEmpty() ? model : measured);
    List<Point> dots = measured.stream().filter(p -> p.frequency() >= lowest).toList();
    List<Point> curve = model.stream().filter(p -> p.frequency() >= lowest).toList();
    List<Point> all = Stream.concat(dots.stream(), curve.stream()).toList();
    Plot plot =
        CurveFigure.nyquistAround(
            List.of(of(all, Point::real)), List.of(of(all, p -> -p.imaginary())));
    if (!dots.isEmpty()) {
      plot.add(Series.points("", of(dots, Point::real), of(dots, p -> -p.imaginary())).thin());
    }
    plot.add(Series.line("", of(curve, Point::real), of(curve, p -> -p.imaginary())));
    return lowest > 0
        ? plot.title("Only the points above " + Dimension.FREQUENCY.format(lowest, 2))
        : plot;
  }

  /** With equal axes, the tail of a blocking electrode would shrink all the rest to a dot. */
  private static double lowestShown(List<Point> points) {
    List<Point> rising =
        points.stream().sorted(Comparator.comparingDouble(Point::frequency)).toList();
    if (rising.get(0).phase() > TAIL_DEGREES) {
      return 0;
    }
    double most =
        rising.stream()
            .filter(p -> p.phase() > KNEE_DEGREES)
            .findFirst()
            .map(knee -> SHOWN_TAIL * knee.magnitude())
            .orElse(Double.POSITIVE_INFINITY);
    return rising.get(0).magnitude() <= SHOWN_TAIL * most
        ? 0
        : rising.stream().filter(p -> p.magnitude() <= most).findFirst().orElseThrow().frequency();
  }

  private Series line(ToDoubleFunction<Point> value) {
    return Series.line("", of(model, Point::frequency), of(model, value));
  }

  private Series points(ToDoubleFunction<Point> value) {
    return Series.points("", of(measured, Point::frequency), of(measured, value)).thin();
  }

  private static double[] of(List<Point> points, ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).toArray();
  }
}
