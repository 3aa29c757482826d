package org.idae.internal.workbench.impedance;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.idae.api.Case;
import org.idae.api.Impedance;
import org.idae.api.InputException;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.impedance.Frequencies;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.io.output.Result;
import org.idae.internal.io.output.Table;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Answer;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.Option;
import org.idae.internal.workbench.analysis.Option.Control;
import org.idae.internal.workbench.analysis.Question;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.sampling.BlockedRows;
import org.idae.internal.workbench.sampling.Ratios;

/** The impedance between the combs, against frequency. */
public final class ImpedanceAnalysis implements Analysis {
  private static final double USUAL_FIRST = 0.1;
  private static final double USUAL_LAST = 1e7;
  private static final int DRAWN_POINTS = 121;

  private static final Option FROM = Option.of(Frequencies.FIRST).hinting("0.1 Hz");
  private static final Option TO = Option.of(Frequencies.LAST).hinting("10 MHz");
  private static final Option POINTS =
      Option.of(Frequencies.POINTS.withDefault("41")).shown(Control.FIXED, "" + DRAWN_POINTS);
  private static final Option AT =
      Option.of(Frequencies.key("at", "One frequency. May be repeated"))
          .taking(Option.Count.REPEATED);

  @Inject
  ImpedanceAnalysis() {}

  @Override
  public Declaration declaration() {
    return new Declaration("The impedance spectrum between the combs.")
        .describedAs(
            "It needs the solution's conductivity and double layer, and takes in a redox couple, the materials and the leads where the case gives them. The frequencies run in equal ratios, by default from 0.1 Hz to 10 MHz. The text names the range in which the conductivity can be read.")
        .withExamples(
            "idae impedance examples/conductivity.toml --plot spectrum.png",
            "idae impedance examples/conductivity.toml --conductivity 10uS/cm --at 10kHz")
        .withOptions(FROM, TO, POINTS, AT)
        .with(Declaration.Trait.CURVE)
        .serving(Goal.PREDICT)
        .without(Declaration.Trait.HEADLINE)
        .withTab("Impedance", 90);
  }

  @Override
  public Answer answer(Question question) {
    double[] frequencies = frequencies(question.settings());
    Impedance impedance = Impedance.of(question.inDoubles());
    List<Impedance.Point> points = impedance.spectrum(frequencies);
    List<String> warnings = new ArrayList<>(impedance.warnings(points));
    warnings.addAll(question.doubleOnly("An impedance"));
    Supplier<Optional<Impedance.Span>> range = Suppliers.memoize(impedance::conductivityRange);
    Supplier<Report> notes = () -> notes(question.input(), impedance, range.get());
    Supplier<SpectrumPlots> drawn =
        Suppliers.memoize(
            () -> new SpectrumPlots(List.of(), dense(impedance, frequencies, points)));
    // The range takes a search, which a file of numbers has no use for.
    Result lazyNotes = (format, out) -> notes.get().write(format, out);
    Answer answer =
        Answer.of(points.size(), progress -> table(points, progress).withNotes(lazyNotes));
    return (question.caller().showsCase() ? answer.shownAs(notes.get()) : answer)
        .withWarnings(warnings)
        .withCurve(
            () -> drawn.get().magnitudes(),
            kept -> drawn.get().prediction(kept, range.get()).titled(question.title()));
  }

  /** An end that is not given keeps its usual place, unless the other has passed it. */
  private static double[] frequencies(Settings settings) {
    settings.requireAlone(AT, FROM, TO, POINTS);
    if (settings.has(AT)) {
      return settings.quantities(AT).stream().mapToDouble(Quantity::value).toArray();
    }
    Optional<Double> from = settings.quantity(FROM).map(Quantity::value);
    Optional<Double> to = settings.quantity(TO).map(Quantity::value);
    double last =
        to.orElse(from.orElse(0.0) < USUAL_LAST ? USUAL_LAST : Frequencies.LAST.maximum());
    double first = from.orElse(last > USUAL_FIRST ? USUAL_FIRST : Frequencies.FIRST.minimum());
    if (first == last) {
      throw new InputException(TO.key(), "must differ from --from; for one frequency, use --at");
    }
    return new Ratios(first, last, (int) settings.quantity(POINTS).orElseThrow().value()).all();
  }

  /** A smooth curve. A few frequencies that lie close together are shown on a wider one. */
  private static List<Impedance.Point> dense(
      Impedance impedance, double[] frequencies, List<Impedance.Point> points) {
    double low = Arrays.stream(frequencies).min().orElseThrow();
    double high = Arrays.stream(frequencies).max().orElseThrow();
    if (high < 10 * low) {
      low = Math.max(Frequencies.FIRST.minimum(), low / 100);
      high = Math.min(Frequencies.LAST.maximum(), high * 100);
    }
    double[] wanted = new Ratios(low, high, DRAWN_POINTS).all();
    return Arrays.equals(wanted, frequencies) ? points : impedance.spectrum(wanted);
  }

  private static Report notes(Case input, Impedance impedance, Optional<Impedance.Span> range) {
    List<String> reading = new ArrayList<>();
    reading.add(
        "The cell constant is "
            + Dimension.INVERSE_LENGTH.format(impedance.cellConstant(), 5)
            + ".");
    reading.add(ReadingRange.sentence(input, range));
    if (range.isPresent() && ReadingRange.assumesIdealLayer(input)) {
      reading.add(
          "That takes the double layer as an ideal capacitor. A real one has a `cpe-exponent` near 0.9, and its range begins several times higher. The fit of a spectrum gives your own chip's range.");
    }
    return new Report(0)
        .section("Reading the conductivity", reading)
        .section("Assumptions", impedance.assumptions());
  }

  private static Table table(List<Impedance.Point> points, LongConsumer progress) {
    return new Table(
        List.of(
            Column.of("frequency", "Frequency", Dimension.FREQUENCY),
            Column.of("z_real", "Z′", Dimension.RESISTANCE),
            Column.of("z_imag", "Z″", Dimension.RESISTANCE),
            Column.of("z_abs", "|Z|", Dimension.RESISTANCE),
            Column.plain("phase_deg", "Phase (°)"),
            Column.of("parallel_capacitance", "Parallel capacitance", Dimension.CAPACITANCE),
            Column.plain("error_estimate", "Estimated relative error")),
        0,
        writer -> {
          BlockedRows rows = new BlockedRows(writer, progress);
          for (Impedance.Point point : points) {
            rows.next()
                .number(point.frequency())
                .number(point.real())
                .number(point.imaginary())
                .number(point.magnitude())
                .number(point.phase())
                .number(point.parallelCapacitance())
                .number(point.errorEstimate());
          }
          rows.flush();
        });
  }
}
