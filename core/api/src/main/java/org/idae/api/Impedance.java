package org.idae.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.idae.api.model.Parameter;
import org.idae.api.model.Response;
import org.idae.internal.api.dynamics.TimeLimits;
import org.idae.internal.api.impedance.CellModes;
import org.idae.internal.api.impedance.ConductivityWindow;
import org.idae.internal.api.impedance.Frequencies;
import org.idae.internal.api.impedance.MeteredCell;
import org.idae.internal.api.impedance.SpectrumRemarks;

/**
 * The small-signal impedance between the electrodes: the solution, the double layer, a redox
 * couple, the layers of {@code [dielectric]} and the leads. It needs a model that has a {@link
 * Response}, and computes in double on any backend.
 *
 * <pre>{@code
 * Case wet = chip.with("conductivity", "1.41 mS/cm").with("double-layer", "20 uF/cm2");
 * double ohms = Impedance.of(idae.predict(wet)).spectrum(1e3, 1e5).get(1).magnitude();
 * }</pre>
 */
public final class Impedance {
  private final MeteredCell cell;

  /**
   * The impedance at one frequency.
   *
   * @param frequency in hertz
   * @param real Z′ in ohms
   * @param imaginary Z″ in ohms, negative for a capacitor
   * @param errorEstimate the estimated error of the computation, relative to |Z|
   */
  public record Point(double frequency, double real, double imaginary, double errorEstimate) {
    /** |Z| in ohms. */
    public double magnitude() {
      return Math.hypot(real, imaginary);
    }

    /** The phase in degrees: −90 for a capacitor. */
    public double phase() {
      return Math.toDegrees(Math.atan2(imaginary, real));
    }

    /** What a meter in parallel mode reads, Im(1/Z)/ω, in farads. */
    public double parallelCapacitance() {
      return -imaginary / magnitude() / magnitude() / (2 * Math.PI * frequency);
    }
  }

  /**
   * A range of frequencies.
   *
   * @param from the lowest, in hertz
   * @param to the highest
   */
  public record Span(double from, double to) {}

  private Impedance(MeteredCell cell) {
    this.cell = cell;
  }

  /**
   * That of a solved case.
   *
   * @throws InputException if the model has no response, or the case lacks the conductivity, the
   *     double layer of bare bands, or a part of a stack or couple that it begins to describe
   */
  public static Impedance of(Prediction prediction) {
    return new Impedance(
        new MeteredCell(prediction, new CellModes(prediction.cell()), UnaryOperator.identity()));
  }

  /**
   * The impedance at some frequencies, in hertz. Ask for all of them at once: they share most of
   * the work.
   *
   * @throws InputException if one is outside the limits of 1 µHz and 1 GHz
   */
  public List<Point> spectrum(double... frequencies) {
    if (frequencies.length == 0) {
      return List.of();
    }
    DoubleSummaryStatistics span = Arrays.stream(frequencies).summaryStatistics();
    Parameter limits = Frequencies.key("frequency", "");
    TimeLimits.check(limits, span.getMin());
    TimeLimits.check(limits, span.getMax());
    DoubleFunction<MeteredCell.Value> refined = cell.refined(span.getMin(), span.getMax());
    List<Point> points = new ArrayList<>();
    for (double hertz : frequencies) {
      MeteredCell.Value value = refined.apply(hertz);
      points.add(new Point(hertz, value.ohms().re(), value.ohms().im(), value.error()));
    }
    return Collections.unmodifiableList(points);
  }

  /** The conductivity times the resistance of the solution between bare electrodes, in 1/m. */
  public double cellConstant() {
    return cell.cellConstant();
  }

  /**
   * The frequencies at which the conductivity can be read as the cell constant over |Z|: to 2 %,
   * with a phase within 10°. It is empty if there are none. Without the solution's permittivity it
   * reaches too high.
   */
  public Optional<Span> conductivityRange() {
    return ConductivityWindow.of(cell).map(range -> new Span(range.from(), range.to()));
  }

  /** What the impedance assumes. */
  public List<String> assumptions() {
    return new SpectrumRemarks(cell).assumptions();
  }

  /** Why a {@link #spectrum} may be wrong, or not what was meant. */
  public List<String> warnings(List<Point> spectrum) {
    double error = spectrum.stream().mapToDouble(Point::errorEstimate).max().orElse(0);
    return spectrum.stream()
        .max(Comparator.comparingDouble(Point::frequency))
        .map(top -> new SpectrumRemarks(cell).warnings(top.frequency(), top.magnitude(), error))
        .orElse(List.of());
  }
}
